package org.dim3.internal.model.diagnostics;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** How one chain's draws depend on those before. */
final class Autocorrelation {
    private Autocorrelation() {}

    /** The autocovariance at each lag, with the length as divisor. Costs n log n. */
    static double[] covariances(double[] draws) {
        int length = draws.length;
        double mean = StatUtils.mean(draws);
        // Padding to twice the length keeps the transform's products from wrapping around.
        double[][] parts = new double[2][4 * Integer.highestOneBit(length)];
        Arrays.setAll(parts[0], draw -> draw < length ? draws[draw] - mean : 0);
        FastFourierTransformer.transformInPlace(parts, DftNormalization.STANDARD, TransformType.FORWARD);
        Arrays.setAll(parts[0], index -> parts[0][index] * parts[0][index] + parts[1][index] * parts[1][index]);
        Arrays.fill(parts[1], 0);
        FastFourierTransformer.transformInPlace(parts, DftNormalization.STANDARD, TransformType.INVERSE);
        return Arrays.stream(parts[0], 0, length).map(sum -> sum / length).toArray();
    }

    /** The paper's tau: one half plus the autocorrelations before the first that is within 2 / sqrt(n) of zero. */
    static double time(double[] draws) {
        if (Moments.isConstant(draws)) {
            return Double.NaN;
        }
        double[] covariances = covariances(draws);
        double noise = 2 / Math.sqrt(draws.length);
        double time = 0.5;
        for (int lag = 1; lag < draws.length && Math.abs(covariances[lag] / covariances[0]) >= noise; lag++) {
            time += covariances[lag] / covariances[0];
        }
        return time;
    }

    /** The spectral density at zero of the Yule-Walker autoregression that AIC prefers, as in R's coda. */
    static double spectrumAtZero(double[] draws) {
        int length = draws.length;
        if (isStraight(draws)) {
            return 0;
        }
        double[] covariances = covariances(draws);
        int highestOrder = Math.min(length - 1, (int) (10 * Math.log10(length)));
        double[] coefficients = new double[0];
        double innovation = covariances[0];
        double bestCriterion = Double.POSITIVE_INFINITY;
        double spectrum = Double.NaN;
        for (int order = 0; order <= highestOrder; order++) {
            if (order > 0) {
                coefficients = nextOrder(coefficients, covariances, innovation);
                innovation *= 1 - coefficients[order - 1] * coefficients[order - 1];
            }
            double criterion = length * Math.log(innovation) + 2 * order;
            if (criterion < bestCriterion) {
                bestCriterion = criterion;
                double gain = 1 - Arrays.stream(coefficients).sum();
                spectrum = innovation * length / (length - order - 1) / (gain * gain);
            }
        }
        return spectrum;
    }

    /** One step of the Levinson-Durbin recursion. */
    private static double[] nextOrder(double[] coefficients, double[] covariances, double innovation) {
        int order = coefficients.length;
        double unexplained = covariances[order + 1];
        for (int lag = 0; lag < order; lag++) {
            unexplained -= coefficients[lag] * covariances[order - lag];
        }
        double[] next = new double[order + 1];
        next[order] = unexplained / innovation;
        for (int lag = 0; lag < order; lag++) {
            next[lag] = coefficients[lag] - next[order] * coefficients[order - 1 - lag];
        }
        return next;
    }

    /** A line has no noise to measure. */
    private static boolean isStraight(double[] draws) {
        for (int draw = 2; draw < draws.length; draw++) {
            if (draws[draw] - draws[draw - 1] != draws[1] - draws[0]) {
                return false;
            }
        }
        return true;
    }
}
