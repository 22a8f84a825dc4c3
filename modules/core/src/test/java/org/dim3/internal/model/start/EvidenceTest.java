package org.dim3.internal.model.start;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.dim3.internal.model.start.DivisionTest.none;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.dim3.core.Progress;
import org.dim3.core.Structure;
import org.dim3.internal.model.generate.Generated;
import org.dim3.internal.model.generate.Planted;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.NetworkBuilder;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.model.numerics.Variates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EvidenceTest {
    @ParameterizedTest
    @CsvSource({"DRIFT, COMMUNITIES", "DRIFT, ROLES", "ROLES, COMMUNITIES", "ROLES, ROLES"})
    void mergingUpdatesTheEvidenceAsARecountWould(Planted kind, Structure structure) {
        // With one snapshot and no returned ties there are no habits, so merging leaves the contacts as they are.
        Generated truth = kind.generate(120, 1, 1);
        Network network = withoutReturnedTies(truth.network());
        Division division = none(network).relabelled(truth.partition().toArray(), structure, 0);
        Evidence running = new Evidence(division, new Blocks(division));
        for (int gone = division.count - 1; gone > 0; gone--) {
            int last = gone;
            Division merged = division.relabelled(Arrays.stream(division.labels)
                    .map(label -> Math.min(label, last))
                    .toArray());
            Evidence recounted = new Evidence(merged, new Blocks(merged));
            double before = running.gained();
            running.merge(gone - 1, gone);
            recounted.merge(gone - 1, gone);

            assertThat(running.gained() - before).isCloseTo(recounted.gained(), within(1e-4));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 6})
    void mergingEndsAtTheTrueNumberFromTooMany(double resolution) {
        Generated truth = Planted.DRIFT.generate(400, 4, 1);
        try (Workers workers = new Workers(1, Progress.NONE)) {
            Search search = new Search(none(truth.network()), new Variates(1, 0), workers);

            assertThat(search.polish(search.proposal(1, resolution, false)).count)
                    .isEqualTo(truth.communityCount());
        }
    }

    @Test
    void splittingEndsAtTheTrueNumberFromTooFew() {
        Generated truth = Planted.DRIFT.generate(400, 4, 1);
        try (Workers workers = new Workers(1, Progress.NONE)) {
            Division none = none(truth.network());
            Search search = new Search(none, new Variates(1, 0), workers);
            Division paired = none.relabelled(Arrays.stream(truth.partition().toArray())
                    .map(label -> label / 2)
                    .toArray());

            assertThat(search.withSplits(paired).count).isEqualTo(truth.communityCount());
        }
    }

    private static Network withoutReturnedTies(Network network) {
        NetworkBuilder builder = NetworkBuilder.numbered(network.nodeCount(), 1, network.directed());
        Slots slots = network.slots();
        IntStream.range(0, slots.size()).forEach(slot -> builder.addPresence(slots.node(slot), 0));
        for (int tie = 0; tie < network.ties().size(); tie++) {
            int source = network.ties().source(tie);
            int target = network.ties().target(tie);
            if (source < target || !network.hasTie(target, source)) {
                builder.addTie(slots.node(source), slots.node(target), 0, 1);
            }
        }
        return builder.build();
    }
}
