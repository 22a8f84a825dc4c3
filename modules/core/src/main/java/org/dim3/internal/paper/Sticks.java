package org.dim3.internal.paper;

import org.dim3.internal.chain.Variates;

/**
 * The memberships pi of one snapshot's nodes, by rank. Each is also kept heaviest first, so that the labels above a
 * slice are a prefix. The unseen communities share one unbroken rest.
 */
final class Sticks {
    /** So many of the heaviest weights are compared with a slice at once, because a loop's exit is hard to predict. */
    private static final int UNROLLED = 4;

    private final State state;
    private final MtvRestaurants restaurants;
    private final double[] rests;
    private double[] weights = new double[0];
    // Positive doubles sort as their bits do. A 0 ends each node's list.
    private long[] sortedBits = new long[0];
    private int[] sortedLabels = new int[0];
    private int width;
    private int bound;

    Sticks(State state, MtvRestaurants restaurants) {
        this.state = state;
        this.restaurants = restaurants;
        rests = new double[state.layout.largestSize()];
    }

    /** Makes room for the labels that there are now. */
    void prepare() {
        bound = state.popularity.bound();
        width = Math.max(bound, UNROLLED) + 1;
        if (weights.length < rests.length * width) {
            weights = new double[rests.length * width];
            sortedBits = new long[weights.length];
            sortedLabels = new int[weights.length];
        }
    }

    /** Normalised gamma variates have the law of the paper's beta sticks, and take half as many draws. */
    void draw(int row, Variates random) {
        int rank = state.layout.rank(row);
        int start = start(rank);
        double total = 0;
        for (int label = 0; label < bound; label++) {
            double shape = state.counts.get(row, label) + restaurants.priorWeight(row, label);
            weights[start + label] = shape > 0 ? random.gamma(shape) : 0;
            total += weights[start + label];
        }
        for (int place = 0; place < width; place++) {
            sortedBits[start + place] = 0;
        }
        int unseen = state.popularity.unseen();
        rests[rank] = 0;
        if (unseen != Layout.NONE) {
            rests[rank] = weights[start + unseen] / total;
            weights[start + unseen] = 0;
        }
        for (int label = 0; label < bound; label++) {
            weights[start + label] /= total;
            insert(start, label);
        }
    }

    double weight(int rank, int label) {
        return weights[start(rank) + label];
    }

    double rest(int rank) {
        return rests[rank];
    }

    /** The number of seen labels whose weight is above the slice. */
    int above(int rank, double slice) {
        int start = start(rank);
        long bits = Double.doubleToRawLongBits(slice);
        int count = (int) (((bits - sortedBits[start]) >>> 63)
                + ((bits - sortedBits[start + 1]) >>> 63)
                + ((bits - sortedBits[start + 2]) >>> 63)
                + ((bits - sortedBits[start + 3]) >>> 63));
        while (sortedBits[start + count] > bits) {
            count++;
        }
        return count;
    }

    /** Every node's labels, heaviest first, each node's from its {@link #start}. */
    int[] sortedLabels() {
        return sortedLabels;
    }

    int start(int rank) {
        return rank * width;
    }

    /** The chance of a tie given the memberships and W. An unseen community has W's prior mean. */
    double tieProbability(int source, int target) {
        double[][] compatibility = state.blocks.drawn();
        double sum = state.blocks.priorMean() * (1 - (1 - rests[source]) * (1 - rests[target]));
        for (int sender = 0; sender < bound; sender++) {
            for (int receiver = 0; receiver < bound; receiver++) {
                sum += weight(source, sender) * compatibility[sender][receiver] * weight(target, receiver);
            }
        }
        return sum;
    }

    private void insert(int start, int label) {
        long bits = Double.doubleToRawLongBits(weights[start + label]);
        int place = start + label;
        for (; place > start && sortedBits[place - 1] < bits; place--) {
            sortedBits[place] = sortedBits[place - 1];
            sortedLabels[place] = sortedLabels[place - 1];
        }
        sortedBits[place] = bits;
        sortedLabels[place] = label;
    }
}
