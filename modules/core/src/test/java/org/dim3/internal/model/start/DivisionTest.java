package org.dim3.internal.model.start;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.dim3.core.Progress;
import org.dim3.internal.model.generate.Generated;
import org.dim3.internal.model.generate.Planted;
import org.dim3.internal.model.likelihood.Observations;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.NetworkBuilder;
import org.junit.jupiter.api.Test;

class DivisionTest {
    @Test
    void theContactsOfTheTiesAreThoseThatTheRatesWereFittedTo() {
        for (int seed = 1; seed <= 12; seed++) {
            Generated truth = Planted.LASTING.generate(60, 4, seed);
            Division fitted = none(truth.network()).relabelled(truth.partition().toArray());
            for (Division division : List.of(none(truth.network()), fitted)) {
                Affinities recounted = division.sketch(division.labels.clone()).affinities;
                assertThat(recounted.expected).isCloseTo(division.affinities.expected, withinPercentage(0.01));
            }
        }
    }

    @Test
    void aGroupThatOnlyInheritsALabelGetsItsOwn() {
        // Nodes 0 to 4 leave the label that nodes 5 to 9 later take; nobody carries it across.
        NetworkBuilder builder = NetworkBuilder.numbered(30, 4, false);
        IntStream.range(0, 29 * 4).forEach(cell -> builder.addTie(cell / 4, cell / 4 + 1, cell % 4, 1));
        int[] labels = IntStream.range(0, 30 * 4)
                .map(slot -> slot % 4 == 3 * (slot / 20) ? 0 : 1)
                .toArray();
        Division shared = none(builder.build()).relabelled(labels);
        assertThat(shared.count).isEqualTo(2);
        assertThat(Continuity.of(shared, shared).count).isEqualTo(3);
    }

    @Test
    void aCommunityThatWasSplitOrJoinedIsNotUnchanged() {
        int[] earlier = IntStream.range(0, 200)
                .map(slot -> slot < 100 ? slot / 50 : slot < 160 ? 2 : 3)
                .toArray();
        int[] labels = IntStream.range(0, 200)
                .map(slot -> slot < 100 ? 0 : slot < 130 ? 1 : slot < 159 ? 2 : 3)
                .toArray();
        assertThat(Labels.unchanged(labels, earlier).stream()).containsExactly(3);
    }

    @Test
    void movingAPartOfALabelIsMoreThanJoining() {
        assertThat(Labels.onlyJoins(new int[] {0, 0, 0, 1}, new int[] {0, 0, 1, 2}))
                .isTrue();
        assertThat(Labels.onlyJoins(new int[] {0, 1, 1, 2}, new int[] {0, 0, 1, 2}))
                .isFalse();
    }

    @Test
    void weakEvidenceCountsOnlyIfMostSearchesFindIt() {
        assertThat(Start.isLone(5, 3, 0, 0)).isTrue();
        assertThat(Start.isLone(5, 3, 1, 0)).isFalse();
        assertThat(Start.isLone(50, 0, 0, 0)).isFalse();
    }

    static Division none(Network network) {
        try (Workers workers = new Workers(1, Progress.NONE)) {
            return Division.none(new Observations(network, false, workers));
        }
    }
}
