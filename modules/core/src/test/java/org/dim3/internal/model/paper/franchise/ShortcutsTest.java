package org.dim3.internal.model.paper.franchise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.dim3.internal.model.numerics.Variates;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The shortcuts that only networks larger than those of the proofs reach. */
class ShortcutsTest {
    private final Variates random = new Variates(1, 0);

    @ParameterizedTest
    @CsvSource({"2, 0.1", "2000, 0.02", "400, 0.8", "300, 7"})
    void tableCountsHaveTheMomentsOfTheirBernoulliSum(int customers, double weight) {
        double mean = 0;
        double variance = 0;
        for (int seated = 0; seated < customers; seated++) {
            double chance = weight / (weight + seated);
            mean += chance;
            variance += chance * (1 - chance);
        }
        SummaryStatistics found = new SummaryStatistics();
        for (int draw = 0; draw < 100_000; draw++) {
            found.addValue(TableCounts.draw(customers, weight, random));
        }
        assertThat(found.getMean()).isCloseTo(mean, within(4 * Math.sqrt(variance / 100_000)));
        assertThat(found.getVariance()).isCloseTo(variance, withinPercentage(4));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.2, 3, 500})
    void adaptiveRejectionDrawsTheLogarithmOfAGammaVariate(double shape) {
        double[] draws = DoubleStream.generate(
                        () -> new AdaptiveRejection(log -> shape * log - Math.exp(log), log -> shape - Math.exp(log))
                                .draw(0, random))
                .map(Math::exp)
                .limit(5000)
                .toArray();
        assertThat(new KolmogorovSmirnovTest().kolmogorovSmirnovStatistic(new GammaDistribution(shape, 1), draws))
                .isLessThan(1.95 / Math.sqrt(5000));
    }
}
