package org.dim3.internal.model.paper;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * Geweke's test (2004), for any sampler. A chain that alternates a sweep with simulating the data anew has the prior
 * as its stationary law if the sweep is right, so its statistics must agree with those of plain draws from the prior.
 */
public final class JointDistribution {
    private static final int BATCHES = 40;

    private JointDistribution() {}

    /** Each source gives named statistics, one draw a call. Returns the gap between their means in standard errors. */
    public static Map<String, Double> gaps(
            Supplier<Map<String, Double>> first, Supplier<Map<String, Double>> second, int draws) {
        Map<String, SummaryStatistics> expected = batchMeans(first, draws);
        Map<String, Double> gaps = new LinkedHashMap<>();
        batchMeans(second, draws).forEach((name, found) -> {
            SummaryStatistics other = expected.get(name);
            double error = Math.sqrt((found.getVariance() + other.getVariance()) / BATCHES);
            gaps.put(name, Math.abs(found.getMean() - other.getMean()) / (error + 1e-12));
        });
        return gaps;
    }

    /** Batch means carry the autocorrelation into the error. One more batch comes first, as the burn-in. */
    private static Map<String, SummaryStatistics> batchMeans(Supplier<Map<String, Double>> source, int draws) {
        Map<String, SummaryStatistics> means = new LinkedHashMap<>();
        int size = draws / BATCHES;
        for (int batch = 0; batch <= BATCHES; batch++) {
            Map<String, Double> sums = new LinkedHashMap<>();
            for (int draw = 0; draw < size; draw++) {
                source.get().forEach((name, value) -> sums.merge(name, value, Double::sum));
            }
            if (batch > 0) {
                sums.forEach((name, sum) -> means.computeIfAbsent(name, unused -> new SummaryStatistics())
                        .addValue(sum / size));
            }
        }
        return means;
    }
}
