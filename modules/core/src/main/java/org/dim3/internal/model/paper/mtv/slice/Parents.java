package org.dim3.internal.model.paper.mtv.slice;

import org.dim3.internal.model.numerics.Variates;
import org.dim3.internal.model.paper.state.Layout;
import org.dim3.internal.model.paper.state.PairLabels;
import org.dim3.internal.model.paper.state.PaperState;

/**
 * Holds the pairs whose labels the sticky tables of the next snapshot have copied. Once these stay as they are, the
 * future says nothing about the other pairs.
 */
final class Parents {
    private Parents() {}

    /**
     * Chooses so many of the row's labels of each community, uniformly and with replacement, and uses up the numbers.
     * One run of random picks serves all communities, since each pick is uniform within its own.
     */
    static void hold(PaperState state, int row, int[] wanted, int total, Variates random) {
        Layout layout = state.layout;
        int own = layout.rank(row);
        int others = layout.size(layout.snapshot(row)) - 1;
        boolean directed = layout.directed();
        for (int left = total; left > 0; ) {
            long bits = random.bits();
            int other = (int) (((bits >>> 32) * others) >>> 32);
            other += (own - 1 - other) >>> 31;
            // All ones if the node sends. Masks, because a branch here would be a coin toss.
            int sends = (directed ? (int) bits : own - other) >> 31;
            int source = other + ((own - other) & sends);
            int target = own + other - source;
            int label = PairLabels.receiver(state.labels.get(row - own + source, target) >>> (16 & sends));
            if (wanted[label] > 0) {
                state.labels.hold(row - own + source, target);
                wanted[label]--;
                left--;
            }
        }
    }
}
