package org.dim3.internal.model.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.dim3.internal.model.numerics.Variates;

/** Matches labels to known communities, the largest overlap first. */
final class Matching {
    /** Comparing this many slots is enough to tell communities apart. */
    private static final int COMPARED_SLOTS = 20_000;

    private final double[][] overlap;
    private final int known;

    Matching(int labels, int known) {
        this.overlap = new double[labels][known];
        this.known = known;
    }

    /** Slots spread over all nodes and snapshots. An even step could fall on the same snapshot of every node. */
    static int[] comparedSlots(int slots) {
        int stride = 1 + slots / COMPARED_SLOTS;
        Variates offsets = new Variates(0, 0);
        return IntStream.range(0, slots / stride)
                .map(block -> block * stride + offsets.below(stride))
                .toArray();
    }

    static int[] between(Tally tally, Tally reference) {
        Matching matching = new Matching(tally.communityBound, reference.communityBound);
        for (int slot : tally.compared) {
            for (int entry = tally.first(slot); entry >= 0; entry = tally.next(entry)) {
                matching.add(tally.community(entry), tally.mean(entry), reference, slot);
            }
        }
        return matching.solve(reference.communityBound);
    }

    void add(int label, double weight, Tally reference, int slot) {
        for (int entry = reference.first(slot); entry >= 0; entry = reference.next(entry)) {
            overlap[label][reference.community(entry)] += Math.min(weight, reference.mean(entry));
        }
    }

    /** Returns a different community for each label. A label that matches none takes the lowest free number from {@code firstNew}. */
    int[] solve(int firstNew) {
        List<int[]> cells = new ArrayList<>();
        for (int label = 0; label < overlap.length; label++) {
            for (int community = 0; community < known; community++) {
                if (overlap[label][community] > 0) {
                    cells.add(new int[] {label, community});
                }
            }
        }
        cells.sort(Comparator.comparingDouble(cell -> -overlap[cell[0]][cell[1]]));
        int[] matches = new int[overlap.length];
        Arrays.fill(matches, -1);
        BitSet taken = new BitSet();
        for (int[] cell : cells) {
            if (matches[cell[0]] < 0 && !taken.get(cell[1])) {
                matches[cell[0]] = cell[1];
                taken.set(cell[1]);
            }
        }
        for (int label = 0; label < matches.length; label++) {
            if (matches[label] < 0) {
                matches[label] = taken.nextClearBit(firstNew);
                taken.set(matches[label]);
            }
        }
        return matches;
    }
}
