package org.dim3.internal.model.start;

import org.dim3.core.Structure;

/** One label for each slot, with its evidence. The labels are compact and never change. */
final class Division {
    /**
     * Prior log odds for some structure over none. The evidence of one division understates that of its kind, because it
     * leaves out all the nearly equal ones. That matters only for a few dozen ties.
     */
    private static final double ODDS_OF_STRUCTURE = 3;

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

    double score() {
        return evidence + (count > 1 ? ODDS_OF_STRUCTURE : 0);
    }

    Division better(Division other) {
        return other.score() > score() ? other : this;
    }
}
