package org.dim3.internal.model.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.core.InputException;
import org.dim3.core.Progress;
import org.dim3.core.Settings;
import org.dim3.core.Structure;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.fit.Predictions;
import org.dim3.internal.model.fit.Run;
import org.dim3.internal.model.fit.TieModel;
import org.dim3.internal.model.generate.Planted;
import org.dim3.internal.model.machine.Memory;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Pairs;
import org.dim3.internal.model.numerics.Variates;
import org.junit.jupiter.api.Test;

class FitterTest {
    private static final Network NETWORK = Planted.CHURN.generate(150, 5, 3).network();
    private static final Settings SHORT = Settings.defaults().withSweeps(40);

    @Test
    void oneSeedGivesOneResultOnAnyNumberOfThreads() {
        List<Double> alone = weights(Fits.of(NETWORK, SHORT.withThreads(1)));

        assertThat(weights(Fits.of(NETWORK, SHORT.withThreads(3)))).isEqualTo(alone);
        assertThat(weights(Fits.of(NETWORK, SHORT.withSeed(2)))).isNotEqualTo(alone);
    }

    @Test
    void aDefaultRunStopsWhenItHasSettled() {
        Fit fit = Fits.of(NETWORK, Settings.defaults().withChains(2));

        assertThat(fit.run().stop()).isEqualTo(Run.Stop.SETTLED);
        assertThat(fit.run().chainsPooled()).isEqualTo(2);
        assertThat(fit.trace().sweep(fit.trace().draws() - 1))
                .isEqualTo(fit.run().sweeps());
    }

    @Test
    void communitiesAreNumberedLargestFirst() {
        Memberships found = Fits.of(NETWORK, SHORT).memberships();
        int[] sizes = new int[found.communityCount()];
        IntStream.range(0, found.slots().size()).forEach(slot -> sizes[found.main(slot)]--);

        assertThat(sizes).isSorted().doesNotContain(0);
    }

    @Test
    void heldOutPairsAreSeenByNothing() {
        Pairs ties = NETWORK.ties();
        int[] sources =
                IntStream.range(0, 100).map(pair -> ties.source(7 * pair)).toArray();
        int[] targets =
                IntStream.range(0, 100).map(pair -> ties.target(7 * pair)).toArray();
        Network without = NETWORK.hiding(sources, targets);

        Predictions asTies = Fitter.fit(NETWORK, SHORT, sources, targets, Progress.NONE)
                .predictions()
                .orElseThrow();
        Predictions asNonTies = Fitter.fit(without, SHORT, sources, targets, Progress.NONE)
                .predictions()
                .orElseThrow();

        assertThat(IntStream.range(0, 100).mapToDouble(asTies::probability).toArray())
                .isEqualTo(IntStream.range(0, 100)
                        .mapToDouble(asNonTies::probability)
                        .toArray());
        assertThat(asTies.logLikelihood()).isLessThan(asNonTies.logLikelihood());
        assertThat(asTies.auc()).isEmpty();
    }

    @Test
    void predictionsRankTiesFirstAndAddUpToAboutTheirNumber() {
        Predictions predictions =
                Fits.of(NETWORK, SHORT.withHoldOut(0.1)).predictions().orElseThrow();

        double expectedTies = IntStream.range(0, predictions.pairs().size())
                .mapToDouble(predictions::probability)
                .sum();
        assertThat(predictions.auc().orElseThrow()).isGreaterThan(0.8);
        assertThat(expectedTies / (0.1 * NETWORK.ties().size())).isCloseTo(1, within(0.2));
    }

    @Test
    void forecastsThatLastingTiesWillLast() {
        Network network =
                Fits.network(30, 5, (one, other, snapshot) -> one / 15 == other / 15 && (one + other) % 3 != 0 ? 1 : 0);

        TieModel model = Fits.of(network, SHORT).tieModel();

        assertThat(model.probability(0, 1, 5)).isGreaterThan(0.9);
        assertThat(model.probability(0, 3, 5)).isLessThan(0.1);
        assertThat(model.probability(0, 20, 5)).isLessThan(0.05);
    }

    @Test
    void aCancelEndsTheRun() {
        AtomicBoolean sampling = new AtomicBoolean();
        Progress progress = new Progress() {
            @Override
            public void report(String stage, double fraction) {
                sampling.set(fraction > 0.3);
            }

            @Override
            public boolean isCancelled() {
                return sampling.get();
            }
        };

        assertThatThrownBy(() -> Fitter.fit(NETWORK, SHORT.withSweeps(100_000_000), progress))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void refusesWhatCannotBeFitted() {
        assertThatThrownBy(() -> Fits.quick(Fits.network(3, 1, (one, other, snapshot) -> 0)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no ties");
        assertThatThrownBy(() -> Fits.of(NETWORK, SHORT.withCommunities(151)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("150 nodes");
        assertThatThrownBy(() -> Memory.require(1L << 50, "This run"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("gephi.conf");
    }

    @Test
    void anyTinyNetworkGivesFiniteResults() {
        Variates random = new Variates(5, 0);
        for (int trial = 0; trial < 150; trial++) {
            double density = random.uniform();
            Network network = Fits.network(
                    2 + random.below(9),
                    1 + random.below(4),
                    (one, other, snapshot) ->
                            other + snapshot == 1 || random.uniform() < density ? 1 + random.below(3) : 0);
            Settings settings = Settings.defaults()
                    .withSweeps(1 + random.below(12))
                    .withCommunities(random.below(3))
                    .withStructure(Structure.values()[random.below(3)])
                    .withWeightsAsCounts(trial % 2 == 0);

            Fit fit = Fits.of(network, settings);

            assertThat(weights(fit).stream().mapToDouble(weight -> weight).sum()
                            + IntStream.range(0, network.slots().size())
                                    .mapToDouble(fit.memberships()::remainder)
                                    .sum())
                    .isCloseTo(network.slots().size(), within(1e-4));
            assertThat(fit.compatibility().probability(0, 0)).isBetween(0.0, 1.0);
            assertThat(fit.tieModel().probability(0, 1, network.snapshotCount()))
                    .isBetween(0.0, 1.0);
            assertThat(fit.trace().series(0, 2)[0]).isFinite();
        }
    }

    private static List<Double> weights(Fit fit) {
        Memberships found = fit.memberships();
        return IntStream.range(0, found.first(found.slots().size()))
                .mapToObj(found::weight)
                .collect(Collectors.toList());
    }
}
