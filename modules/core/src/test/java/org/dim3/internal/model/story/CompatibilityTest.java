package org.dim3.internal.model.story;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.dim3.core.Progress;
import org.dim3.internal.model.fit.Compatibility;
import org.dim3.internal.model.fit.TieRates;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.NetworkBuilder;
import org.junit.jupiter.api.Test;

class CompatibilityTest {
    private final Paths paths = new Paths().add(4, "a").add(2, "b").add(2, "c");

    @Test
    void onlyPairsThatAreStatedOrTiedAreListed() {
        Compatibility found = observed(network());

        assertThat(found.partners(0)).containsExactly(0, 1);
        assertThat(found.partners(2)).containsExactly(2);
        assertThat(found.probability(0, 0)).isEqualTo(0.4);
        assertThat(found.observed(0, 0)).isEqualTo(2.0 / 6);
        assertThat(found.observed(1, 0)).isEqualTo(1.0 / 8);
        assertThat(found.observed(0, 2)).isZero();
    }

    @Test
    void twoModesCountOnlyPairsThatCanBeTied() {
        Compatibility found = observed(network().withSecondMode(node -> node != 0));

        assertThat(found.observed(0, 0)).isEqualTo(2.0 / 3);
        assertThat(found.observed(0, 1)).isEqualTo(1.0 / 2);
    }

    @Test
    void fullMembersTieAtTheRateThatIsObserved() {
        Paths halves = new Paths().add(30, "a").add(30, "b");
        NetworkBuilder builder = halves.builder();
        IntStream.range(0, 30).forEach(node -> builder.addTie(node % 15, 30 + node, 0, 1));
        IntStream.range(0, 15).forEach(node -> builder.addTie(node, 15 + node, 0, 1));
        Network oneMode = builder.build();

        assertThat(rates(halves, oneMode).probability(0, 0)).isCloseTo(15.0 / 435, within(0.001));
        assertThat(rates(halves, oneMode).probability(1, 0)).isCloseTo(30.0 / 900, within(0.001));
        Compatibility twoMode = rates(halves, oneMode.withSecondMode(node -> node >= 15));
        assertThat(twoMode.probability(0, 0)).isCloseTo(15.0 / 225, within(0.002));
        assertThat(twoMode.probability(0, 1)).isCloseTo(30.0 / 450, within(0.002));
    }

    @Test
    void manySeparateCommunitiesListOnlyThemselves() {
        Paths many = new Paths();
        IntStream.range(0, 300).forEach(piece -> many.add(2, String.valueOf((char) ('a' + piece))));
        NetworkBuilder builder = many.builder();
        IntStream.range(0, 300).forEach(piece -> builder.addTie(2 * piece, 2 * piece + 1, 0, 1));
        Compatibility found = rates(many, builder.build());

        assertThat(found.partners(200)).containsExactly(200);
        assertThat(found.observed(200, 200)).isOne();
        assertThat(found.probability(200, 200)).isGreaterThan(0.5);
    }

    private static Compatibility rates(Paths paths, Network network) {
        try (Workers workers = new Workers(1, Progress.NONE)) {
            return TieRates.of(network, paths.memberships(network), workers);
        }
    }

    private Network network() {
        NetworkBuilder builder = paths.builder();
        for (int other : new int[] {1, 2, 4}) {
            builder.addTie(0, other, 0, 1);
        }
        return builder.build();
    }

    private Compatibility observed(Network network) {
        return new Compatibility.Builder(3).set(0, 0, 0.4, 0.1).build().observedIn(network, paths.memberships(network));
    }
}
