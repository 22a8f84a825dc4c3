package org.dim3.internal.model.diagnostics;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.StatUtils;

/** Rank-normalised split R-hat and effective sample sizes (Vehtari and others, 2021), as in R's posterior. */
final class RankStatistics {
    private RankStatistics() {}

    /** The worse of the R-hats for location and for spread. */
    static double rhat(double[][] chains) {
        double median = quantile(chains, 0.5);
        double location = basicRhat(normalScores(split(chains)));
        double spread = basicRhat(normalScores(split(map(chains, draw -> Math.abs(draw - median)))));
        // A quantity with two values can be at one distance from its median throughout.
        return Double.isNaN(spread) ? location : Math.max(location, spread);
    }

    static double bulkSize(double[][] chains) {
        return effectiveSize(normalScores(split(chains)));
    }

    static double tailSize(double[][] chains) {
        return Math.min(quantileSize(chains, 0.05), quantileSize(chains, 0.95));
    }

    private static double quantileSize(double[][] chains, double probability) {
        double quantile = quantile(chains, probability);
        return effectiveSize(split(map(chains, draw -> draw <= quantile ? 1 : 0)));
    }

    private static double basicRhat(double[][] chains) {
        double ratio = StatUtils.variance(Moments.means(chains)) / StatUtils.mean(Moments.variances(chains));
        return Math.sqrt(ratio + 1 - 1.0 / chains[0].length);
    }

    /** Geyer's estimate: sums pairs of autocorrelations while they are positive, and never lets them rise. */
    private static double effectiveSize(double[][] chains) {
        if (Moments.isConstant(Moments.pooled(chains))) {
            return Double.NaN;
        }
        double[] correlations = correlations(chains);
        double sum = 0;
        double ceiling = Double.POSITIVE_INFINITY;
        int lag = 0;
        for (; lag < correlations.length - 5 && correlations[lag] + correlations[lag + 1] > 0; lag += 2) {
            ceiling = Math.min(ceiling, correlations[lag] + correlations[lag + 1]);
            sum += ceiling;
        }
        boolean keepsLast = correlations[lag] > 0 || correlations[lag] + correlations[lag + 1] >= 0;
        double time = 2 * (lag == 0 ? 1 : sum) - 1 + (keepsLast ? correlations[lag] : 0);
        double draws = (double) chains.length * correlations.length;
        return draws / Math.max(time, 1 / Math.log10(draws));
    }

    /** Autocorrelations over all chains. Chains that sit apart count as correlated. */
    private static double[] correlations(double[][] chains) {
        int length = chains[0].length;
        double[] covariances = new double[length];
        for (double[] chain : chains) {
            double[] own = Autocorrelation.covariances(chain);
            Arrays.setAll(covariances, lag -> covariances[lag] + own[lag] / chains.length);
        }
        double within = covariances[0] * length / (length - 1);
        double total = covariances[0] + StatUtils.variance(Moments.means(chains));
        Arrays.setAll(covariances, lag -> lag == 0 ? 1 : 1 - (within - covariances[lag]) / total);
        return covariances;
    }

    /** Each half of a chain becomes a chain. An odd middle draw is left out. */
    private static double[][] split(double[][] chains) {
        int length = chains[0].length;
        double[][] halves = new double[2 * chains.length][];
        for (int chain = 0; chain < chains.length; chain++) {
            halves[2 * chain] = Arrays.copyOf(chains[chain], length / 2);
            halves[2 * chain + 1] = Arrays.copyOfRange(chains[chain], length - length / 2, length);
        }
        return halves;
    }

    private static double[][] normalScores(double[][] chains) {
        double[] sorted = sorted(chains);
        return map(chains, draw -> {
            double rank = (countBelow(sorted, draw) + countBelow(sorted, Math.nextUp(draw)) + 1) / 2.0;
            return Math.sqrt(2) * Erf.erfInv(2 * (rank - 0.375) / (sorted.length + 0.25) - 1);
        });
    }

    private static int countBelow(double[] sorted, double value) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Interpolates as R does, to the last bit: the two middle draws must tie, or not, in distance from the median. */
    private static double quantile(double[][] chains, double probability) {
        double[] sorted = sorted(chains);
        double position = probability * (sorted.length - 1);
        int below = (int) position;
        double share = position - below;
        return sorted[below] == sorted[below + 1]
                ? sorted[below]
                : (1 - share) * sorted[below] + share * sorted[below + 1];
    }

    private static double[] sorted(double[][] chains) {
        double[] draws = Moments.pooled(chains);
        Arrays.sort(draws);
        return draws;
    }

    private static double[][] map(double[][] chains, DoubleUnaryOperator function) {
        return Arrays.stream(chains)
                .map(chain -> Arrays.stream(chain).map(function).toArray())
                .toArray(double[][]::new);
    }
}
