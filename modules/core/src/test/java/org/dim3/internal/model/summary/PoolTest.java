package org.dim3.internal.model.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dim3.internal.model.chain.ScriptedChain;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.fit.Story;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.NetworkBuilder;
import org.dim3.internal.model.story.Stories;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PoolTest {
    private static final int NODES = 12;
    private static final Network NETWORK = network();

    @Test
    void labelsThatSwapWithinAndBetweenChainsAreAligned() {
        Draws first = draws(node -> node < 8 ? 0 : 1, node -> node < 8 ? 1 : 0);
        Draws second = draws(node -> node < 8 ? 2 : 0, node -> node < 7 ? 1 : 2);

        Memberships pooled = pool(first, second).leads(0).memberships();

        assertThat(pooled.sizes(0)).containsExactly(8, 4);
        assertThat(pooled.certainty(0)).isEqualTo(1);
        assertThat(pooled.certainty(7)).isEqualTo(0.75);
    }

    @Test
    void aChainThatDissentsCounts() {
        Pool pool = pool(draws(node -> node % 2), draws(node -> node / 6), draws(node -> 1 - node / 6));
        Memberships pooled = pool.leads(0).memberships();

        assertThat(pool.agreement()).isEqualTo(0.5);
        assertThat(IntStream.range(0, NODES)
                        .mapToDouble(pooled::certainty)
                        .average()
                        .orElseThrow())
                .isCloseTo(5.0 / 6, within(1e-6));
    }

    @Test
    void doubtAboutTheNumberOfCommunitiesLowersTheCertainty() {
        Memberships pooled = pool(
                        draws(node -> node < 8 ? 0 : 1),
                        draws(node -> node < 8 ? 0 : 1),
                        draws(node -> node < 8 ? 0 : 1),
                        draws(node -> node < 3 ? 2 : node < 8 ? 0 : 1))
                .leads(0)
                .memberships();

        assertThat(pooled.certainty(0)).isEqualTo(0.75);
        assertThat(pooled.certainty(4)).isEqualTo(1);
    }

    @Test
    void whatACrumbHeldIsARemainderAndGoesToNobody() {
        IntUnaryOperator apart = node -> node == 0 ? 2 : node / 6;
        Memberships pooled = pool(draws(apart, node -> node / 6)).leads(0).memberships();

        assertThat(pooled.communityCount()).isEqualTo(2);
        assertThat(pooled.certainty(0)).isEqualTo(0.5);
        assertThat(pooled.weightOf(0, pooled.main(0))).isEqualTo(0.5);
        assertThat(pooled.remainder(0)).isEqualTo(0.5);
    }

    @Test
    void aCommunityWithRealWeightIsKeptThoughItIsNobodysMainOne() {
        Memberships pooled = pool(draws(node -> node / 6, node -> node / 6, node -> node % 3 == 0 ? 2 : node / 6))
                .leads(0)
                .memberships();

        assertThat(pooled.sizes(0)).containsExactly(6, 6, 0);
    }

    @Test
    void aDoubtfulPairTakesTheColourOfACommunityThatItTiesTo() {
        NetworkBuilder builder = NetworkBuilder.numbered(NODES, 1, false);
        IntStream.range(1, NODES).filter(node -> node != 4).forEach(node -> builder.addTie(node - 1, node, 0, 1));
        Network paths = builder.build();
        IntUnaryOperator astray = node -> node < 4 || node >= 10 ? 0 : 1;
        Pool pool =
                new Pool(paths, List.of(draws(astray, astray, node -> node < 4 ? 0 : 1)), false, List.of(), new int[0]);
        Memberships found = pool.connectedLeads(0).memberships();

        assertThat(found.main(11)).isEqualTo(found.main(9));
        assertThat(found.certainty(11)).isCloseTo(1.0 / 3, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"4, 1, 3", "3, 0, 0"})
    void aSplitAndItsMoversAreToldOnlyIfNearlyAllChainsSeeThem(int chainsThatSee, int events, int movers) {
        Story story =
                story(chainsThatSee, slot -> slot < 24 ? 0 : slot >= 36 && slot % 4 >= 2 ? 2 : 1, slot -> slot / 24);
        assertThat(story.events()).hasSize(events);
        assertThat(story.movers()).hasSize(movers);
    }

    @Test
    void doubtAboutACommunityDoesNotHideASureMove() {
        // Node 0 leaves in every chain, but the chains differ on the other members of its new community.
        IntUnaryOperator together = slot -> slot >= 24 || slot == 2 || slot == 3 ? 1 : 0;
        Story story = story(2, together, slot -> slot >= 36 ? 0 : together.applyAsInt(slot));
        assertThat(story.movers())
                .singleElement()
                .satisfies(mover -> assertThat(mover.node()).isZero());
    }

    /** Four snapshots, and four chains of which so many are in the first state and the rest in the second. */
    private static Story story(int inFirst, IntUnaryOperator first, IntUnaryOperator second) {
        NetworkBuilder builder = NetworkBuilder.numbered(NODES, 4, false);
        IntStream.range(0, 4 * NODES).forEach(slot -> builder.addPresence(slot / 4, slot % 4));
        Network network = builder.build();
        List<Draws> chains = Stream.generate(() -> new Draws(network)).limit(4).collect(Collectors.toList());
        for (int chain = 0; chain < chains.size(); chain++) {
            IntUnaryOperator state = chain < inFirst ? first : second;
            chains.get(chain).add(new ScriptedChain((slot, sweep) -> state.applyAsInt(slot), sweep -> 0));
        }
        return Stories.of(
                network,
                new Pool(network, chains, true, List.of(), new int[0]).leads(0).memberships());
    }

    private static Pool pool(Draws... chains) {
        return new Pool(NETWORK, List.of(chains), false, List.of(), new int[0]);
    }

    private static Network network() {
        NetworkBuilder builder = NetworkBuilder.numbered(NODES, 1, false);
        IntStream.range(0, NODES).forEach(node -> builder.addPresence(node, 0));
        return builder.build();
    }

    private static Draws draws(IntUnaryOperator... states) {
        Draws draws = new Draws(NETWORK);
        Arrays.stream(states)
                .map(state -> new ScriptedChain((slot, sweep) -> state.applyAsInt(slot), sweep -> 0))
                .forEach(draws::add);
        return draws;
    }
}
