package org.dim3.internal.model.sparse;

import org.dim3.internal.model.network.Pairs;
import org.dim3.internal.model.numerics.LogProduct;

/** The log probability of which observed pairs are ties, with the contacts and their labels summed out. */
final class Likelihood {
    private Likelihood() {}

    static double of(SparseState state) {
        // Every pair is first counted as a non-tie, and the ties and hidden pairs are then put right.
        double sum = -state.countExposure() - state.habits.expected(state.habitRates);
        PairBlock block = new PairBlock(state);
        Pairs hidden = state.network.hidden();
        for (int first = 0; first < hidden.size(); first += Pairs.BLOCK) {
            for (int at = block.load(hidden, first) - 1; at >= 0; at--) {
                sum += block.rate(at);
            }
        }
        LogProduct odds = new LogProduct();
        for (int first = 0; first < state.network.ties().size(); first += Pairs.BLOCK) {
            multiplyTies(state, block, first, odds);
        }
        // With huge activities, rounding can leave the difference above 0.
        return Math.min(0, sum + odds.log());
    }

    private static void multiplyTies(SparseState state, PairBlock block, int first, LogProduct odds) {
        int size = block.load(state.network.ties(), first);
        for (int at = 0; at < size; at++) {
            odds.timesOddsOfTie(block.rate(at) + state.habits.rate(first + at, state.habitRates));
        }
    }
}
