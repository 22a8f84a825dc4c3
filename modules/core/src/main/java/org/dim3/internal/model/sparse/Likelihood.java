package org.dim3.internal.model.sparse;

import org.dim3.internal.model.network.Pairs;
import org.dim3.internal.model.numerics.LogProduct;

/** The log probability of which observed pairs are ties, with the contacts and their labels summed out. */
final class Likelihood {
    private Likelihood() {}

    static double of(SparseState state) {
        // Every pair is first counted as a non-tie, and the ties and hidden pairs are then put right.
        double sum = -state.countExposure() - state.habits.expected(state.habitRates);
        Pairs hidden = state.network.hidden();
        for (int pair = 0; pair < hidden.size(); pair++) {
            sum += state.rate(hidden.source(pair), hidden.target(pair));
        }
        Pairs ties = state.network.ties();
        LogProduct odds = new LogProduct();
        for (int tie = 0; tie < ties.size(); tie++) {
            odds.timesOddsOfTie(
                    state.rate(ties.source(tie), ties.target(tie)) + state.habits.rate(tie, state.habitRates));
        }
        // With huge activities, rounding can leave the difference above 0.
        return Math.min(0, sum + odds.log());
    }
}
