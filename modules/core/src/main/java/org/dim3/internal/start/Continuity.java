package org.dim3.internal.start;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.dim3.core.Structure;
import org.dim3.internal.network.Slots;

/** Gives a new label to a community that only inherited the label of one that ended earlier. */
final class Continuity {
    private static final double FEW = 0.1;
    private static final int REAL_SIZE = 3;

    private Continuity() {}

    static Division separate(Division division) {
        if (division.count < 2 || division.structure == Structure.ROLES) {
            return division;
        }
        Slots slots = division.blocks.data.slots;
        int snapshots = division.blocks.data.volume.length;
        int[] labels = division.labels.clone();
        int[][] sizes = new int[division.count][snapshots];
        int[][] carried = new int[division.count][snapshots];
        for (int slot = 0; slot < labels.length; slot++) {
            sizes[labels[slot]][slots.snapshot(slot)]++;
            if (slots.hasPrevious(slot) && labels[slot - 1] == labels[slot]) {
                for (int snapshot = slots.snapshot(slot - 1) + 1; snapshot <= slots.snapshot(slot); snapshot++) {
                    carried[labels[slot]][snapshot]++;
                }
            }
        }
        int[] cuts = IntStream.range(0, division.count)
                .map(label -> cut(sizes[label], carried[label]))
                .toArray();
        Arrays.setAll(labels, slot -> labels[slot] + (slots.snapshot(slot) < cuts[labels[slot]] ? 0 : division.count));
        return division.relabelled(labels);
    }

    /** The snapshot into which the fewest members are carried, if they are few; otherwise the end of time. */
    private static int cut(int[] sizes, int[] carried) {
        int cut = sizes.length;
        double least = FEW;
        for (int snapshot = 1; snapshot < sizes.length; snapshot++) {
            int smallerPeak = Math.min(
                    Arrays.stream(sizes, 0, snapshot).max().orElse(0),
                    Arrays.stream(sizes, snapshot, sizes.length).max().orElse(0));
            if (smallerPeak >= REAL_SIZE && carried[snapshot] < least * smallerPeak) {
                least = carried[snapshot] / (double) smallerPeak;
                cut = snapshot;
            }
        }
        return cut;
    }
}
