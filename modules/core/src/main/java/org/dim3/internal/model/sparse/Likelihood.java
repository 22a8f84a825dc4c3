package org.dim3.internal.model.sparse;

import org.dim3.internal.model.network.Pairs;
import org.dim3.internal.model.numerics.Vectors;

/** The log probability of which observed pairs are ties, with the contacts and their labels summed out. */
final class Likelihood {
    private Likelihood() {}

    static double of(SparseState state) {
        // Every pair is first counted as a non-tie, and the ties and hidden pairs are then put right.
        state.countExposure();
        double sum = 0;
        for (int label = 0; label < state.labels; label++) {
            sum -= Vectors.dot(state.rates.exposure[label], state.rates.matrix[label]);
        }
        Pairs hidden = state.network.hidden();
        for (int pair = 0; pair < hidden.size(); pair++) {
            sum += state.rate(hidden.source(pair), hidden.target(pair));
        }
        Pairs ties = state.network.ties();
        double odds = 1;
        for (int tie = 0; tie < ties.size(); tie++) {
            double rate = state.rate(ties.source(tie), ties.target(tie));
            if (rate > 40) {
                sum += rate;
            } else {
                odds *= rate < 1e-3 ? rate * (1 + rate / 2 * (1 + rate / 3)) : Math.exp(rate) - 1;
            }
            if (odds < 1e-150 || odds > 1e150) {
                sum += Math.log(odds);
                odds = 1;
            }
        }
        // With huge activities, rounding can leave the difference above 0.
        return Math.min(0, sum + Math.log(odds));
    }
}
