package org.dim3.internal.model.dynamic;

import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;

/** Estimates how tightly a prior holds, by maximum marginal likelihood on a logarithmic grid. */
final class Concentration {
    private static final double STEP = 2;
    private static final double LEAST = 0.5;
    private static final double MOST = 4096;
    private static final int SAMPLED_CELLS = 512;
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    private Concentration() {}

    /** Walks uphill from the last estimate. A weak prior on the grid keeps a few cells from claiming much. */
    static double estimate(double last, DoubleUnaryOperator logMarginal) {
        DoubleUnaryOperator logPosterior = value -> logMarginal.applyAsDouble(value) - 0.5 * Math.log(value);
        double best = last;
        double height = logPosterior.applyAsDouble(best);
        for (double step : new double[] {STEP, 1 / STEP}) {
            for (double next = best * step; next >= LEAST && next <= MOST; next *= step) {
                double nextHeight = logPosterior.applyAsDouble(next);
                if (!(nextHeight > height)) {
                    break;
                }
                best = next;
                height = nextHeight;
            }
            if (best != last) {
                break;
            }
        }
        return best;
    }

    /** Sums a log marginal over some cells. So rough an estimate needs only a sample of them, which is scaled up. */
    static double sumOverSample(int from, int to, IntToDoubleFunction ofCell) {
        int count = Math.min(to - from, SAMPLED_CELLS);
        double sum = 0;
        for (int at = 0; at < count; at++) {
            // The golden ratio keeps the sample out of step with the snapshots.
            sum += ofCell.applyAsDouble(from + (count == to - from ? at : (int) (at * GOLDEN % 1 * (to - from))));
        }
        return count == 0 ? 0 : sum * (to - from) / count;
    }

    /** The logarithm of x (x + 1) ... (x + steps - 1), for any real number of steps. */
    static double logRising(double x, double steps) {
        return steps == 0 ? 0 : logGamma(x + steps) - logGamma(x);
    }

    /** Stirling's series, good to 1e-9. The library's exact version took a third of a small run's time. */
    static double logGamma(double value) {
        double x = value;
        double shift = 1;
        while (x < 7) {
            shift *= x++;
        }
        double inverseSquare = 1 / (x * x);
        double series = (1.0 / 12 - inverseSquare * (1.0 / 360 - inverseSquare / 1260)) / x;
        return (x - 0.5) * Math.log(x) - x + 0.9189385332046727 + series - (shift == 1 ? 0 : Math.log(shift));
    }
}
