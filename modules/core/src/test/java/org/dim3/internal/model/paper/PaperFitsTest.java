package org.dim3.internal.model.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.dim3.core.Hyperparameter;
import org.dim3.core.InputException;
import org.dim3.core.Level;
import org.dim3.core.Progress;
import org.dim3.core.Sampler;
import org.dim3.core.Settings;
import org.dim3.internal.model.chain.PairChain;
import org.dim3.internal.model.chain.Partition;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.generate.PaperCase;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.NetworkBuilder;
import org.dim3.internal.model.numerics.Variates;
import org.dim3.internal.model.run.Effort;
import org.dim3.internal.model.run.Fitter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a whole run makes of the paper's samplers: their start, their lengths and the communities that they report. */
class PaperFitsTest {
    private static final Settings GIBBS =
            Settings.defaults().withSampler(Sampler.MTV_GIBBS).withChains(1);

    /** The observed ties form three groups. The hidden pairs are either all empty, or would make one of the last two. */
    @ParameterizedTest
    @CsvSource({"MTV_GIBBS, 0", "MTV_GIBBS, 3", "MTV_SLICE, 0", "MTI, 0", "MTI, 3"})
    void heldOutPairsReachNeitherTheStartNorTheChains(Sampler sampler, int communities) {
        int[] sources = IntStream.range(0, 36).map(pair -> 6 + pair / 6).toArray();
        int[] targets = IntStream.range(0, 36).map(pair -> 12 + pair % 6).toArray();
        Settings settings =
                GIBBS.withSampler(sampler).withCommunities(communities).withSweeps(4);
        Network apart = network(18, 1, false, pair -> pair / 18 / 6 == pair % 18 / 6);
        Network joined = network(18, 1, false, pair -> pair / 18 < 6 == pair % 18 < 6);
        Fit one = Fitter.fit(apart, settings, sources, targets, Progress.NONE);
        Fit other = Fitter.fit(joined, settings, sources, targets, Progress.NONE);
        for (int quantity = 0; quantity < one.trace().names().size(); quantity++) {
            assertThat(other.trace().series(0, quantity)).isEqualTo(one.trace().series(0, quantity));
        }
        for (int pair = 0; pair < sources.length; pair++) {
            assertThat(other.predictions().orElseThrow().probability(pair))
                    .isEqualTo(one.predictions().orElseThrow().probability(pair));
        }
    }

    @Test
    void aDefaultRunFindsRolesThatShowOnlyTogether() {
        Network network = PaperCase.CASE3
                .generate(PaperCase.NODES, PaperCase.SNAPSHOTS, 2)
                .network();
        assertThat(Fitter.fit(network, GIBBS, Progress.NONE).memberships().communityCount())
                .isBetween(3, 4);
    }

    @Test
    void aSlowerSamplerGetsALongerRun() {
        Network network = PaperCase.CASE1
                .generate(PaperCase.NODES, PaperCase.SNAPSHOTS, 1)
                .network();
        assertThat(PaperChains.burnIn(network, GIBBS))
                .isLessThan(PaperChains.burnIn(network, GIBBS.withSampler(Sampler.MTI)))
                .isLessThanOrEqualTo(PaperChains.burnIn(network, GIBBS.withSampler(Sampler.MTV_SLICE)) / 3);
    }

    @Test
    void aDefaultRunOfManyHoursIsRefusedUnlessItsLengthIsGiven() {
        NetworkBuilder builder = NetworkBuilder.numbered(3500, 1, true);
        IntStream.range(1, 3500).forEach(node -> builder.addTie(node - 1, node, 0, 1));
        Network network = builder.build();
        Settings costly = GIBBS.withCommunities(200);
        assertThatThrownBy(Effort.of(network, costly)::requireFits)
                .isInstanceOf(InputException.class)
                .hasMessageContaining("hours")
                .hasMessageContaining("--sweeps");
        assertThatCode(Effort.of(network, costly.withSweeps(5000))::requireFits).doesNotThrowAnyException();
    }

    @Test
    void weightsAsCountsAreRefused() {
        Network network = network(4, 1, true, pair -> true);
        assertThatThrownBy(() -> Fitter.fit(network, GIBBS.withWeightsAsCounts(true), Progress.NONE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Only the sparse sampler");
    }

    /** Three sides of five nodes, with the same ties in each of 20 snapshots. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void rolesOfSingleNodesAreFoldedIntoTheirSides(boolean directed) {
        Variates random = new Variates(1, 0);
        double[] draws = IntStream.range(0, 15 * 15)
                .mapToDouble(pair -> random.uniform())
                .toArray();
        Network network = network(15, 20, directed, pair -> pair / 15 / 5 == pair % 15 / 5 && draws[pair] < 0.75);
        PairChain folded = swept(network, GIBBS);
        PairChain fine = swept(network, GIBBS.withLevel(Level.FINE));
        assertThat(folded.trace()).isEqualTo(fine.trace());
        int[] sides = mainLabels(folded, network);
        assertThat(IntStream.of(mainLabels(fine, network)).distinct().count()).isGreaterThan(5);
        assertThat(IntStream.of(sides).distinct().count()).isEqualTo(3);
        for (int slot = 0; slot < sides.length; slot++) {
            assertThat(sides[slot]).isEqualTo(sides[slot - slot % 100]);
        }
        double density = (double) network.ties().size() / (3 * 20 * (directed ? 20 : 10));
        assertThat(IntStream.of(0, 100, 200)
                        .mapToDouble(slot -> folded.compatibility(sides[slot], sides[slot]))
                        .sum())
                .isCloseTo(3 * density, within(0.15));
        assertThat(folded.compatibility(sides[0], sides[100])).isLessThan(0.05);
    }

    private static PairChain swept(Network network, Settings settings) {
        try (Workers workers = new Workers(1, Progress.NONE)) {
            int[] nodes = IntStream.range(0, network.slots().size())
                    .map(network.slots()::node)
                    .toArray();
            PairChain chain = PaperChains.create(
                    network,
                    settings.withConcentration(Hyperparameter.fixed(0.1)),
                    new Partition(nodes, 15),
                    0,
                    workers);
            for (int sweep = 0; sweep < 100; sweep++) {
                // A folding that outlived its sweep would show at the end.
                chain.membership(0, new int[chain.labelBound()], new double[chain.labelBound()]);
                chain.sweep();
            }
            return chain;
        }
    }

    private static int[] mainLabels(PairChain chain, Network network) {
        int[] labels = new int[chain.labelBound()];
        double[] weights = new double[labels.length];
        int[] main = new int[network.slots().size()];
        for (int slot = 0; slot < main.length; slot++) {
            int heaviest = 0;
            double total = 0;
            for (int atom = 0, size = chain.membership(slot, labels, weights); atom < size; atom++) {
                heaviest = weights[atom] > weights[heaviest] ? atom : heaviest;
                total += weights[atom];
            }
            assertThat(total).isCloseTo(1, within(1e-12));
            main[slot] = labels[heaviest];
        }
        return main;
    }

    /** A pair is numbered as its source times the nodes, plus its target. Every node is always present. */
    private static Network network(int nodes, int snapshots, boolean directed, IntPredicate tied) {
        NetworkBuilder builder = NetworkBuilder.numbered(nodes, snapshots, directed);
        for (int snapshot = 0; snapshot < snapshots; snapshot++) {
            for (int pair = 0; pair < nodes * nodes; pair++) {
                int source = pair / nodes;
                int target = pair % nodes;
                builder.addPresence(source, snapshot);
                if ((directed ? source != target : source < target) && tied.test(pair)) {
                    builder.addTie(source, target, snapshot, 1);
                }
            }
        }
        return builder.build();
    }
}
