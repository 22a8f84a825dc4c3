package org.dim3.internal.model.paper.moves;

import java.util.BitSet;
import org.dim3.internal.model.paper.state.BlockCounts;
import org.dim3.internal.model.paper.state.PaperState;

/**
 * Deals the labels of a few communities among them, a node at a time. Each node draws some candidates from its prior
 * and keeps one by its likelihood, given the nodes dealt before it, as in configurational-bias Monte Carlo. Dealing
 * single labels would fail: a node's first label, drawn on the evidence of one pair, all but decides its others.
 */
final class Allocation {
    private static final int CANDIDATES_PER_COMMUNITY = 3;

    private final PaperState state;
    private final MovableEnds ends;
    private final BlockCounts blocks;
    private final BitSet dealt = new BitSet();

    Allocation(PaperState state, MovableEnds ends) {
        this.state = state;
        this.ends = ends;
        blocks = state.blocks.withoutCounts();
    }

    /**
     * Returns the logarithm of the deal's weight, which estimates the probability of the labels and the ties with the
     * deal summed out. With {@code keep}, the labels stay and are weighed as if they had been dealt. If the first community
     * has all the weight, there is only one deal. The state's blocks are left as they were.
     */
    double deal(int[] labels, int[] order, boolean keep) {
        int candidates = state.popularity.weight(labels[1]) > 0 ? CANDIDATES_PER_COMMUNITY * labels.length : 1;
        blocks.reset(state.capacity());
        dealt.clear();
        double logWeight = 0;
        for (int node : order) {
            state.workers.checkCancelled();
            if (ends.read(node, labels, dealt::get)) {
                logWeight += choose(candidates, keep);
            }
            dealt.set(node);
        }
        return logWeight;
    }

    /** Settles the node in hand, and returns the logarithm of its candidates' mean weight. */
    private double choose(int candidates, boolean keep) {
        double logTotal = weigh(!keep);
        ends.remember();
        for (int candidate = 1; candidate < candidates; candidate++) {
            double logWeight = weigh(true);
            logTotal = Math.max(logTotal, logWeight) + Math.log1p(Math.exp(-Math.abs(logTotal - logWeight)));
            if (!keep && logTotal - logWeight < state.random.exponential()) {
                ends.remember();
            }
        }
        ends.recall();
        ends.addTo(blocks);
        ends.write();
        return logTotal - Math.log(candidates);
    }

    private double weigh(boolean draw) {
        double logWeight = ends.logPriorOverProposal(draw) + ends.addTo(blocks);
        ends.takeFrom(blocks);
        return logWeight;
    }
}
