package org.dim3.internal.gephi.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.dim3.core.Settings;
import org.dim3.gephi.Dim3;
import org.dim3.gephi.SampleFits;
import org.dim3.gephi.SampleProject;
import org.dim3.internal.model.fit.Compatibility;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.output.names.Legend;
import org.dim3.internal.output.names.Palette;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two major communities, of which the first has two parts, and two minor ones. */
class LevelsTest {
    private static final String SMALL = SampleFits.id(3);
    private static final String FIRST_PART = SampleFits.id(4);
    private static final String SECOND_PART = SampleFits.id(20);

    private final SampleProject project =
            SampleProject.showing(withLevels(SampleFits.fit(SampleFits.network(32, 4, 3), 4, Settings.defaults())));

    @Test
    void minorCommunitiesShareOneGreyOneNameAndOneTick() {
        assertThat(project.rgb(SMALL))
                .isEqualTo(project.rgb(SampleFits.ABSENTEE))
                .isEqualTo(Legend.MINOR);
        assertThat(project.node(SMALL).getAttribute("dim3_overall_name")).isEqualTo(Legend.MINOR_NAME);
        assertThat(project.model.getNodeTable().hasColumn("dim3_c3")).isFalse();
        assertThatThrownBy(() -> Dim3.of(project.model).setName(4, "Ours"))
                .hasMessageContaining("small separate groups");

        project.result.update(display -> display.withHighlighted(Set.of(2)));

        assertThat(project.rgb(SMALL)).isEqualTo(Legend.MINOR);
        assertThat(project.rgb(FIRST_PART)).isNotEqualTo(Palette.rgb(0));
    }

    @Test
    void shadesHoldOverAllTimeAndInAReopenedProject(@TempDir Path folder) throws IOException {
        Dim3.of(project.model).showSubcommunities(true);
        project.result.update(display -> display.withAllTime(true));

        SampleProject reopened = SampleProject.open(project.save(folder.resolve("levels.gephi")));

        Legend legend = reopened.display().legend();
        assertThat(reopened.rgb(FIRST_PART)).isEqualTo(legend.partRgb(0));
        assertThat(reopened.rgb(SECOND_PART)).isEqualTo(legend.partRgb(1)).isNotEqualTo(legend.partRgb(0));
        assertThat(reopened.display().recoloured()).isFalse();
        assertThat(reopened.display().legendRows()).extracting(row -> row.size).containsExactly(8, 4, 4, 8, 16);
    }

    private static Fit withLevels(Fit fit) {
        Memberships all = fit.memberships();
        int[] parts = IntStream.range(0, all.slots().size())
                .map(slot -> all.main(slot) == 0 && all.slots().node(slot) < 16 ? 0 : all.main(slot) + 1)
                .toArray();
        Memberships memberships = all.withParts(2, parts);
        double[][] rates = new double[2][2];
        return new Fit(
                fit.network(),
                fit.settings(),
                memberships,
                new Compatibility(rates, rates, rates),
                fit.story(),
                fit.trace(),
                fit.run(),
                Optional.empty(),
                fit.tieModel());
    }
}
