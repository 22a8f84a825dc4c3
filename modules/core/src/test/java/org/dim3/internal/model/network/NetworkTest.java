package org.dim3.internal.model.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NetworkTest {
    @Test
    void aRepeatedTieCountsOnceWithTheSummedWeight() {
        NetworkBuilder builder = NetworkBuilder.numbered(3, 1, false);
        builder.addTie(0, 2, 0, 0.5);
        builder.addTie(1, 0, 0, 7);
        builder.addTie(2, 0, 0, 2);
        Network network = builder.build();
        assertThat(network.ties().size()).isEqualTo(2);
        assertThat(network.weight(network.ties().indexOf(0, 1))).isEqualTo(7);
        assertThat(network.weight(network.ties().indexOf(0, 2))).isEqualTo(2.5);
    }

    @Test
    void aPieceKeepsOnlyTheHiddenPairsInsideIt() {
        NetworkBuilder builder = NetworkBuilder.numbered(7, 1, false);
        IntStream.of(0, 1, 2, 4, 5).forEach(node -> builder.addTie(node, node + 1, 0, 1));
        Network network = builder.build().hiding(new int[] {0, 0}, new int[] {3, 6});
        Pairs hidden = new Components(network).piece(0).network().hidden();
        assertThat(hidden.size()).isOne();
        assertThat(hidden.indexOf(0, 3)).isZero();
    }
}
