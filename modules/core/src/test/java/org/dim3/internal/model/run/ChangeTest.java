package org.dim3.internal.model.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.fit.Run;
import org.dim3.internal.model.fit.TurningPoint;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.numerics.Variates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Changes that a default run must not miss. */
class ChangeTest {
    private final Variates random = new Variates(1, 0);

    @ParameterizedTest
    @ValueSource(ints = {1, 7})
    void everyoneRegroupsInTheSecondSnapshotOrTheLast(int turn) {
        IntBinaryOperator group = (node, snapshot) -> snapshot < turn ? node / 20 : node % 4;
        Fit fit = Fits.quick(planted(80, 8, group));
        Memberships found = fit.memberships();
        for (int slot = 0; slot < 80 * 8; slot++) {
            int founder = slot % 8 < turn ? slot / 8 / 20 * 20 : slot / 8 % 4;
            assertThat(found.main(slot)).isEqualTo(found.main(founder * 8 + slot % 8));
        }
        assertThat(Arrays.stream(found.sizes(turn)).filter(size -> size > 0)).containsExactly(20, 20, 20, 20);
        assertThat(fit.story().turningPoints())
                .extracting(TurningPoint::snapshot)
                .containsExactly(turn);
    }

    @Test
    void nodesThatTieToAnyoneAreUnalignedAndUnsure() {
        Network network = Fits.network(
                100,
                4,
                (one, other, snapshot) ->
                        random.uniform() < (other >= 80 ? 0.1 : one / 20 == other / 20 ? 0.5 : 0.01) ? 1 : 0);
        Memberships found = Fits.quick(network).memberships();
        assertThat(found.majorCount()).isEqualTo(4);
        assertThat(IntStream.range(320, 400)
                        .mapToDouble(found::certainty)
                        .average()
                        .orElseThrow())
                .isLessThan(0.5);
    }

    @Test
    void aRingAndATreeHaveOneModeAndNoCommunities() {
        for (Fits.Rule rule : List.<Fits.Rule>of(
                (one, other, snapshot) -> other == one + 1 || other - one == 59 ? 1 : 0,
                (one, other, snapshot) -> one == (other - 1) / 2 ? 1 : 0)) {
            Fit fit = Fits.quick(Fits.network(60, 1, rule));
            assertThat(fit.run().has(Run.Trait.TWO_MODE)).isFalse();
            assertThat(fit.memberships().communityCount()).isOne();
        }
    }

    private Network planted(int nodes, int snapshots, IntBinaryOperator group) {
        return Fits.network(
                nodes,
                snapshots,
                (one, other, snapshot) -> random.uniform()
                                < (group.applyAsInt(one, snapshot) == group.applyAsInt(other, snapshot) ? 0.6 : 0.02)
                        ? 1
                        : 0);
    }
}
