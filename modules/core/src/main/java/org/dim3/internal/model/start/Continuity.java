package org.dim3.internal.model.start;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.dim3.core.Structure;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.network.Slots;
import org.jspecify.annotations.Nullable;

/**
 * Makes labels follow their members through time. In a split or a merge the larger side keeps the label, and a
 * community that only inherited the label of one that ended earlier gets a new one.
 */
final class Continuity {
    private static final double FEW = 0.1;
    private static final int REAL_SIZE = 3;

    private Continuity() {}

    /** Where two sides are nearly equal, the one that keeps its label in {@code guide} does, so that chains agree. */
    static Division of(Division division, Division guide) {
        return division.count < 2 || division.structure == Structure.ROLES
                ? division
                : separate(followMajorities(division, guide));
    }

    /** Renaming leaves the nearly equal divisions as they were. */
    private static Division renamed(Division division, int[] labels) {
        return Arrays.equals(labels, division.labels)
                ? division
                : division.relabelled(labels, division.structure, division.entropy);
    }

    /**
     * Undoes every visit of a single snapshot to another label. Groups that form for one snapshot and then go home, as at
     * a school's lunch, have mixed and not moved. Refining finds a single node's visit again.
     */
    static Division withoutVisits(Division division, Workers workers) {
        Slots slots = division.data.slots;
        int[] labels = division.labels.clone();
        for (int slot = 1; slot < labels.length; slot++) {
            if (slots.hasPrevious(slot) && slots.hasNext(slot) && labels[slot - 1] == labels[slot + 1]) {
                labels[slot] = labels[slot - 1];
            }
        }
        return Arrays.equals(labels, division.labels)
                ? division
                : PathRefiner.refine(division.relabelled(labels), 2, workers);
    }

    /** Swaps two labels from a snapshot on whenever that lets more nodes keep theirs. */
    static Division followMajorities(Division division, @Nullable Division guide) {
        Slots slots = division.data.slots;
        int[] labels = division.labels.clone();
        double[][] flows = new double[division.count][division.count];
        IntToDoubleFunction vote = slot -> guide != null && guide.labels[slot] == guide.labels[slot - 1] ? 1 + FEW : 1;
        int[] renamed = IntStream.range(0, division.count).toArray();
        for (int snapshot = 1; snapshot < division.data.network.snapshotCount(); snapshot++) {
            swapWhereBetter(slots, snapshot, labels, renamed, flows, vote);
            for (int rank = 0; rank < slots.countIn(snapshot); rank++) {
                labels[slots.in(snapshot, rank)] = renamed[labels[slots.in(snapshot, rank)]];
            }
        }
        return renamed(division, labels);
    }

    /** {@code flows} is scratch space, indexed [old name now][new name before], and is left all zero. */
    private static void swapWhereBetter(
            Slots slots, int snapshot, int[] labels, int[] renamed, double[][] flows, IntToDoubleFunction vote) {
        int[] continuing = IntStream.range(0, slots.countIn(snapshot))
                .map(rank -> slots.in(snapshot, rank))
                .filter(slots::hasPrevious)
                .toArray();
        Arrays.stream(continuing).forEach(slot -> flows[labels[slot]][labels[slot - 1]] += vote.applyAsDouble(slot));
        for (int one :
                Arrays.stream(continuing).map(slot -> labels[slot]).distinct().toArray()) {
            for (int other = 0; other < renamed.length; other++) {
                double swapped = flows[one][renamed[other]] + flows[other][renamed[one]];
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
        Slots slots = division.data.slots;
        int snapshots = division.data.network.snapshotCount();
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
        return renamed(division, labels);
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
