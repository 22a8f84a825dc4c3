package org.dim3.internal.model.dynamic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The sampler's long-run frequencies, against the posterior worked out by enumeration. */
class PathStepTest {
    private static final int SWEEPS = 150_000;
    private static final double CLOSE = 0.012;

    @ParameterizedTest
    @CsvSource({"3, 2, false", "3, 2, true", "2, 3, true"})
    void itDrawsFromThePosterior(int nodes, int snapshots, boolean directed) {
        assertThat(largestError(new Toy(nodes, snapshots, nodes, directed), terms -> terms))
                .isLessThan(CLOSE);
    }

    @Test
    void aSamplerThatLeavesATermOutIsCaught() {
        assertThat(largestError(new Toy(3, 2, 3, true), terms -> terms.subList(1, terms.size())))
                .isGreaterThan(2 * CLOSE);
    }

    /** Over the chances that two slots have one label, and that a slot has each label. */
    private static double largestError(Toy toy, UnaryOperator<List<Term>> sampled) {
        toy.prior.loosen(0.4);
        int[] labels = toy.paths.labels;
        double[] exact = new double[1 + 2 * labels.length * labels.length];
        new AllPaths(toy)
                .forEach(() -> count(
                        labels,
                        exact,
                        Math.exp(toy.prior.logProbability()
                                + toy.terms.stream()
                                        .mapToDouble(Term::logLikelihood)
                                        .sum())));
        PathStep step = new PathStep(toy.paths, toy.prior, sampled.apply(toy.terms), toy.model.fixed, toy.random);
        double[] drawn = new double[exact.length];
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            IntStream.range(0, toy.model.network.nodeCount()).forEach(step::redraw);
            count(labels, drawn, 1);
        }
        return IntStream.range(1, exact.length)
                .mapToDouble(at -> Math.abs(exact[at] / exact[0] - drawn[at] / drawn[0]))
                .max()
                .orElseThrow();
    }

    private static void count(int[] labels, double[] sums, double weight) {
        sums[0] += weight;
        for (int pair = 0; pair < labels.length * labels.length; pair++) {
            int label = labels[pair / labels.length];
            sums[1 + 2 * pair] += label == labels[pair % labels.length] ? weight : 0;
            sums[2 + 2 * pair] += label == pair % labels.length ? weight : 0;
        }
    }
}
