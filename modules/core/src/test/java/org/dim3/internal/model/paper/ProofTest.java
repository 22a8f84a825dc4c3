package org.dim3.internal.model.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.dim3.core.Hyperparameter;
import org.dim3.core.Progress;
import org.dim3.core.Sampler;
import org.dim3.core.Settings;
import org.dim3.internal.model.chain.Partition;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.numerics.Variates;
import org.dim3.internal.model.paper.franchise.TableCounts;
import org.dim3.internal.model.paper.moves.Moves;
import org.dim3.internal.model.paper.mti.MtiPrior;
import org.dim3.internal.model.paper.mti.MtiUrn;
import org.dim3.internal.model.paper.mtv.MtvUrn;
import org.dim3.internal.model.paper.mtv.gibbs.ForwardFactor;
import org.dim3.internal.model.paper.mtv.gibbs.MtvGibbsPrior;
import org.dim3.internal.model.paper.mtv.slice.MtvSliceScan;
import org.dim3.internal.model.paper.scan.GibbsScan;
import org.dim3.internal.model.paper.scan.LabelPrior;
import org.dim3.internal.model.paper.scan.Scan;
import org.dim3.internal.model.paper.state.PaperState;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Shows that each sampler has the right stationary law, and that the tests would notice a wrong one. */
class ProofTest {
    private static final int DRAWS = Integer.getInteger("dim3.draws", 16_000);
    private static final double LIMIT = 4;

    /** Node 1 leaves and returns, node 3 joins late, and node 0 is once alone. */
    private static final int[][] COMING_AND_GOING = {{0, 1, 2}, {0, 2, 3}, {0}, {0, 1, 2, 3}};

    private static final Settings SAMPLED = Settings.defaults()
            .withGamma(Hyperparameter.prior(3, 2))
            .withConcentration(Hyperparameter.prior(4, 1.5))
            .withStickiness(Hyperparameter.prior(3, 2))
            .withLambda1(0.6)
            .withLambda2(0.9);

    private static final Settings FIXED = SAMPLED.withCommunities(2)
            .withGamma(Hyperparameter.fixed(2))
            .withConcentration(Hyperparameter.fixed(3))
            .withStickiness(Hyperparameter.fixed(0.7));

    private static final Toy TRIANGLE = new Toy(false, new int[][] {{0, 1, 2}, {0, 1, 2}}, 3);
    private static final boolean[] SIX_TIES = {true, false, false, false, true, false};

    private final Workers workers = new Workers(2, Progress.NONE);

    @AfterEach
    void stop() {
        workers.close();
    }

    @ParameterizedTest
    @CsvSource({
        "MTV_GIBBS, 0, true", "MTV_GIBBS, 0, false", "MTV_GIBBS, 3, true", "MTV_GIBBS, 3, false",
        "MTV_SLICE, 0, true", "MTV_SLICE, 0, false", "MTV_SLICE, 3, true", "MTV_SLICE, 3, false",
        "MTI, 0, true", "MTI, 0, false", "MTI, 3, true", "MTI, 3, false"
    })
    void sweepsKeepTheJointDistribution(Sampler sampler, int communities, boolean directed) {
        Toy toy = new Toy(directed, COMING_AND_GOING, 1, 8);
        Settings settings = SAMPLED.withSampler(sampler).withCommunities(communities);
        assertSmall(gaps(toy, settings, chain(toy.network(new boolean[0]), settings, MtvSliceScan.ROWS_PER_STRIPE)));
    }

    /** With no scan to repair its labels, a wrong move has nothing to hide behind. */
    @ParameterizedTest
    @CsvSource({
        "MTV_GIBBS, 0, true", "MTV_GIBBS, 0, false", "MTV_GIBBS, 3, true", "MTV_GIBBS, 3, false",
        "MTI, 0, true", "MTI, 0, false", "MTI, 3, true", "MTI, 3, false"
    })
    void theMovesAloneKeepTheJointDistribution(Sampler sampler, int communities, boolean directed) {
        Toy toy = new Toy(directed, COMING_AND_GOING, 1, 8);
        Settings settings = SAMPLED.withSampler(sampler).withCommunities(communities);
        assertSmall(gaps(toy, settings, movesAlone(toy.network(new boolean[0]), settings)));
    }

    @Test
    void stripesOnTwoThreadsKeepTheJointDistribution() {
        Toy toy = new Toy(true, COMING_AND_GOING, 1, 8);
        Settings settings = SAMPLED.withSampler(Sampler.MTV_SLICE);
        workers.forEach(1, task -> assertSmall(gaps(toy, settings, chain(toy.network(new boolean[0]), settings, 1))));
    }

    @ParameterizedTest
    @EnumSource(names = {"MTV_GIBBS", "MTV_SLICE", "MTI"})
    void frequenciesMatchTheEnumeratedPosterior(Sampler sampler) {
        Settings settings = FIXED.withSampler(sampler);
        PaperChain chain = chain(TRIANGLE.network(SIX_TIES), settings, MtvSliceScan.ROWS_PER_STRIPE);
        assertSmall(enumerationGaps(TRIANGLE, chain, settings));
    }

    /** Only over three snapshots can a chain stay twice. */
    @Test
    void mtiMatchesThePosteriorEnumeratedOverThreeSnapshots() {
        Toy toy = new Toy(true, new int[][] {{0, 1}, {0, 1}, {0, 1}}, 3);
        Settings settings = FIXED.withSampler(Sampler.MTI);
        PaperState state = state(toy.network(SIX_TIES), settings);
        PaperChain chain = new PaperChain(state, new GibbsScan(state, new MtiPrior(state, 2)), () -> false);
        assertSmall(enumerationGaps(toy, chain, settings));
    }

    @ParameterizedTest
    @EnumSource(names = {"MTV_GIBBS", "MTI"})
    void theMovesAloneMatchTheEnumeratedPosterior(Sampler sampler) {
        Settings settings = FIXED.withSampler(sampler);
        Network network = TRIANGLE.network(SIX_TIES);
        // Only a scan makes forecasts, so the hidden pair's entry of W stands in.
        assertSmall(enumerationGaps(TRIANGLE, movesAlone(network, settings), settings, chain -> {
            int[] labels = TRIANGLE.labels(chain.state(), network.slots());
            return chain.compatibility(labels[6], labels[7]);
        }));
    }

    @Test
    void bothTestsFailWithoutTheForwardFactor() {
        Toy toy = new Toy(true, COMING_AND_GOING, 1, 8);
        Settings settings = SAMPLED.withSampler(Sampler.MTV_GIBBS);
        Map<String, Double> gaps = gaps(toy, settings, blindToTheFuture(toy.network(new boolean[0]), settings));
        assertThat(Collections.max(gaps.values())).isGreaterThan(2 * LIMIT);

        gaps = enumerationGaps(TRIANGLE, blindToTheFuture(TRIANGLE.network(SIX_TIES), FIXED), FIXED);
        assertThat(Collections.max(gaps.values())).isGreaterThan(2 * LIMIT);
    }

    @Test
    void gibbsAndSliceAgreeOnTheSameData() {
        Toy toy = new Toy(true, new int[][] {{0, 1, 2, 3, 4, 5}, {0, 1, 2, 3, 4, 5}}, 0);
        boolean[] ties = new boolean[toy.pairs()];
        for (int pair = 0; pair < ties.length; pair++) {
            ties[pair] = toy.node(2 * pair) / 3 == toy.node(2 * pair + 1) / 3;
        }
        assertSmall(JointDistribution.gaps(
                posterior(toy, ties, Sampler.MTV_GIBBS), posterior(toy, ties, Sampler.MTV_SLICE), DRAWS));
    }

    private Supplier<Map<String, Double>> posterior(Toy toy, boolean[] ties, Sampler sampler) {
        Network network = toy.network(ties);
        PaperChain chain = chain(network, SAMPLED.withSampler(sampler), MtvSliceScan.ROWS_PER_STRIPE);
        return () -> {
            chain.sweep();
            Map<String, Double> statistics = describe(toy, chain, toy.labels(chain.state(), network.slots()), ties);
            statistics.put("forecast", chain.hiddenProbability(0));
            statistics.put("deviance", Deviance.of(chain.state()));
            return statistics;
        };
    }

    private static Map<String, Double> gaps(Toy toy, Settings settings, PaperChain chain) {
        Variates random = new Variates(3, 0);
        Network empty = toy.network(new boolean[0]);
        Supplier<Map<String, Double>> alternating = () -> {
            chain.sweep();
            int[] labels = toy.labels(chain.state(), empty.slots());
            boolean[] ties = new boolean[toy.pairs()];
            for (int pair = 0; pair < ties.length; pair++) {
                ties[pair] = random.uniform() < chain.compatibility(labels[2 * pair], labels[2 * pair + 1]);
            }
            chain.state().observe(toy.network(ties));
            return describe(toy, chain, labels, ties);
        };
        return JointDistribution.gaps(new PriorDraws(toy, settings), alternating, DRAWS);
    }

    private static Map<String, Double> describe(Toy toy, PaperChain chain, int[] labels, boolean[] ties) {
        Map<String, Double> statistics = toy.describe(labels, ties);
        statistics.put("communities", (double) chain.communities());
        statistics.put("gamma", chain.state().hyperparameters.gamma());
        statistics.put("concentration", chain.state().hyperparameters.concentration());
        statistics.put("stickiness", chain.state().hyperparameters.stickiness());
        return statistics;
    }

    private static Map<String, Double> enumerationGaps(Toy toy, PaperChain chain, Settings settings) {
        return enumerationGaps(toy, chain, settings, scanned -> scanned.hiddenProbability(0));
    }

    private static Map<String, Double> enumerationGaps(
            Toy toy, PaperChain chain, Settings settings, ToDoubleFunction<PaperChain> forecast) {
        Network network = toy.network(SIX_TIES);
        Map<String, Double> exact = Enumeration.named(Enumeration.expectations(toy, SIX_TIES, settings));
        Supplier<Map<String, Double>> frequencies = () -> {
            double[] means = new double[exact.size()];
            for (int sweep = 0; sweep < 50; sweep++) {
                chain.sweep();
                Enumeration.add(
                        means, toy.labels(chain.state(), network.slots()), forecast.applyAsDouble(chain), 1.0 / 50);
            }
            return Enumeration.named(means);
        };
        return JointDistribution.gaps(() -> exact, frequencies, DRAWS / 8);
    }

    private PaperChain chain(Network network, Settings settings, int rowsPerStripe) {
        return PaperChains.create(network, settings, oneCommunity(network), 0, workers, rowsPerStripe);
    }

    private PaperChain blindToTheFuture(Network network, Settings settings) {
        PaperState state = state(network, settings);
        return new PaperChain(
                state, new GibbsScan(state, new MtvGibbsPrior(state, (weight, step, later) -> 1)), () -> false);
    }

    private PaperChain movesAlone(Network network, Settings settings) {
        PaperState state = state(network, settings);
        boolean mti = settings.sampler() == Sampler.MTI;
        LabelPrior prior =
                mti ? new MtiPrior(state, network.nodeCount()) : new MtvGibbsPrior(state, ForwardFactor::exact);
        Scan seatOnly = new Scan() {
            @Override
            public void run(TableCounts tables) {
                seat(tables);
            }

            @Override
            public void seat(TableCounts tables) {
                prior.recount();
                prior.seat(tables);
            }
        };
        return new PaperChain(state, seatOnly, new Moves(state, network, mti ? new MtiUrn(state) : new MtvUrn(state)));
    }

    private PaperState state(Network network, Settings settings) {
        return new PaperState(network, settings, oneCommunity(network), capacity -> 0, new Variates(1, 0), workers);
    }

    private static Partition oneCommunity(Network network) {
        return new Partition(new int[network.slots().size()], 1);
    }

    private static void assertSmall(Map<String, Double> gaps) {
        assertThat(gaps).allSatisfy((name, gap) -> assertThat(gap).as(name).isLessThan(LIMIT));
    }
}
