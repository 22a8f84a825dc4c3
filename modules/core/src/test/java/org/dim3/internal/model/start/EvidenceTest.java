package org.dim3.internal.model.start;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.dim3.core.Progress;
import org.dim3.core.Structure;
import org.dim3.internal.model.generate.Generated;
import org.dim3.internal.model.generate.Planted;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.numerics.Variates;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EvidenceTest {
    @ParameterizedTest
    @CsvSource({"DRIFT, COMMUNITIES", "DRIFT, ROLES", "ROLES, COMMUNITIES", "ROLES, ROLES"})
    void mergingUpdatesTheEvidenceAsARecountWould(Planted kind, Structure structure) {
        Generated truth = kind.generate(120, 4, 1);
        Observations data = new Observations(truth.network(), false);
        Division division = new Division(data, truth.partition().toArray(), structure);
        Evidence evidence = new Evidence(division.freshBlocks(), structure);

        for (int gone = division.count - 1; gone > 0; gone--) {
            int kept = gone - 1;
            evidence.merge(kept, gone);

            Division merged = division.relabelled(Arrays.stream(division.labels)
                    .map(label -> Math.min(label, kept))
                    .toArray());
            assertThat(evidence.value()).isCloseTo(merged.evidence, within(1e-4));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.45, 1, 6})
    void theSearchEndsAtTheTrueNumberFromTooFewOrTooMany(double resolution) {
        Generated truth = Planted.DRIFT.generate(400, 4, 1);
        try (Workers workers = new Workers(1, Progress.NONE)) {
            Search search = new Search(new Observations(truth.network(), false), new Variates(1, 0), workers);

            assertThat(search.communities(1, resolution).count).isEqualTo(truth.communityCount());
        }
    }
}
