package org.dim3.internal.model.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.core.InputException;
import org.dim3.core.Settings;
import org.dim3.internal.model.dynamic.Labels;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.network.Covariate;
import org.dim3.internal.model.network.Earlier;
import org.dim3.internal.model.network.Knowledge;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.NetworkBuilder;
import org.dim3.internal.model.numerics.Variates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What signs, kinds of tie, attributes, fixed nodes and an earlier fit add to a division. */
class KnowledgeTest {
    private final Variates random = new Variates(1, 0);

    @Test
    void signsShowCampsThatWhoIsTiedDoesNot() {
        Network network = network(90, 1, (builder, one, other, snapshot) -> {
            if (random.uniform() < 0.15) {
                builder.addTie(one, other, snapshot, (one % 3 == other % 3) == (random.uniform() < 0.93) ? 1 : -1);
            }
        });
        assertThat(agreement(Fits.quick(network), slot -> slot % 3)).isGreaterThan(0.95);
        assertThat(Fits.of(network, Settings.defaults().withChains(2).withHoldOut(0.2))
                        .predictions()
                        .orElseThrow()
                        .signAuc()
                        .orElseThrow())
                .isGreaterThan(0.8);
    }

    @Test
    void aPieceWithOnlyHostileTiesIsFittedAndANetworkOfThemIsRefused() {
        Rule feud = (builder, one, other, snapshot) -> {
            if (one / 15 == other / 15) {
                builder.addTie(one, other, snapshot, one < 15 ? -1 : 1);
            }
        };
        assertThat(Fits.quick(network(30, 2, feud)).memberships().communityCount())
                .isEqualTo(2);
        assertThatThrownBy(() -> Fits.quick(network(15, 1, feud)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("hostile");
    }

    @Test
    void twoKindsEachShowHalfOfTheDivisionAndALargeBlindOneDoesNoHarm() {
        Fit fit = Fits.quick(network(120, 1, (builder, one, other, snapshot) -> {
            Map.of(
                            "advice",
                            one % 2 == other % 2 ? 0.16 : 0.01,
                            "lunch",
                            one / 60 == other / 60 ? 0.16 : 0.01,
                            "mail",
                            0.5)
                    .entrySet()
                    .stream()
                    .sorted(Map.Entry.comparingByKey())
                    .filter(kind -> random.uniform() < kind.getValue())
                    .forEach(kind -> builder.addTie(one, other, snapshot, 1, kind.getKey()));
        }));
        assertThat(agreement(fit, slot -> slot % 2 + slot / 60 * 2)).isGreaterThan(0.95);
        assertThat(IntStream.range(0, 120)
                        .mapToDouble(fit.memberships()::mixedness)
                        .average()
                        .orElseThrow())
                .isLessThan(0.15);
    }

    @Test
    void aRelatedAttributeHelpsAndUnrelatedOnesMakeNoCommunities() {
        Network faint = faint();
        int[] office = IntStream.range(0, 300)
                .map(slot -> random.uniform() < 0.8 ? slot % 3 : random.below(3))
                .toArray();
        int[] shoe = IntStream.range(0, 300).map(slot -> random.below(3)).toArray();
        assertThat(agreement(Fits.quick(with(faint, office)), slot -> slot % 3)).isGreaterThan(0.85);
        assertThat(agreement(Fits.quick(with(faint, shoe, shoe)), slot -> shoe[slot]))
                .isLessThan(0.5);
    }

    @Test
    void fixedNodesStayTogetherAndApartWhateverTheTiesSay() {
        Network network = Fits.network(40, 2, (one, other, snapshot) -> one / 10 == other / 10 ? 1 : 0);
        int[] names = IntStream.range(0, 80)
                .map(slot -> slot / 2 == 0 || slot / 2 == 10 ? 0 : slot / 2 == 1 ? 1 : -1)
                .toArray();
        Memberships found = Fits.quick(network.withKnowledge(Knowledge.NONE.withFixed(List.of("Elm", "Oak"), names)))
                .memberships();
        assertThat(new int[] {found.main(1), found.main(20), found.main(21)}).containsOnly(found.main(0));
        assertThat(found.main(2)).isEqualTo(found.main(3)).isNotEqualTo(found.main(0));
        assertThat(found.main(40)).isNotEqualTo(found.main(60));
    }

    @Test
    void aFreeNodeWithNoTieJoinsNoNamedCommunity() {
        Network network = network(21, 1, (builder, one, other, snapshot) -> {
            builder.addPresence(20, 0);
            if (one / 10 == other / 10) {
                builder.addTie(one, other, snapshot, 1);
            }
        });
        int[] names = IntStream.range(0, 21)
                .map(slot -> slot == 0 || slot == 10 ? slot / 10 : -1)
                .toArray();
        Memberships found = Fits.quick(network.withKnowledge(Knowledge.NONE.withFixed(List.of("Elm", "Oak"), names)))
                .memberships();
        assertThat(found.sizes(0)).containsExactly(10, 10, 1);
        assertThat(found.majorCount()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void continuingKeepsTheNumbersAndStillSeesTheNewSnapshot(boolean regroups) {
        IntBinaryOperator group =
                (node, snapshot) -> regroups && snapshot == 3 ? node % 4 : node < 10 ? 0 : node < 40 ? 1 : 2;
        Network network = Fits.network(
                100,
                4,
                (one, other, snapshot) -> random.uniform()
                                < (group.applyAsInt(one, snapshot) == group.applyAsInt(other, snapshot) ? 0.5 : 0.02)
                        ? 1
                        : 0);
        int[] before = IntStream.range(0, 400)
                .map(slot -> slot % 4 == 3 ? Earlier.NEW : group.applyAsInt(slot / 4, 0))
                .toArray();
        Earlier earlier = new Earlier("", List.of("", "", ""), before, BitSet.valueOf(new long[] {0b111}));
        Memberships found = Fits.quick(network.withKnowledge(Knowledge.NONE.withEarlier(earlier)))
                .memberships();
        assertThat(IntStream.range(0, 400).filter(slot -> slot % 4 < 3 && found.main(slot) != before[slot]))
                .isEmpty();
        assertThat(Arrays.stream(found.sizes(3)).filter(size -> size > 0).toArray())
                .containsExactly(regroups ? new int[] {25, 25, 25, 25} : new int[] {10, 30, 60});
    }

    private Network faint() {
        return Fits.network(
                300,
                1,
                (one, other, snapshot) ->
                        other == one + 3 || random.uniform() < (one % 3 == other % 3 ? 0.02 : 0.012) ? 1 : 0);
    }

    private static Network with(Network network, int[]... attributes) {
        return network.withKnowledge(Knowledge.NONE.withCovariates(Arrays.stream(attributes)
                .map(values -> new Covariate("attribute", network.slots(), 3, values, new double[0]))
                .collect(Collectors.toList())));
    }

    /** The share of slots that are right after matching the communities one to one. */
    private static double agreement(Fit fit, IntUnaryOperator truth) {
        Memberships found = fit.memberships();
        int[] matches = Labels.match(
                found.slots().size(), found::main, found.communityCount(), slot -> truth.applyAsInt(slot) + 1);
        return IntStream.range(0, found.slots().size())
                .map(slot -> matches[found.main(slot)] == truth.applyAsInt(slot) + 1 ? 1 : 0)
                .average()
                .orElseThrow();
    }

    private static Network network(int nodes, int snapshots, Rule rule) {
        NetworkBuilder builder = NetworkBuilder.numbered(nodes, snapshots, false);
        for (int pair = 0; pair < nodes * nodes * snapshots; pair++) {
            if (pair % nodes < pair / nodes % nodes) {
                rule.add(builder, pair % nodes, pair / nodes % nodes, pair / nodes / nodes);
            }
        }
        return builder.build();
    }

    private interface Rule {
        void add(NetworkBuilder builder, int one, int other, int snapshot);
    }
}
