package org.dim3.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;

class TimedNetworkTest {
    private static final Result RESULT =
            clubs(TimedNetwork.undirected(), year -> 2020 + year).fit(Settings.defaults());

    @Test
    void membershipsAreReadByIdAndTime() {
        int first = RESULT.overallCommunity("p1").orElseThrow();
        int second = RESULT.overallCommunity("p15").orElseThrow();
        Membership moved = RESULT.membershipAt("p0", 2022).orElseThrow();

        assertThat(RESULT.communityCount()).isEqualTo(2);
        assertThat(RESULT.nodes()).hasSize(20).isSorted();
        assertThat(RESULT.snapshots()).extracting(Period::label).containsExactly("2020", "2021", "2022");
        assertThat(RESULT.membership("p0", 1).orElseThrow().community()).isEqualTo(first);
        assertThat(moved.community()).isEqualTo(second).isNotEqualTo(first);
        assertThat(moved.weights().keySet()).first().isEqualTo(second);
        assertThat(moved.weight(1) + moved.weight(2)).isCloseTo(1, within(0.01));
        assertThat(RESULT.switches("p0")).isEqualTo(1);
        assertThat(RESULT.membership("p19", 2)).isEmpty();
        assertThat(RESULT.membershipAt("p0", 2021.5)).isEmpty();
        assertThat(RESULT.verdict()).endsWith(".");
    }

    @Test
    void anyPairHasAProbabilityUpToOneSnapshotAhead() {
        assertThat(RESULT.compatibility(1, 1)).isGreaterThan(5 * RESULT.compatibility(1, 2));
        assertThat(RESULT.tieProbability("p1", "p2", 4)).isGreaterThan(3 * RESULT.tieProbability("p1", "p15", 4));
        assertThat(RESULT.tieProbability("p19", "p18", 2)).isZero();
        assertThat(RESULT.tieProbability("p1", "p1", 2)).isZero();
        assertThat(RESULT.heldOut()).isEmpty();
    }

    @Test
    void datesAreCutIntoWindowsAndHeldOutPairsAreScored() {
        IntToDoubleFunction june =
                year -> Instant.parse(2020 + year + "-06-15T00:00:00Z").toEpochMilli();
        Result result = clubs(TimedNetwork.undirected().useDates(ZoneOffset.UTC), june)
                .addPresence("loner", june.applyAsDouble(2), Double.POSITIVE_INFINITY)
                .fit(Settings.defaults().withWindow("1y").withHoldOut(0.1));

        Period second = result.snapshots().get(1);
        assertThat(second.start())
                .isEqualTo((double) Instant.parse("2021-01-01T00:00:00Z").toEpochMilli());
        assertThat(result.snapshotAt(second.end() - 1)).hasValue(second.number());
        assertThat(result.snapshotAt(second.end())).hasValue(3);
        assertThat(result.membership("loner", 2)).isEmpty();
        assertThat(result.membership("loner", 3)).isPresent();
        assertThat(result.heldOut().orElseThrow().auc().orElseThrow()).isGreaterThan(0.9);
    }

    @Test
    void mistakesAreNamed() {
        assertThatThrownBy(() -> RESULT.membership("p0", 0)).hasMessageContaining("from 1 to 3");
        assertThatThrownBy(() -> RESULT.tieProbability("p0", "p1", 5)).hasMessageContaining("from 1 to 4");
        assertThatThrownBy(() -> RESULT.membershipAt("nobody", 0)).hasMessageContaining("'nobody'");
        assertThatThrownBy(() -> TimedNetwork.directed().addTie("a", "b", Double.NaN))
                .isInstanceOf(InputException.class);
        assertThatThrownBy(() -> TimedNetwork.directed().addTie("a", "b", 2, 1, 1))
                .isInstanceOf(InputException.class);
        assertThatThrownBy(() -> TimedNetwork.directed().fit(Settings.defaults()))
                .hasMessageContaining("no nodes");
    }

    /** Two cliques of ten over three years. p0 changes club in the last, and p19 misses the second. */
    private static TimedNetwork clubs(TimedNetwork network, IntToDoubleFunction time) {
        for (int year = 0; year < 3; year++) {
            for (int target = 0; target < (year == 1 ? 19 : 20); target++) {
                for (int source = 0; source < target; source++) {
                    if ((source == 0 && year == 2 ? 1 : source / 10) == target / 10) {
                        network.addTie("p" + source, "p" + target, time.applyAsDouble(year));
                    }
                }
            }
        }
        return network;
    }
}
