package org.dim3.internal.paper;

import org.dim3.internal.chain.Variates;

/** Draws a pair's labels from those above its two slices, in proportion to the likelihood of its outcome. */
final class SliceDraw {
    private static final long LOW_HALF = 0xFFFFFFFFL;

    private SliceDraw() {}

    /** Strictly between 0 and 1, from the low 32 bits. */
    static double fraction(long bits) {
        return ((bits & LOW_HALF) + 0.5) * 0x1p-32;
    }

    /**
     * The candidates are two runs of one array. A uniform pick, kept with its likelihood, is exact and settles most
     * non-ties; the others sum over all candidates.
     */
    static int draw(
            int[] labels,
            int firstSender,
            int senders,
            int firstReceiver,
            int receivers,
            double[][] compatibility,
            int outcome,
            Variates random) {
        long bits = random.bits();
        long scaled = (bits >>> 32) * senders;
        int sender = labels[firstSender + (int) (scaled >>> 32)];
        int receiver = labels[firstReceiver + (int) (((scaled & LOW_HALF) * receivers) >>> 32)];
        if (fraction(bits) < Outcomes.likelihood(outcome, compatibility[sender][receiver])) {
            return PairLabels.pair(sender, receiver);
        }
        // One pass: each candidate replaces the choice so far with its share of the running total.
        double total = 0;
        int chosen = PairLabels.pair(sender, receiver);
        for (int from = firstSender; from < firstSender + senders; from++) {
            for (int to = firstReceiver; to < firstReceiver + receivers; to++) {
                double likelihood = Outcomes.likelihood(outcome, compatibility[labels[from]][labels[to]]);
                total += likelihood;
                int replaces = (int) (Double.doubleToRawLongBits(random.uniform() * total - likelihood) >> 63);
                chosen ^= (chosen ^ PairLabels.pair(labels[from], labels[to])) & replaces;
            }
        }
        return chosen;
    }
}
