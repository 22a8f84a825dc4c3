package org.dim3.internal.model.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.dim3.internal.model.chain.ScriptedChain;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.NetworkBuilder;
import org.junit.jupiter.api.Test;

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

    private static Pool pool(Draws... chains) {
        return new Pool(NETWORK, List.of(chains), List.of(), new int[0]);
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
