package org.dim3.internal.model.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.dim3.internal.model.fit.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;

class DiagnosticsTest {
    @ParameterizedTest
    @CsvFileSource(resources = "reference.csv", numLinesToSkip = 1)
    void agreesWithCodaAndPosterior(ArgumentsAccessor row) {
        Convergence found = of(draws(
                row.getInteger(0),
                row.getInteger(1),
                row.getDouble(2),
                row.getDouble(3),
                row.getDouble(4),
                row.getDouble(5)));
        ChainChecks first = found.chains().get(0);
        HeidelbergerWelch test = first.heidelbergerWelch().orElseThrow();

        expect(found.scaleReduction(), row.getDouble(6));
        expect(found.scaleReductionUpper(), row.getDouble(7));
        expect(found.rhat(), row.getDouble(8));
        expect(found.bulkSize(), row.getDouble(9));
        expect(found.tailSize(), row.getDouble(10));
        expect(first.geweke(), row.getDouble(11));
        expect(first.autocorrelationTime(), row.getDouble(12));
        assertThat(test.stationary()).isEqualTo(row.getInteger(13) == 1);
        assertThat(test.pValue()).isCloseTo(row.getDouble(15), within(1e-6));
        if (test.stationary()) {
            assertThat(test.discarded() + 1).isEqualTo(row.getInteger(14));
            assertThat(test.precise()).isEqualTo(row.getInteger(16) == 1);
            expect(OptionalDouble.of(test.halfWidth()), row.getDouble(17));
        }
    }

    @Test
    void aConstantQuantityHasConverged() {
        double[] fours = new double[100];
        Arrays.fill(fours, 4);
        Convergence found = of(fours, fours);

        assertThat(found.constant()).isTrue();
        assertThat(found.converged()).isTrue();
        assertThat(found.mean()).hasValue(4);
        assertThat(found.rhat()).isEmpty();
        assertThat(found.autocorrelationTime()).isEmpty();
        assertThat(found.chains().get(0).heidelbergerWelch()).isEmpty();
    }

    @Test
    void chainsStuckApartHaveNotConverged() {
        double[] fives = new double[1000];
        Arrays.fill(fives, 5);

        assertThat(of(new double[1000], fives).converged()).isFalse();
    }

    @Test
    void onlyLongWellMixedChainsConverge() {
        assertThat(of(draws(4, 1000, 0, 0, 0, 0)).converged()).isTrue();
        assertThat(of(draws(4, 1000, 0, 0.1, 0, 0)).converged()).isFalse();
        assertThat(of(draws(4, 30, 0, 0, 0, 0)).converged()).isFalse();
    }

    @Test
    void aChainThatFallsFromFarAwayIsNotStationary() {
        double[] draws = draws(1, 200, 0, 0, 0, 0)[0];
        Arrays.setAll(draws, draw -> draws[draw] + Math.max(0, 95 - draw));

        assertThat(HeidelbergerWelch.of(draws).orElseThrow().stationary()).isFalse();
    }

    @Test
    void anyShortOrCoarseTraceGivesFiguresOrNone() {
        for (int length = 0; length < 45; length++) {
            for (int chains = 1; chains <= 3; chains++) {
                for (double step : new double[] {0, 0.7, 1.45}) {
                    Convergence found = of(draws(chains, length, 0.3, 0, 0, step));
                    found.rhat().ifPresent(rhat -> assertThat(rhat).isBetween(0.8, 10.0));
                    found.bulkSize().ifPresent(size -> assertThat(size).isPositive());
                    assertThat(found.converged()).isEqualTo(found.constant());
                }
            }
        }
    }

    @Test
    void anInfiniteDrawLeavesTheFiguresEmpty() {
        double[][] draws = draws(2, 50, 0, 0, 0, 0);
        draws[0][3] = Double.NEGATIVE_INFINITY;
        Convergence found = of(draws);

        assertThat(found.mean()).isEmpty();
        assertThat(found.rhat()).isEmpty();
        assertThat(found.converged()).isFalse();
    }

    /** The same draws as reference.R makes. */
    static double[][] draws(int chains, int length, double memory, double offset, double drift, double step) {
        double[][] draws = new double[chains][length];
        long state = 12345;
        for (int chain = 0; chain < chains; chain++) {
            double level = 0;
            for (int draw = 0; draw < length; draw++) {
                state = state * 16807 % 2147483647;
                level = memory * level + (state / 2147483647.0 - 0.5);
                double value = 1 + level + offset * (chain + 1) + drift / (draw + 1);
                draws[chain][draw] = step > 0 ? Math.floor(value / step) : value;
            }
        }
        return draws;
    }

    static Trace trace(double[]... chains) {
        return new Trace(
                List.of("deviance"),
                IntStream.rangeClosed(1, chains[0].length).toArray(),
                Arrays.stream(chains).map(chain -> new double[][] {chain}).toArray(double[][][]::new));
    }

    private static Convergence of(double[]... chains) {
        return Diagnostics.of(trace(chains)).quantities().get(0);
    }

    private static void expect(OptionalDouble found, Double expected) {
        if (expected == null) {
            assertThat(found).isEmpty();
        } else {
            assertThat(found).hasValueCloseTo(expected, within(1e-6 * Math.abs(expected)));
        }
    }
}
