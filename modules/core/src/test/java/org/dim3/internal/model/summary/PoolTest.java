package org.dim3.internal.model.summary;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.dim3.core.Settings;
import org.dim3.internal.model.chain.Chain;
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

        Memberships pooled = new Pool(NETWORK, Settings.defaults(), List.of(first, second)).memberships();

        assertThat(pooled.sizes(0)).containsExactly(8, 4);
        assertThat(pooled.certainty(0)).isEqualTo(1);
        assertThat(pooled.certainty(7)).isEqualTo(0.75);
    }

    @Test
    void aChainInAnotherModeIsLeftOut() {
        Pool pool = new Pool(
                NETWORK,
                Settings.defaults(),
                List.of(draws(node -> node % 2), draws(node -> node / 6), draws(node -> 1 - node / 6)));

        assertThat(pool.chainsPooled()).isEqualTo(2);
        assertThat(pool.agreement()).isEqualTo(0.5);
        assertThat(pool.memberships().certainty(1)).isEqualTo(1);
    }

    @Test
    void aCrumbIsNotReported() {
        Memberships pooled =
                new Pool(NETWORK, Settings.defaults(), List.of(draws(node -> node == 0 ? 2 : node / 6))).memberships();

        assertThat(pooled.communityCount()).isEqualTo(2);
        assertThat(pooled.certainty(0)).isZero();
    }

    private static Network network() {
        NetworkBuilder builder = NetworkBuilder.numbered(NODES, 1, false);
        IntStream.range(0, NODES).forEach(node -> builder.addPresence(node, 0));
        return builder.build();
    }

    private static Draws draws(IntUnaryOperator... states) {
        Draws draws = new Draws(NETWORK);
        Arrays.stream(states).map(Still::new).forEach(draws::add);
        return draws;
    }

    /** A chain that stays in one pure state. */
    private static final class Still implements Chain {
        private final IntUnaryOperator labelOf;

        Still(IntUnaryOperator labelOf) {
            this.labelOf = labelOf;
        }

        @Override
        public void sweep() {}

        @Override
        public int labelBound() {
            return 3;
        }

        @Override
        public int membership(int slot, int[] labels, double[] weights) {
            labels[0] = labelOf.applyAsInt(slot);
            weights[0] = 1;
            return 1;
        }

        @Override
        public void tieShares(int snapshot, double[] shares) {
            Arrays.fill(shares, 1);
        }

        @Override
        public double compatibility(int from, int to) {
            return 0.5;
        }

        @Override
        public double hiddenProbability(int pair) {
            return 0.5;
        }

        @Override
        public List<String> traceNames() {
            return List.of();
        }

        @Override
        public double[] trace() {
            return new double[0];
        }
    }
}
