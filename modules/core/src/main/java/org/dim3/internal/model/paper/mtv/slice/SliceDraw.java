package org.dim3.internal.model.paper.mtv.slice;

import org.dim3.internal.model.numerics.Variates;
import org.dim3.internal.model.paper.state.BlockCounts;
import org.dim3.internal.model.paper.state.Outcomes;
import org.dim3.internal.model.paper.state.PairLabels;

/** Draws a pair's labels from those above its two slices, in proportion to the likelihood of its outcome. */
final class SliceDraw {
    /** With more candidates than this, one more try by rejection is cheaper than a pass over them. */
    private static final int FEW = 25;

    private SliceDraw() {}

    /** The candidates are two runs of one array. */
    static int draw(
            int[] labels,
            int firstSender,
            int senders,
            int firstReceiver,
            int receivers,
            BlockCounts blocks,
            int outcome,
            Variates random) {
        int candidates = senders * receivers;
        int chosen = PairLabels.pair(labels[firstSender], labels[firstReceiver]);
        if (candidates > FEW) {
            chosen = PairLabels.pair(
                    labels[firstSender + random.below(senders)], labels[firstReceiver + random.below(receivers)]);
            if (random.uniform() < Outcomes.likelihood(outcome, blocks.drawn(chosen))) {
                return chosen;
            }
        }
        // Each candidate replaces the choice so far with its share of the running total. Masks stand in for branches.
        double total = 0;
        for (int from = 0, to = 0; from < senders; ) {
            int pair = PairLabels.pair(labels[firstSender + from], labels[firstReceiver + to]);
            double likelihood = Outcomes.likelihood(outcome, blocks.drawn(pair));
            total += likelihood;
            int replaces = (int) (Double.doubleToRawLongBits(random.uniform() * total - likelihood) >> 63);
            chosen ^= (chosen ^ pair) & replaces;
            int rowGoesOn = (to + 1 - receivers) >> 31;
            to = (to + 1) & rowGoesOn;
            from += 1 + rowGoesOn;
        }
        return chosen;
    }
}
