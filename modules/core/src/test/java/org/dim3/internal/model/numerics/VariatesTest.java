package org.dim3.internal.model.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VariatesTest {
    private static final int DRAWS = 40_000;

    private final Variates random = new Variates(1, 0);

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 1, 7.5, 45, 3000})
    void gammaAndPoissonHaveTheirMoments(double mean) {
        assertMoments(draw -> random.gamma(mean), mean, mean);
        assertMoments(draw -> Math.exp(random.logGamma(mean)), mean, mean);
        assertMoments(draw -> random.poisson(mean), mean, mean);
    }

    @ParameterizedTest
    @CsvSource({"10, 0.3", "33, 0.9", "5000, 0.001"})
    void binomialHasItsMoments(int trials, double probability) {
        assertMoments(
                draw -> random.binomial(trials, probability),
                trials * probability,
                trials * probability * (1 - probability));
    }

    private static void assertMoments(IntToDoubleFunction variate, double mean, double variance) {
        SummaryStatistics draws = new SummaryStatistics();
        IntStream.range(0, DRAWS).mapToDouble(variate).forEach(draws::addValue);
        assertThat(draws.getMean()).isCloseTo(mean, within(4 * Math.sqrt(variance / DRAWS)));
        assertThat(draws.getVariance() / variance).isCloseTo(1, within(0.08));
    }
}
