package org.dim3.internal.benchmarks.peers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.dim3.internal.model.generate.Generated;
import org.dim3.internal.model.generate.Planted;
import org.dim3.internal.model.network.Network;
import org.junit.jupiter.api.Test;

class ScoresTest {
    private final Generated truth = Planted.DRIFT.generate(200, 2, 1);
    private final int[] groups = truth.partition().toArray();

    @Test
    void nmiIgnoresNamesButNotAChangeOfName() {
        Network network = truth.network();

        assertThat(new Labelling(network, slot -> 100 - groups[slot], 0).nmi(groups))
                .isCloseTo(1, within(1e-12));
        assertThat(new Labelling(network, slot -> 0, 0).nmi(groups)).isCloseTo(0, within(1e-12));
        // Eight groups hold three bits, and the snapshot adds a fourth.
        assertThat(new Labelling(
                                network,
                                slot -> 2 * groups[slot] + network.slots().snapshot(slot),
                                0)
                        .nmi(groups))
                .isCloseTo(6 / 7.0, within(0.01));
    }

    @Test
    void modularityRunsOnTheSummedGraph() {
        assertThat(Peers.modularity(truth.network()).orElseThrow().nmi(groups)).isBetween(0.6, 0.99);
    }
}
