package org.dim3.internal.model.dynamic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.dim3.internal.model.network.Slots;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The short cuts in the score, against the sums that they stand for. */
class ScoreTest {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theTiesLikelihoodIsTheSumOverAllPairs(boolean directed) {
        Toy toy = new Toy(60, 3, 4, directed);
        TieTerm term = (TieTerm) toy.terms.get(0);
        for (int round = 0; round < 5; round++) {
            assertThat(term.logLikelihood() + toy.model.ties.logLikelihoodAlone)
                    .isCloseTo(bruteForce(toy, term), within(0.01));
            toy.move(toy.random.below(180), toy.random.below(5));
            term.draw(toy.random);
        }
    }

    private static double bruteForce(Toy toy, TieTerm term) {
        TieData data = toy.model.ties;
        Slots slots = toy.paths.slots;
        double sum = 0;
        for (int source = 0; source < slots.size(); source++) {
            for (int target = data.directed ? 0 : source; target < slots.size(); target++) {
                if (source != target && slots.snapshot(source) == slots.snapshot(target)) {
                    sum -= term.mean(source, target);
                }
            }
            for (int entry = data.neighbours.first(source); entry < data.neighbours.firstIncoming(source); entry++) {
                sum += data.worths[entry] * Math.log(term.mean(source, data.neighbours.other(entry)));
            }
        }
        return sum;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everyTermWeighsAMoveAsItsTwoScoresDiffer(boolean directed) {
        Toy toy = new Toy(60, 4, 4, directed);
        assertThat(toy.terms)
                .hasExactlyElementsOfTypes(
                        TieTerm.class,
                        SurvivalTerm.class,
                        StrengthTerm.class,
                        HostilityTerm.class,
                        AttributeTerm.class);
        Choices choices = new Choices(5);
        IntStream.range(0, 5).forEach(choices::add);
        double[] largest = new double[toy.terms.size()];
        for (int trial = 0; trial < 200; trial++) {
            int slot = toy.random.below(240);
            int label = toy.random.below(5);
            choices.focus(toy.paths.cells, toy.paths.slots.snapshot(slot));
            double[] promised = toy.terms.stream()
                    .mapToDouble(term -> {
                        double[] logWeights = new double[5];
                        term.weigh(slot, choices, logWeights);
                        return term.logLikelihood() + logWeights[label] - logWeights[toy.paths.labels[slot]];
                    })
                    .toArray();
            double[] before =
                    toy.terms.stream().mapToDouble(Term::logLikelihood).toArray();
            toy.move(slot, label);
            for (int term = 0; term < promised.length; term++) {
                assertThat(toy.terms.get(term).logLikelihood())
                        .as("%s", toy.terms.get(term))
                        .isCloseTo(promised[term], within(1e-3));
                largest[term] = Math.max(largest[term], Math.abs(promised[term] - before[term]));
            }
        }
        assertThat(StatUtils.min(largest)).isGreaterThan(0.1);
    }

    @Test
    void thePriorOfAllPathsSumsToOne() {
        Toy toy = new Toy(2, 3, 2, false);
        double numberings = Math.log(2) - 2 * toy.prior.logLifetimes();
        double[] sum = {0};
        new AllPaths(toy).forEach(() -> sum[0] += Math.exp(toy.prior.logProbability() - numberings));
        assertThat(sum[0]).isCloseTo(1, within(1e-6));
    }

    @Test
    void oneCommunityScoresAsNoneDoesButForItsPrice() {
        Toy toy = new Toy(60, 1, 1, false);
        assertThat(toy.terms.get(0).logLikelihood()).isCloseTo(0, within(0.5));
    }
}
