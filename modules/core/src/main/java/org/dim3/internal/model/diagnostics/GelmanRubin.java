package org.dim3.internal.model.diagnostics;

import java.util.Arrays;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.stat.StatUtils;

/** The potential scale reduction factor of Gelman and Rubin (1992), with Brooks and Gelman's (1998) correction. */
final class GelmanRubin {
    private static final double UPPER_QUANTILE = 0.975;
    /** Past this many degrees of freedom the F distribution is taken at its limit. */
    private static final double MANY_DEGREES = 4e5;

    final double estimate;
    final double upperLimit;

    /** Both are undefined for one chain, and when no chain varies. */
    GelmanRubin(double[][] chains) {
        int count = chains.length;
        double length = chains[0].length;
        double[] means = Moments.means(chains);
        double[] variances = Moments.variances(chains);
        double within = StatUtils.mean(variances);
        if (count < 2 || !(within > 0)) {
            estimate = Double.NaN;
            upperLimit = Double.NaN;
            return;
        }
        double grandMean = StatUtils.mean(means);
        double[] offsets = Arrays.stream(means)
                .map(mean -> (mean - grandMean) * (mean - grandMean))
                .toArray();
        double withinShare = (length - 1) / length;
        double betweenShare = 1 + 1.0 / count;
        double between = betweenShare * StatUtils.variance(means);
        double withinError = StatUtils.variance(variances) / count;
        double total = withinShare * within + between;
        double totalError = withinShare * withinShare * withinError
                + 2 * between * between / (count - 1)
                + 2 * withinShare * betweenShare * Moments.covariance(variances, offsets) / count;
        double correction = 1 + 2 / (2 * total * total / totalError + 1);
        double quantile = upperQuantile(count - 1, 2 * within * within / withinError);
        estimate = Math.sqrt(correction * (withinShare + between / within));
        upperLimit = Math.sqrt(correction * (withinShare + quantile * between / within));
    }

    private static double upperQuantile(int numerator, double denominator) {
        return denominator < MANY_DEGREES
                ? new FDistribution(null, numerator, denominator).inverseCumulativeProbability(UPPER_QUANTILE)
                : new ChiSquaredDistribution(null, numerator).inverseCumulativeProbability(UPPER_QUANTILE) / numerator;
    }
}
