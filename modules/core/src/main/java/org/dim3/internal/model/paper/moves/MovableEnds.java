package org.dim3.internal.model.paper.moves;

import java.util.function.IntPredicate;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.numerics.LogProduct;
import org.dim3.internal.model.paper.state.BlockCounts;
import org.dim3.internal.model.paper.state.Outcomes;
import org.dim3.internal.model.paper.state.PairLabels;
import org.dim3.internal.model.paper.state.PaperState;

/**
 * What a move among a few communities sees of one node. An end is open if it has one of their labels. The ends that follow an
 * open one are kept too, since MTI's prior on them depends on it. No other factor of the posterior can change.
 */
final class MovableEnds {
    private final PaperState state;
    private final NodeUrn urn;
    private final NodeEnds ends;
    private final int[] kept;
    // Hidden also stands for an outcome that is not to count.
    private final byte[] outcomes;
    private final int[] remembered;
    private int count;
    private int[] open = new int[0];
    private double[] chances = new double[0];

    MovableEnds(PaperState state, Network network, NodeUrn urn) {
        this.state = state;
        this.urn = urn;
        ends = new NodeEnds(state, network);
        kept = new int[ends.capacity()];
        outcomes = new byte[kept.length];
        remembered = new int[kept.length];
    }

    /** A pair with two open ends counts only if the partner's label is settled. Returns whether any end is open. */
    boolean read(int node, int[] labels, IntPredicate settled) {
        open = labels;
        chances = new double[labels.length];
        ends.read(node);
        count = 0;
        for (int end = 0; end < ends.size(); end++) {
            boolean isOpen = isOpen(ends.label(end));
            if (isOpen || isOpen(ends.earlierLabel(end))) {
                boolean counts = isOpen && (!isOpen(ends.partnerLabel(end)) || settled.test(ends.partner(end)));
                outcomes[count] = counts ? ends.outcome(end) : Outcomes.HIDDEN;
                kept[count++] = end;
            }
        }
        return count > 0;
    }

    /** Of two open labels, gives each open end the other. */
    void swap() {
        for (int index = 0; index < count; index++) {
            int label = ends.label(kept[index]);
            ends.setLabel(kept[index], isOpen(label) ? open[0] + open[1] - label : label);
        }
    }

    /** The logarithm of the labels' prior, up to a term that no choice among the open ones changes. */
    double logPrior() {
        LogProduct product = new LogProduct();
        urn.empty();
        for (int index = 0; index < count; index++) {
            product.times(urn.chance(ends, kept[index], ends.label(kept[index])));
            urn.add(ends, kept[index]);
        }
        return product.log();
    }

    /**
     * The same over the chance that the urn, held to the open labels, deals these. With {@code draw} it
     * deals them now.
     */
    double logPriorOverProposal(boolean draw) {
        LogProduct product = new LogProduct();
        urn.empty();
        for (int index = 0; index < count; index++) {
            int end = kept[index];
            if (isOpen(ends.label(end))) {
                double total = 0;
                for (int part = 0; part < open.length; part++) {
                    chances[part] = urn.chance(ends, end, open[part]);
                    total += chances[part];
                }
                if (draw) {
                    ends.setLabel(end, open[state.random.pick(chances, open.length, total)]);
                }
                product.times(total);
            } else {
                product.times(urn.chance(ends, end, ends.label(end)));
            }
            urn.add(ends, end);
        }
        return product.log();
    }

    /** Adds the outcomes to the blocks, and returns their log-likelihood given what was there. */
    double addTo(BlockCounts blocks) {
        LogProduct product = new LogProduct();
        for (int index = 0; index < count; index++) {
            if (outcomes[index] != Outcomes.HIDDEN) {
                int pair = ends.pair(kept[index]);
                product.times(blocks.predictive(PairLabels.sender(pair), PairLabels.receiver(pair), outcomes[index]));
                blocks.add(pair, outcomes[index], 1);
            }
        }
        return product.log();
    }

    void takeFrom(BlockCounts blocks) {
        for (int index = 0; index < count; index++) {
            blocks.add(ends.pair(kept[index]), outcomes[index], -1);
        }
    }

    void remember() {
        for (int index = 0; index < count; index++) {
            remembered[index] = ends.label(kept[index]);
        }
    }

    void recall() {
        for (int index = 0; index < count; index++) {
            ends.setLabel(kept[index], remembered[index]);
        }
    }

    /** Gives the state these labels. The blocks are the caller's task. */
    void write() {
        for (int index = 0; index < count; index++) {
            ends.write(kept[index]);
        }
    }

    private boolean isOpen(int label) {
        boolean found = false;
        for (int candidate : open) {
            found |= label == candidate;
        }
        return found;
    }
}
