package org.dim3.internal.model.diagnostics;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;

/** Sample moments of draws, indexed [chain][draw]. */
final class Moments {
    private Moments() {}

    static double[] pooled(double[][] chains) {
        return Arrays.stream(chains).flatMapToDouble(Arrays::stream).toArray();
    }

    static double[] means(double[][] chains) {
        return Arrays.stream(chains).mapToDouble(StatUtils::mean).toArray();
    }

    static double[] variances(double[][] chains) {
        return Arrays.stream(chains).mapToDouble(StatUtils::variance).toArray();
    }

    static double covariance(double[] first, double[] second) {
        double firstMean = StatUtils.mean(first);
        double secondMean = StatUtils.mean(second);
        double sum = 0;
        for (int index = 0; index < first.length; index++) {
            sum += (first[index] - firstMean) * (second[index] - secondMean);
        }
        return sum / (first.length - 1);
    }

    static boolean isConstant(double[] draws) {
        return Arrays.stream(draws).allMatch(draw -> draw == draws[0]);
    }
}
