package org.dim3.internal.model.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntBinaryOperator;
import org.dim3.core.Settings;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.generate.Generated;
import org.dim3.internal.model.generate.Planted;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.numerics.Variates;
import org.junit.jupiter.api.Test;

/** Large networks get fewer chains and sweeps. */
class LargeNetworkTest {
    @Test
    void aShortRunFindsTheCommunitiesOnAnyNumberOfThreads() {
        Generated truth = Planted.LARGE.generate(4000, 10, 1);
        assertThat(truth.network().ties().size()).isGreaterThan(150_000);
        Fit alone = Fits.of(truth.network(), Settings.defaults().withThreads(1));
        Fit shared = Fits.of(truth.network(), Settings.defaults().withThreads(3));
        assertThat(alone.memberships().communityCount()).isEqualTo(truth.communityCount());
        assertThat(Fits.accuracy(truth, alone.memberships(), slot -> true)).isGreaterThan(0.99);
        assertThat(alone.trace().series(1, 2)).isEqualTo(shared.trace().series(1, 2));
        assertThat(alone.compatibility().probability(0, 1))
                .isEqualTo(shared.compatibility().probability(0, 1));
    }

    @Test
    void aSplitAndALateMergeAreSeenAmongManyCommunities() {
        Variates random = new Variates(1, 0);
        IntBinaryOperator group =
                (node, snapshot) -> node < 30 && snapshot >= 3 ? -1 : node / 60 == 2 && snapshot >= 5 ? 1 : node / 60;
        Network network = Fits.network(
                3300,
                7,
                (one, other, snapshot) -> random.uniform()
                                < (group.applyAsInt(one, snapshot) == group.applyAsInt(other, snapshot) ? 0.3 : 0.001)
                        ? 1
                        : 0);
        assertThat(Fits.of(network, Settings.defaults()).story().events())
                .extracting(event -> event.kind() + " " + event.snapshot())
                .containsExactly("SPLIT 3", "MERGE 5");
    }
}
