package org.dim3.internal.model.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.dim3.core.Hyperparameter;
import org.dim3.core.Progress;
import org.dim3.core.Sampler;
import org.dim3.core.Settings;
import org.dim3.internal.model.chain.PairChain;
import org.dim3.internal.model.chain.Partition;
import org.dim3.internal.model.generate.Generated;
import org.dim3.internal.model.generate.PaperCase;
import org.dim3.internal.model.generate.Planted;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.numerics.Variates;
import org.dim3.internal.model.paper.moves.Moves;
import org.dim3.internal.model.paper.mti.MtiPrior;
import org.dim3.internal.model.paper.mti.MtiUrn;
import org.dim3.internal.model.paper.mtv.MtvUrn;
import org.dim3.internal.model.paper.scan.GibbsScan;
import org.dim3.internal.model.paper.state.Outcomes;
import org.dim3.internal.model.paper.state.PairLabels;
import org.dim3.internal.model.paper.state.PaperState;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PaperChainsTest {
    private final Workers workers = new Workers(2, Progress.NONE);

    @AfterEach
    void stop() {
        workers.close();
    }

    @ParameterizedTest
    @EnumSource(names = {"MTV_GIBBS", "MTV_SLICE", "MTI"})
    void cachedCountsSurviveManySweeps(Sampler sampler) {
        for (Generated made : List.of(Planted.CHURN.generate(30, 4, 1), PaperCase.CASE3.generate(12, 3, 1))) {
            Network whole = made.network();
            Network network = whole.hiding(
                    new int[] {whole.ties().source(0)}, new int[] {whole.ties().target(0)});
            Settings settings = Settings.defaults().withSampler(sampler).withGamma(Hyperparameter.fixed(4));
            PaperChain chain = PaperChains.create(network, settings, made.partition(), 0, workers, 8);
            sweep(chain, 200);
            assertCountsMatchLabels(chain.state());
        }
    }

    @Test
    void transitionCountsSurviveManySweeps() {
        Generated made = Planted.CHURN.generate(30, 4, 1);
        Settings settings = Settings.defaults().withSampler(Sampler.MTI).withGamma(Hyperparameter.fixed(10));
        Partition start = new Partition(new int[made.network().slots().size()], 1);
        PaperState state = new PaperState(made.network(), settings, start, capacity -> 0, new Variates(1, 0), workers);
        MtiPrior kept = new MtiPrior(state, 30);
        sweep(
                new PaperChain(state, new GibbsScan(state, kept), new Moves(state, made.network(), new MtiUrn(state))),
                200);
        MtiPrior recounted = new MtiPrior(state, 30);
        for (int node = 0; node < 30; node++) {
            for (int from = -1; from < state.popularity.bound(); from++) {
                for (int to = 0; to < state.popularity.bound(); to++) {
                    assertThat(kept.transitions(node, from, to)).isEqualTo(recounted.transitions(node, from, to));
                }
            }
        }
    }

    /** The moves integrate W out, and MTV-s goes on to use it. */
    @Test
    void anAcceptedMoveDrawsWAnew() {
        Generated made = PaperCase.CASE1.generate(8, 2, 1);
        Settings settings = Settings.defaults().withSampler(Sampler.MTV_SLICE).withCommunities(3);
        PaperState state = PaperChains.create(made.network(), settings, made.partition(), 0, workers, 8)
                .state();
        Moves moves = new Moves(state, made.network(), new MtvUrn(state));
        int accepted = 0;
        for (int round = 0; round < 50; round++) {
            double before = state.blocks.drawn(PairLabels.pair(0, 0));
            if (moves.getAsBoolean()) {
                accepted++;
                assertThat(state.blocks.drawn(PairLabels.pair(0, 0))).isNotEqualTo(before);
            }
        }
        assertThat(accepted).isPositive();
    }

    @ParameterizedTest
    @EnumSource(names = {"MTV_GIBBS", "MTV_SLICE", "MTI"})
    void communitiesGrowPastTheNarrowLabels(Sampler sampler) {
        Network network = PaperCase.CASE1.generate(14, 2, 1).network();
        Settings settings = Settings.defaults()
                .withSampler(sampler)
                .withGamma(Hyperparameter.fixed(200))
                .withConcentration(Hyperparameter.fixed(5000))
                .withStickiness(Hyperparameter.fixed(0.01));
        int[] labels = new int[network.slots().size()];
        Arrays.setAll(labels, slot -> slot);
        PaperChain chain = PaperChains.create(network, settings, new Partition(labels, 28), 0, workers, 4);
        for (int sweep = 0; sweep < 60 && chain.labelBound() <= 132; sweep++) {
            chain.sweep();
        }
        assertThat(chain.labelBound()).isGreaterThan(132);
        assertCountsMatchLabels(chain.state());
    }

    @Test
    void threadsDoNotChangeTheSliceSampler() {
        Generated made = Planted.OVERLAP.generate(200, 3, 1);
        Settings settings = Settings.defaults().withSampler(Sampler.MTV_SLICE);
        try (Workers alone = new Workers(1, Progress.NONE)) {
            double[] expected = sweep(PaperChains.create(made.network(), settings, made.partition(), 0, alone), 20);
            assertThat(sweep(PaperChains.create(made.network(), settings, made.partition(), 0, workers), 20))
                    .isEqualTo(expected);
            assertThat(sweep(PaperChains.create(made.network(), settings, made.partition(), 1, workers), 20))
                    .isNotEqualTo(expected);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"MTV_GIBBS", "MTV_SLICE", "MTI"})
    void aCancelActsWithinASweep(Sampler sampler) {
        AtomicInteger checksLeft = new AtomicInteger(Integer.MAX_VALUE);
        Progress impatient = new Progress() {
            @Override
            public void report(String stage, double fraction) {}

            @Override
            public boolean isCancelled() {
                return checksLeft.decrementAndGet() < 0;
            }
        };
        Generated made = PaperCase.CASE1.generate(20, 1, 1);
        try (Workers cancelled = new Workers(1, impatient)) {
            PairChain chain = PaperChains.create(
                    made.network(), Settings.defaults().withSampler(sampler), made.partition(), 0, cancelled);
            checksLeft.set(10);
            assertThatThrownBy(chain::sweep).isInstanceOf(CancellationException.class);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"MTV_GIBBS", "MTV_SLICE", "MTI"})
    void oddNetworksAndExtremePriorsStayFinite(Sampler sampler) {
        Hyperparameter vague = Hyperparameter.prior(0.001, 0.001);
        Settings usual = Settings.defaults().withSampler(sampler);
        List<Settings> choices = List.of(
                usual,
                usual.withCommunities(1),
                usual.withGamma(vague).withConcentration(vague).withStickiness(vague),
                usual.withCommunities(3).withGamma(Hyperparameter.fixed(1e-6)),
                usual.withConcentration(Hyperparameter.fixed(1e6))
                        .withLambda1(1e-9)
                        .withLambda2(1e-9),
                usual.withStickiness(Hyperparameter.fixed(0)));
        List<Network> networks = List.of(
                new Toy(true, new int[][] {{0}}).network(new boolean[0]),
                new Toy(false, new int[][] {{0, 1}, {}, {1}, {0, 1}}).network(new boolean[] {true, true}),
                new Toy(true, new int[][] {{0, 1, 2}, {0, 1, 2}}).network(new boolean[0]));
        for (Network network : networks) {
            for (Settings settings : choices) {
                Partition start = new Partition(new int[network.slots().size()], 1);
                PairChain chain = PaperChains.create(network, settings, start, 0, workers);
                assertThat(Arrays.stream(sweep(chain, 50))).allMatch(Double::isFinite);
                for (int slot = 0; slot < network.slots().size(); slot++) {
                    double[] weights = new double[chain.labelBound()];
                    chain.membership(slot, new int[weights.length], weights);
                    assertThat(Arrays.stream(weights).sum()).isCloseTo(1, within(1e-12));
                }
            }
        }
    }

    @Test
    void oneCommunityHasTheDevianceOfACoin() {
        Generated made = PaperCase.CASE1.generate(20, 3, 1);
        Settings settings = Settings.defaults()
                .withSampler(Sampler.MTI)
                .withCommunities(1)
                .withLambda1(1)
                .withLambda2(1);
        double[] trace = sweep(PaperChains.create(made.network(), settings, made.partition(), 0, workers), 1);
        double ties = made.network().ties().size();
        double others = 1140 - ties;
        assertThat(trace[0]).isEqualTo(1);
        assertThat(trace[1])
                .isCloseTo(
                        -2 * (ties * Math.log((ties + 1) / 1142) + others * Math.log((others + 1) / 1142)),
                        within(1e-8));
        assertThat(trace[2]).isCloseTo(ties * Math.log(ties / 1141) + others * Math.log(others / 1141), within(1e-8));
    }

    private static double[] sweep(PairChain chain, int sweeps) {
        for (int sweep = 0; sweep < sweeps; sweep++) {
            chain.sweep();
        }
        return chain.trace();
    }

    private static void assertCountsMatchLabels(PaperState state) {
        int bound = state.popularity.bound();
        int[][] counts = new int[state.layout.rowCount()][bound];
        Map<List<Integer>, Double> blocks = new HashMap<>();
        state.forEachPair((source, target, outcome) -> {
            int pair = state.labels.get(source, state.layout.rank(target));
            int sender = PairLabels.sender(pair);
            int receiver = PairLabels.receiver(pair);
            counts[source][sender]++;
            counts[target][receiver]++;
            blocks.merge(List.of(sender, receiver, outcome), 1.0, Double::sum);
            if (!state.layout.directed() && sender != receiver) {
                blocks.merge(List.of(receiver, sender, outcome), 1.0, Double::sum);
            }
        });
        int wrong = 0;
        for (int label = 0; label < bound; label++) {
            for (int row = 0; row < counts.length; row++) {
                wrong += state.counts.get(row, label) == counts[row][label] ? 0 : 1;
            }
            for (int other = 0; other < bound; other++) {
                for (int outcome : new int[] {Outcomes.NO_TIE, Outcomes.TIE}) {
                    double expected = blocks.getOrDefault(List.of(label, other, outcome), 0.0);
                    wrong += state.blocks.count(label, other, outcome) == expected ? 0 : 1;
                }
            }
        }
        assertThat(wrong).isZero();
    }
}
