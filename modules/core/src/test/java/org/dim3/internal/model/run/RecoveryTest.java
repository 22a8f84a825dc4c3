package org.dim3.internal.model.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.dim3.core.Level;
import org.dim3.core.Settings;
import org.dim3.core.Structure;
import org.dim3.core.WeightUse;
import org.dim3.internal.model.fit.Event;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.fit.NotableNode;
import org.dim3.internal.model.generate.Generated;
import org.dim3.internal.model.generate.Planted;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.model.numerics.Variates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the defaults find in networks whose communities are known. */
class RecoveryTest {
    @ParameterizedTest
    @CsvSource({"DRIFT, COMMUNITIES", "CHURN, COMMUNITIES", "ROLES, ROLES"})
    void findsTheNumberTheStructureAndTheMembers(Planted kind, Structure structure) {
        Generated truth = kind.generate(320, 6, 1);

        Fit fit = Fits.quick(truth.network());

        assertThat(fit.memberships().majorCount()).isEqualTo(truth.communityCount());
        assertThat(fit.run().structure()).isEqualTo(structure);
        assertThat(Fits.accuracy(truth, fit.memberships(), slot -> true)).isGreaterThan(0.95);
    }

    @Test
    void certaintyMatchesHowOftenTheMainCommunityIsRight() {
        Generated truth = Planted.DRIFT.generate(1500, 8, 2);
        Memberships found = Fits.quick(truth.network()).memberships();
        IntPredicate doubtful = slot -> found.certainty(slot) > 0.6 && found.certainty(slot) < 0.95;

        double claimed = IntStream.range(0, found.slots().size())
                .filter(doubtful)
                .mapToDouble(found::certainty)
                .average()
                .orElseThrow();

        assertThat(Fits.accuracy(truth, found, doubtful)).isCloseTo(claimed, within(0.08));
    }

    @Test
    void overlapIsMixedMembershipAndNotMoreCommunities() {
        Generated truth = Planted.OVERLAP.generate(300, 5, 1);

        Fit fit = Fits.quick(truth.network());

        Slots slots = truth.network().slots();
        IntPredicate mixed = node -> truth.weight(slots.first(node), truth.main(slots.first(node))) < 1;
        long mixedNodes = IntStream.range(0, 300).filter(mixed).count();
        long rightBridges = fit.story().bridges().stream()
                .mapToInt(NotableNode::node)
                .filter(mixed)
                .count();
        assertThat(fit.memberships().communityCount()).isEqualTo(truth.communityCount());
        assertThat((double) rightBridges)
                .isGreaterThan(0.7 * mixedNodes)
                .isGreaterThan(0.9 * fit.story().bridges().size());
    }

    @Test
    void tellsOfASplitAMergeAndABirth() {
        Fit fit = Fits.quick(Planted.EVENTS.generate(400, 8, 1).network());

        assertThat(fit.story().events())
                .extracting(Event::kind)
                .containsExactly(Event.Kind.SPLIT, Event.Kind.MERGE, Event.Kind.BIRTH);
    }

    @Test
    void aGroupThatIsAwayForAWhileNeitherDiesNorIsReborn() {
        Fit fit = Fits.quick(Fits.network(
                24, 5, (one, other, snapshot) -> one / 8 == other / 8 && !(one < 8 && snapshot == 2) ? 1 : 0));

        assertThat(fit.memberships().communityCount()).isEqualTo(3);
        assertThat(fit.story().events()).isEmpty();
    }

    @Test
    void aPureNodeChangesSideAndIsNamedAsTheMover() {
        Fit fit = Fits.quick(Fits.network(
                20, 6, (one, other, snapshot) -> (one == 0 && snapshot >= 3 ? 1 : one / 10) == other / 10 ? 1 : 0));

        assertThat(fit.story().movers()).singleElement().satisfies(mover -> {
            assertThat(mover.node()).isZero();
            assertThat(mover.snapshot()).isEqualTo(3);
        });
    }

    @Test
    void noiseIsOneCommunityEvenWhenItsTiesLast() {
        Variates random = new Variates(1, 0);
        boolean[] lasting = new boolean[150 * 150];
        IntStream.range(0, lasting.length).forEach(pair -> lasting[pair] = random.uniform() < 0.05);

        assertThat(Fits.quick(Planted.NOISE.generate(1).network()).memberships().communityCount())
                .isOne();
        assertThat(Fits.quick(Fits.network(150, 10, (one, other, snapshot) -> lasting[one * 150 + other] ? 1 : 0))
                        .memberships()
                        .communityCount())
                .isOne();
    }

    @Test
    void countsRevealGroupsInACompleteGraph() {
        Network network = Fits.network(24, 2, (one, other, snapshot) -> one / 8 == other / 8 ? 12 : 1);

        assertThat(Fits.of(
                                network,
                                Settings.defaults()
                                        .withWeights(WeightUse.IGNORE)
                                        .withSweeps(40))
                        .memberships()
                        .communityCount())
                .isOne();
        assertThat(Fits.of(
                                network,
                                Settings.defaults().withWeightsAsCounts(true).withSweeps(40))
                        .memberships()
                        .communityCount())
                .isEqualTo(3);
    }

    @Test
    void levelsFollowNestedGroups() {
        Variates random = new Variates(1, 0);
        Network network = Fits.network(
                320,
                2,
                (one, other, snapshot) ->
                        random.uniform() < (one / 20 == other / 20 ? 0.7 : one / 40 == other / 40 ? 0.1 : 0.003)
                                ? 1
                                : 0);
        Settings settings = Settings.defaults().withSweeps(20).withChains(1);

        assertThat(Fits.of(network, settings.withLevel(Level.FINE))
                        .memberships()
                        .communityCount())
                .isEqualTo(16);
        assertThat(Fits.of(network, settings.withLevel(Level.COARSE))
                        .memberships()
                        .communityCount())
                .isEqualTo(8);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7})
    void aGivenNumberOfCommunitiesIsKept(int count) {
        Network network = Fits.network(30, 2, (one, other, snapshot) -> one / 10 == other / 10 ? 1 : 0);

        assertThat(Fits.of(network, Settings.defaults().withCommunities(count).withSweeps(100))
                        .memberships()
                        .communityCount())
                .isEqualTo(count);
    }

    @Test
    void theStructureCanBeForced() {
        Network roles = Planted.ROLES.generate(200, 3, 1).network();

        Fit fit = Fits.of(
                roles, Settings.defaults().withStructure(Structure.COMMUNITIES).withSweeps(10));

        assertThat(fit.run().structure()).isEqualTo(Structure.COMMUNITIES);
        assertThat(fit.run().candidates()).noneMatch(candidate -> candidate.structure() == Structure.ROLES);
    }
}
