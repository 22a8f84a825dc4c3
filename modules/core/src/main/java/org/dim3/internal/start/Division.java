package org.dim3.internal.start;

import org.dim3.core.Structure;

/** One label for each slot, with its evidence. The labels are compact and never change. */
final class Division {
    final int[] labels;
    final int count;
    final Structure structure;
    final Blocks blocks;
    final double evidence;
    final double switchRate;

    /** Takes over the array. */
    Division(Observations data, int[] labels, Structure structure) {
        this.labels = labels;
        this.structure = structure;
        count = Math.max(1, Labels.compact(labels));
        blocks = new Blocks(data, labels, count);
        Evidence score = new Evidence(blocks, structure);
        evidence = count == 1 ? 0 : score.value();
        switchRate = score.switchRate();
    }

    Division relabelled(int[] newLabels) {
        return new Division(blocks.data, newLabels, structure);
    }

    /** A copy that may be merged. */
    Blocks freshBlocks() {
        return new Blocks(blocks.data, labels, count);
    }

    Division better(Division other) {
        return other.evidence > evidence ? other : this;
    }
}
