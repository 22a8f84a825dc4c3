package org.dim3.internal.model.start;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.dim3.internal.model.likelihood.Observations;

/** Renumbers arrays of labels in place. */
final class Labels {
    private Labels() {}

    /** Numbers the labels from 0 in order of appearance, and returns how many there are. */
    static int compact(int[] labels) {
        int[] renamed = new int[bound(labels)];
        int count = 0;
        for (int index = 0; index < labels.length; index++) {
            if (renamed[labels[index]] == 0) {
                renamed[labels[index]] = ++count;
            }
            labels[index] = renamed[labels[index]] - 1;
        }
        return count;
    }

    /**
     * Keeps about {@code most} labels, the heaviest. The others join the heaviest label of their part, and so do labels
     * that hold no ties.
     */
    static void keepHeaviest(Observations data, int[] labels, int[] partOf, int most) {
        double[] weights = new double[bound(labels)];
        for (int slot = 0; slot < labels.length; slot++) {
            weights[labels[slot]] += data.neighbours.degree(slot);
        }
        int[] order = IntStream.range(0, weights.length)
                .boxed()
                .sorted(Comparator.comparingDouble(label -> -weights[label]))
                .mapToInt(label -> label)
                .toArray();
        int[] rank = new int[order.length];
        for (int place = 0; place < order.length; place++) {
            rank[order[place]] = place;
        }
        int[] heaviest = new int[bound(partOf)];
        Arrays.fill(heaviest, order.length);
        boolean[] shared = new boolean[order.length];
        int[] firstNode = new int[order.length];
        for (int slot = 0; slot < labels.length; slot++) {
            heaviest[partOf[slot]] = Math.min(heaviest[partOf[slot]], rank[labels[slot]]);
            int node = data.slots.node(slot) + 1;
            shared[labels[slot]] |= firstNode[labels[slot]] != 0 && firstNode[labels[slot]] != node;
            firstNode[labels[slot]] = node;
        }
        for (int slot = 0; slot < labels.length; slot++) {
            int label = labels[slot];
            labels[slot] = rank[label] < most && shared[label] ? rank[label] : heaviest[partOf[slot]];
        }
    }

    /** The labels that share nine in ten of their slots, and of its slots, with an earlier label. */
    static BitSet unchanged(int[] labels, int[] earlier) {
        int[][] shared = new int[bound(labels)][bound(earlier)];
        int[] sizes = new int[shared.length];
        int[] earlierSizes = new int[shared[0].length];
        for (int slot = 0; slot < labels.length; slot++) {
            shared[labels[slot]][earlier[slot]]++;
            sizes[labels[slot]]++;
            earlierSizes[earlier[slot]]++;
        }
        BitSet same = new BitSet();
        for (int label = 0; label < sizes.length; label++) {
            for (int other = 0; other < earlierSizes.length; other++) {
                if (shared[label][other] > 0.9 * Math.max(sizes[label], earlierSizes[other])) {
                    same.set(label);
                }
            }
        }
        return same;
    }

    /** Whether all the slots of each earlier label share one label now. */
    static boolean onlyJoins(int[] labels, int[] earlier) {
        int[] now = new int[bound(earlier)];
        for (int slot = 0; slot < labels.length; slot++) {
            now[earlier[slot]] = labels[slot];
        }
        return IntStream.range(0, labels.length).allMatch(slot -> now[earlier[slot]] == labels[slot]);
    }

    static int bound(int[] labels) {
        int highest = 0;
        for (int label : labels) {
            highest = Math.max(highest, label);
        }
        return highest + 1;
    }

    /** A label for each pair of labels that occurs. */
    static int[] intersection(int[] one, int[] other) {
        int[] labels = new int[one.length];
        int bound = bound(other);
        Arrays.setAll(labels, slot -> one[slot] * bound + other[slot]);
        compact(labels);
        return labels;
    }
}
