package org.dim3.internal.model.start;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.dim3.core.Structure;
import org.dim3.internal.model.network.Slots;

/**
 * Makes labels follow their members through time. In a split or a merge the larger side keeps the label, and a
 * community that only inherited the label of one that ended earlier gets a new one.
 */
final class Continuity {
    private static final double FEW = 0.1;
    private static final int REAL_SIZE = 3;

    private Continuity() {}

    static Division of(Division division) {
        return division.count < 2 || division.structure == Structure.ROLES
                ? division
                : separate(followMajorities(division));
    }

    /** Swaps two labels from a snapshot on whenever that lets more nodes keep theirs. */
    private static Division followMajorities(Division division) {
        Slots slots = division.blocks.data.slots;
        int[] labels = division.labels.clone();
        int[][] flows = new int[division.count][division.count];
        int[] renamed = IntStream.range(0, division.count).toArray();
        for (int snapshot = 1; snapshot < division.blocks.data.volume.length; snapshot++) {
            swapWhereBetter(slots, snapshot, labels, renamed, flows);
            for (int rank = 0; rank < slots.countIn(snapshot); rank++) {
                labels[slots.in(snapshot, rank)] = renamed[labels[slots.in(snapshot, rank)]];
            }
        }
        return division.relabelled(labels);
    }

    /** {@code flows} is scratch space, indexed [old name now][new name before], and is left all zero. */
    private static void swapWhereBetter(Slots slots, int snapshot, int[] labels, int[] renamed, int[][] flows) {
        int[] continuing = IntStream.range(0, slots.countIn(snapshot))
                .map(rank -> slots.in(snapshot, rank))
                .filter(slots::hasPrevious)
                .toArray();
        Arrays.stream(continuing).forEach(slot -> flows[labels[slot]][labels[slot - 1]]++);
        for (int one :
                Arrays.stream(continuing).map(slot -> labels[slot]).distinct().toArray()) {
            for (int other = 0; other < renamed.length; other++) {
                int swapped = flows[one][renamed[other]] + flows[other][renamed[one]];
                if (swapped >= REAL_SIZE && swapped > flows[one][renamed[one]] + flows[other][renamed[other]]) {
                    int label = renamed[one];
                    renamed[one] = renamed[other];
                    renamed[other] = label;
                }
            }
        }
        Arrays.stream(continuing).forEach(slot -> flows[labels[slot]][labels[slot - 1]] = 0);
    }

    private static Division separate(Division division) {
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
        int[] peakFrom = sizes.clone();
        for (int snapshot = sizes.length - 2; snapshot > 0; snapshot--) {
            peakFrom[snapshot] = Math.max(sizes[snapshot], peakFrom[snapshot + 1]);
        }
        int peakBefore = 0;
        for (int snapshot = 1; snapshot < sizes.length; snapshot++) {
            peakBefore = Math.max(peakBefore, sizes[snapshot - 1]);
            int smallerPeak = Math.min(peakBefore, peakFrom[snapshot]);
            if (smallerPeak >= REAL_SIZE && carried[snapshot] < least * smallerPeak) {
                least = carried[snapshot] / (double) smallerPeak;
                cut = snapshot;
            }
        }
        return cut;
    }
}
