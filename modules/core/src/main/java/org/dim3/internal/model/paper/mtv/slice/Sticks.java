package org.dim3.internal.model.paper.mtv.slice;

import org.dim3.internal.model.numerics.Variates;
import org.dim3.internal.model.paper.franchise.Popularity;
import org.dim3.internal.model.paper.mtv.MtvRestaurants;
import org.dim3.internal.model.paper.state.PairLabels;
import org.dim3.internal.model.paper.state.PaperState;

/**
 * The memberships pi of one snapshot's nodes, by rank. Each is also kept heaviest first, so that the labels above a
 * slice are a prefix. The unseen communities share one unbroken rest. Weights and slices are whole numbers of 2^-31.
 */
final class Sticks {
    private static final double ONE = 0x1p31;
    private static final long LOW_HALF = 0xFFFFFFFFL;

    /** So many of the heaviest labels are compared with a slice at once. */
    private static final int HEAVIEST = 5;

    private final PaperState state;
    private final MtvRestaurants restaurants;
    private final int[] rests;
    private int[] weights = new int[0];
    // Each node's list ends with a 0. The heaviest weight is above every slice, so its place holds instead the level
    // below which a slice may reach past the heaviest labels.
    private int[] sorted = new int[0];
    private int[] sortedLabels = new int[0];
    private int width;
    private int bound;

    Sticks(PaperState state) {
        this.state = state;
        restaurants = new MtvRestaurants(state);
        rests = new int[state.layout.largestSize()];
    }

    /** Makes room for the labels that there are now. */
    void prepare() {
        bound = state.popularity.bound();
        width = Math.max(bound, HEAVIEST) + 1;
        if (weights.length < rests.length * width) {
            weights = new int[rests.length * width];
            sorted = new int[weights.length];
            sortedLabels = new int[weights.length];
        }
    }

    /** Normalised gamma variates have the law of the paper's beta sticks, and take half as many draws. */
    void draw(int row, double[] variates, Variates random) {
        double total = 0;
        for (int label = 0; label < bound; label++) {
            double shape = state.counts.get(row, label) + restaurants.priorWeight(row, label);
            variates[label] = shape > 0 ? random.gamma(shape) : 0;
            total += variates[label];
        }
        int rank = state.layout.rank(row);
        int start = start(rank);
        for (int place = bound; place < width; place++) {
            sorted[start + place] = 0;
        }
        double scale = ONE / total;
        int unseen = state.popularity.unseen();
        rests[rank] = unseen == Popularity.NONE ? 0 : (int) (variates[unseen] * scale);
        for (int label = 0; label < bound; label++) {
            weights[start + label] = label == unseen ? 0 : (int) (variates[label] * scale);
            insert(start, label);
        }
        sorted[start] = Math.max(rests[rank], sorted[start + HEAVIEST]);
    }

    /**
     * Draws a slice under each label of a run of ends, and replaces the label with a uniform pick from those above
     * the slice, or with -1 if the slice reaches past the heaviest. The loop has no branch: none could be predicted.
     *
     * @param rank the node of the first end
     * @param step 1 if each further end is the next node's, and 0 if all are the same node's
     */
    void sliceAndPick(int rank, int step, int[] labels, int[] slices, int from, int to, Variates random) {
        int stride = step * width;
        for (int end = from, start = start(rank); end < to; end++, start += stride) {
            long bits = random.bits();
            int slice = (int) (((bits >>> 32) * weights[start + labels[end]]) >>> 32);
            int place = (int) (((bits & LOW_HALF) * amongHeaviest(start, slice)) >>> 32);
            labels[end] = sortedLabels[start + place] | ((slice - sorted[start]) >> 31);
            slices[end] = slice;
        }
    }

    int rest(int rank) {
        return rests[rank];
    }

    /** The number of seen labels whose weight is above the slice. */
    int above(int rank, int slice) {
        int count = amongHeaviest(start(rank), slice);
        while (sorted[start(rank) + count] > slice) {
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
        double sum = 0;
        for (int sender = 0; sender < bound; sender++) {
            double towards = 0;
            for (int receiver = 0; receiver < bound; receiver++) {
                towards += state.blocks.drawn(PairLabels.pair(sender, receiver)) * weights[start(target) + receiver];
            }
            sum += weights[start(source) + sender] * towards;
        }
        double seen = (1 - rests[source] / ONE) * (1 - rests[target] / ONE);
        return sum / (ONE * ONE) + state.blocks.priorMean() * (1 - seen);
    }

    private int amongHeaviest(int start, int slice) {
        return 1
                + ((slice - sorted[start + 4]) >>> 31)
                + ((slice - sorted[start + 1]) >>> 31)
                + ((slice - sorted[start + 2]) >>> 31)
                + ((slice - sorted[start + 3]) >>> 31);
    }

    private void insert(int start, int label) {
        int weight = weights[start + label];
        int place = start + label;
        for (; place > start && sorted[place - 1] < weight; place--) {
            sorted[place] = sorted[place - 1];
            sortedLabels[place] = sortedLabels[place - 1];
        }
        sorted[place] = weight;
        sortedLabels[place] = label;
    }
}
