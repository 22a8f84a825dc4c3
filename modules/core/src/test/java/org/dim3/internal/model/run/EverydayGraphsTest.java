package org.dim3.internal.model.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.dim3.core.InputException;
import org.dim3.core.Level;
import org.dim3.core.Modes;
import org.dim3.core.Settings;
import org.dim3.core.Structure;
import org.dim3.internal.model.diagnostics.Verdict;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.fit.Run;
import org.dim3.internal.model.generate.Generated;
import org.dim3.internal.model.generate.Planted;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.NetworkBuilder;
import org.dim3.internal.model.numerics.Variates;
import org.junit.jupiter.api.Test;

/** What the defaults make of ties that last, weights, two modes, hubs and separate pieces. */
class EverydayGraphsTest {
    private final Variates random = new Variates(1, 0);

    @Test
    void survivalIsFittedAndDoesNotBreakCommunitiesUp() {
        Generated truth = Planted.LASTING.generate(400, 8, 1);
        Fit fit = Fits.quick(truth.network());
        double[] survival = fit.trace().series(0, fit.trace().names().indexOf("survival"));

        assertThat(fit.memberships().majorCount()).isEqualTo(4);
        assertThat(Arrays.stream(survival).average().orElseThrow()).isCloseTo(0.8, within(0.03));
    }

    @Test
    void tiesThatComeAndGoAmongFixedFriendsAreNoStructure() {
        double[] friendship = IntStream.range(0, 150 * 150)
                .mapToDouble(pair -> random.uniform())
                .toArray();
        Network network = Fits.network(
                150,
                10,
                (one, other, snapshot) -> friendship[one * 150 + other] < 0.06 && random.uniform() < 0.4 ? 1 : 0);

        assertThat(Fits.quick(network).memberships().majorCount()).isOne();
    }

    @Test
    void weightsAloneCanShowTheGroupsAndTheirUnitChangesNothing() {
        Fit small = Fits.quick(weighted(1e-3, 3));
        Fit large = Fits.quick(weighted(7e9, 3));

        assertThat(small.run().has(Run.Trait.WEIGHTS)).isTrue();
        assertThat(mains(small)).isEqualTo(mains(large));
        assertThat(small.memberships().sizes(0)).containsExactly(15, 15, 15);
        assertThat(small.trace().series(0, 2)).isEqualTo(large.trace().series(0, 2));
    }

    @Test
    void weightsThatShowNothingAreNotUsed() {
        Fit fit = Fits.quick(weighted(100, 1));

        assertThat(fit.memberships().communityCount()).isOne();
        assertThat(fit.run().has(Run.Trait.WEIGHTS)).isFalse();
    }

    @Test
    void countsThatOnlyFollowHowBusyTheNodesAreShowNoGroups() {
        double[] busy = IntStream.range(0, 120)
                .mapToDouble(node -> Math.exp(0.8 * random.normal()))
                .toArray();
        Network network = Fits.network(120, 1, (one, other, snapshot) -> random.poisson(2 * busy[one] * busy[other]));

        assertThat(Fits.quick(network).memberships().majorCount()).isOne();
    }

    @Test
    void rowsThatRepeatByChanceTowardsHubsShowNoGroups() {
        double[] fame = IntStream.rangeClosed(1, 500)
                .mapToDouble(rank -> Math.pow(rank, -1.2))
                .toArray();
        double total = Arrays.stream(fame).sum();
        NetworkBuilder builder = NetworkBuilder.numbered(fame.length, 5, true);
        for (int row = 0; row < 12_500; row++) {
            int source = random.below(fame.length);
            int target = random.pick(fame, fame.length, total);
            if (source != target) {
                builder.addTie(source, target, row % 5, 1);
            }
        }
        assertThat(Fits.quick(builder.build()).memberships().majorCount()).isOne();
    }

    @Test
    void aTwoModeCommunityHoldsBothKindsOfNode() {
        Network network = Fits.network(
                90,
                1,
                (one, other, snapshot) ->
                        one < 60 && other >= 60 && random.uniform() < (one % 3 == other % 3 ? 0.7 : 0.03) ? 1 : 0);
        Fit fit = Fits.quick(network);

        assertThat(fit.run().has(Run.Trait.TWO_MODE)).isTrue();
        assertThat(fit.memberships().sizes(0)).containsExactly(30, 30, 30);
        assertThat(fit.memberships().main(0)).isEqualTo(fit.memberships().main(60));
        assertThat(fit.tieModel().probability(0, 3, 0)).isLessThan(0.05);
    }

    @Test
    void twoModesAreRefusedWhereTheTiesDenyThem() {
        assertThatThrownBy(() -> Fits.of(weighted(1, 1), Settings.defaults().withModes(Modes.TWO)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("two kinds");
    }

    @Test
    void hubsKeepTheirAudiences() {
        Network network = Fits.network(
                400,
                1,
                (one, other, snapshot) ->
                        one == other % 4 || random.uniform() < (one < 4 ? 0.03 : one % 4 == other % 4 ? 0.003 : 0)
                                ? 1
                                : 0);
        Fit fit = Fits.quick(network);

        assertThat(fit.run().structure()).isEqualTo(Structure.COMMUNITIES);
        assertThat(Arrays.copyOf(mains(fit), 4)).containsExactlyInAnyOrder(0, 1, 2, 3);
    }

    @Test
    void everySeparateTriangleIsACommunityHoweverMany() {
        NetworkBuilder builder = NetworkBuilder.numbered(9000, 1, false);
        IntStream.range(0, 9000).forEach(node -> builder.addTie(node, node / 3 * 3 + (node + 1) % 3, 0, 1));
        Fit fit = Fits.quick(builder.build());

        assertThat(fit.memberships().sizes(0)).hasSize(3000).containsOnly(3);
        assertThat(fit.memberships().majorCount()).isZero();
        assertThat(Verdict.of(fit).status()).isEqualTo(Verdict.Status.SMALL_PIECES);
    }

    @Test
    void piecesShareNoCommunityAndANodeWithNoTieIsUncertain() {
        NetworkBuilder builder = NetworkBuilder.numbered(43, 1, false);
        for (int pair = 0; pair < 42 * 42; pair++) {
            if (pair / 42 < pair % 42 && pair / 42 / 10 == pair % 42 / 10) {
                builder.addTie(pair / 42, pair % 42, 0, 1);
            }
        }
        builder.addTie(0, 10, 0, 1);
        builder.addPresence(42, 0);
        Memberships found = Fits.quick(builder.build()).memberships();

        assertThat(found.sizes(0)).containsExactly(10, 10, 10, 10, 2, 1);
        assertThat(found.majorCount()).isEqualTo(4);
        assertThat(found.certainty(42)).isLessThanOrEqualTo(0.25);
    }

    @Test
    void noiseCanBeDescribedOnRequest() {
        Network noise = Planted.NOISE.generate(150, 2, 1).network();
        Fit fit = Fits.of(noise, Settings.defaults().withDescriptive(true).withSweeps(10));

        assertThat(Verdict.of(fit).status()).isEqualTo(Verdict.Status.DESCRIPTIVE);
        assertThat(fit.memberships().majorCount()).isBetween(3, 12);
        assertThat(IntStream.range(0, 300)
                        .mapToDouble(fit.memberships()::certainty)
                        .average()
                        .orElseThrow())
                .isLessThan(0.7);
    }

    @Test
    void aSnapshotInWhichEveryoneMixesMovesNobody() {
        Network network = Fits.network(
                100,
                5,
                (one, other, snapshot) -> random.uniform()
                                < (snapshot == 2
                                        ? ((one + 10) / 20 == (other + 10) / 20 ? 0.25 : 0.1)
                                        : one / 20 == other / 20 ? 0.6 : 0.02)
                        ? 1
                        : 0);
        Fit fit = Fits.quick(network);

        assertThat(fit.memberships().communityCount()).isEqualTo(5);
        assertThat(fit.story().movers()).isEmpty();
    }

    @Test
    void oneRunGivesTheGroupsInsideEachCommunityAndTheObservedShares() {
        Network network = Fits.network(
                120,
                1,
                (one, other, snapshot) -> one / 20 == other / 20
                                || (one / 40 == other / 40 ? (one + other) % 3 == 0 : one % 40 + other % 40 == 0)
                        ? 1
                        : 0);
        Fit fit = Fits.of(network, Settings.defaults().withLevel(Level.COARSE).withSweeps(20));

        assertThat(fit.memberships().parents()).containsExactly(0, 0, 1, 1, 2, 2);
        assertThat(fit.compatibility().observed(0, 1)).isEqualTo(1.0 / (40 * 40));
    }

    /** Every pair is tied. Nodes differ in how heavy their ties are, and ties inside a group are so many times heavier. */
    private static Network weighted(double unit, double inside) {
        Variates noise = new Variates(2, 0);
        return Fits.network(
                45,
                2,
                (one, other, snapshot) -> unit
                        * (1 + one % 7)
                        * (1 + other % 7)
                        * (one % 3 == other % 3 ? inside : 1)
                        * Math.exp(noise.normal() / 2));
    }

    private static int[] mains(Fit fit) {
        return IntStream.range(0, fit.network().slots().size())
                .map(fit.memberships()::main)
                .toArray();
    }
}
