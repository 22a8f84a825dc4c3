package org.dim3.internal.gephi.columns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dim3.gephi.SampleFits.ABSENTEE;
import static org.dim3.gephi.SampleFits.BRIDGE;
import static org.dim3.gephi.SampleFits.MOVER;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.dim3.core.InputException;
import org.dim3.core.Settings;
import org.dim3.gephi.SampleFits;
import org.dim3.gephi.SampleProject;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Provenance;
import org.dim3.internal.model.network.Snapshot;
import org.dim3.internal.output.names.Presentation;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.TimeFormat;
import org.gephi.graph.api.TimeRepresentation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class NodeColumnsTest {
    private static final List<String> IDS = List.of(
            "dim3_community",
            "dim3_overall",
            "dim3_certainty",
            "dim3_mixedness",
            "dim3_switches",
            "dim3_membership",
            "dim3_name",
            "dim3_overall_name",
            "dim3_subcommunity",
            "dim3_c1",
            "dim3_c2",
            "dim3_c3");

    private final Fit fit = SampleFits.small();

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void valuesSurviveGexfAndAProjectAndAreStillOurs(TimeRepresentation representation) throws IOException {
        SampleProject project = SampleProject.of(fit.network(), representation);
        NodeColumns.write(project.model, Presentation.of(fit));
        assertValues(project);

        project = SampleProject.open(project.save(folder.resolve("saved.gephi")));
        assertValues(project);

        project = project.through(folder.resolve("exported.gexf"));
        assertValues(project);
        NodeColumns.write(project.model, Presentation.of(fit));
        assertValues(project);
    }

    @Test
    void aWindowHasItsValueUpToTheStartOfTheNext() throws IOException {
        SampleProject project = SampleProject.showing(fit).through(folder.resolve("exported.gexf"));
        assertThat(project.value(MOVER, "dim3_community", 29.999)).isEqualTo(1);
        assertThat(project.value(MOVER, "dim3_community", 30)).isEqualTo(2);
        assertThat(project.value(ABSENTEE, "dim3_community", 25)).isNull();
    }

    @Test
    void aSecondRunLeavesNothingOfTheFirst() {
        SampleProject project = SampleProject.of(SampleFits.network(24, 3, 1), TimeRepresentation.INTERVAL);
        NodeColumns.write(project.model, Presentation.of(fit));
        assertThat(ids(project)).isEqualTo(IDS);
        Column community = project.model.getNodeTable().getColumn("dim3_community");

        NodeColumns.write(
                project.model, Presentation.of(SampleFits.fit(SampleFits.network(20, 2, 1), 2, Settings.defaults())));

        assertThat(ids(project)).isEqualTo(IDS.subList(0, 11));
        assertThat(community.exists()).isTrue();
        assertThat(project.node(SampleFits.id(23)).getAttribute("dim3_overall")).isNull();
        assertThat(project.value(MOVER, "dim3_community", 30)).isNull();
        assertThat(project.model.getTimeBounds().getHigh()).isLessThan(20);
    }

    @Test
    void twoPrefixesKeepTwoRuns() {
        SampleProject project = SampleProject.showing(fit);
        Settings settings = Settings.defaults().withColumnPrefix("dim3_b").withWeightColumns(1);
        NodeColumns.write(project.model, Presentation.of(SampleFits.fit(fit.network(), 2, settings)));
        NodeColumns.write(project.model, Presentation.of(fit));

        assertThat(ids(project)).startsWith(IDS.toArray(String[]::new)).endsWith("dim3_b_subcommunity", "dim3_b_c1");
        assertThat(project.node(ABSENTEE).getAttribute("dim3_overall")).isEqualTo(3);
        assertThat(project.node(ABSENTEE).getAttribute("dim3_b_overall")).isEqualTo(1);
    }

    @Test
    void aColumnOfTheUsersIsNeverTouched() {
        SampleProject project = SampleProject.of(fit.network(), TimeRepresentation.INTERVAL);
        project.model.getNodeTable().addColumn("dim3_c99", Double.class);
        project.model.getNodeTable().addColumn("dim3_overall", Integer.class);
        project.node(MOVER).setAttribute("dim3_overall", 77);

        assertThatThrownBy(() -> NodeColumns.write(project.model, Presentation.of(fit)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("dim3_overall", "--prefix");
        assertThat(ids(project)).containsExactly("dim3_c99", "dim3_overall");
        assertThat(project.node(MOVER).getAttribute("dim3_overall")).isEqualTo(77);
        assertThat(project.model.getGraph().getLock().getWriteHoldCount()).isZero();

        project.model.getNodeTable().removeColumn("dim3_overall");
        NodeColumns.write(project.model, Presentation.of(fit));
        assertThat(ids(project)).contains("dim3_c99");
    }

    @Test
    void nodesDeletedOrAddedSinceTheGraphWasReadDoNoHarm() {
        SampleProject project = SampleProject.of(fit.network(), TimeRepresentation.TIMESTAMP);
        project.model.getGraph().removeNode(project.node(MOVER));
        project.model.getGraph().addNode(project.model.factory().newNode("newcomer"));
        NodeColumns.write(project.model, Presentation.of(fit));

        assertThat(project.node("newcomer").getAttribute("dim3_community")).isNull();
        assertThat(project.value(BRIDGE, "dim3_community", 10)).isEqualTo(2);
    }

    @Test
    void aGraphWithNoTimeStaysStatic() {
        Provenance untimed = new Provenance("", false, false, 0, 0, List.of());
        Network network = SampleFits.network(24, 3, List.of(Snapshot.numbered(1)), untimed);
        SampleProject project = SampleProject.showing(SampleFits.fit(network, 3, Settings.defaults()));

        assertThat(project.model.isDynamic()).isFalse();
        assertThat(project.node(BRIDGE).getAttribute("dim3_community")).isEqualTo(2);
        assertThat(project.node(BRIDGE).getAttribute("dim3_c1")).isEqualTo(0.29);
    }

    @Test
    void datesFromAPlainColumnAreShownAsDatesAndSurviveGexf() throws IOException {
        double day = 86_400_000;
        double start = 19_000 * day;
        List<Snapshot> days = List.of(
                new Snapshot(start, start + day, "", "", ""), new Snapshot(start + day, start + 2 * day, "", "", ""));
        Network dated = SampleFits.network(24, 3, days, new Provenance("", true, true, 0, 0, List.of()));
        Network untimed = SampleFits.network(24, 3, days, new Provenance("", false, false, 0, 0, List.of()));
        SampleProject project = SampleProject.of(untimed, TimeRepresentation.INTERVAL);
        NodeColumns.write(project.model, Presentation.of(SampleFits.fit(dated, 3, Settings.defaults())));
        assertThat(project.model.getTimeFormat()).isEqualTo(TimeFormat.DATETIME);

        project = project.through(folder.resolve("dates.gexf"));
        assertThat(project.value(MOVER, "dim3_community", start + day - 1)).isEqualTo(1);
        assertThat(project.value(MOVER, "dim3_community", start + day)).isEqualTo(2);
    }

    private static void assertValues(SampleProject project) {
        assertThat(ids(project)).containsExactlyInAnyOrderElementsOf(IDS);
        assertThat(project.value(MOVER, "dim3_community", 20)).isEqualTo(1);
        assertThat(project.value(MOVER, "dim3_community", 30)).isEqualTo(2);
        assertThat(project.node(MOVER).getAttribute("dim3_overall")).isEqualTo(1);
        assertThat(project.node(MOVER).getAttribute("dim3_switches")).isEqualTo(1);
        assertThat(project.value(MOVER, "dim3_membership", 10)).isEqualTo("1:1.00");
        assertThat(project.value(MOVER, "dim3_mixedness", 10)).isEqualTo(0.0);
        assertThat(project.value(BRIDGE, "dim3_membership", 10)).isEqualTo("2:0.71 1:0.29");
        assertThat(project.value(BRIDGE, "dim3_certainty", 10)).isEqualTo(0.8);
        assertThat(project.value(BRIDGE, "dim3_mixedness", 10)).isEqualTo(0.6177);
        assertThat(project.value(BRIDGE, "dim3_c1", 10)).isEqualTo(0.29);
        assertThat(project.value(BRIDGE, "dim3_c3", 10)).isEqualTo(0.0);
        assertThat(project.value(ABSENTEE, "dim3_community", 20)).isNull();
        assertThat(project.value(ABSENTEE, "dim3_c3", 20)).isNull();
    }

    private static List<String> ids(SampleProject project) {
        return Arrays.stream(project.model.getNodeTable().toArray())
                .filter(column -> !column.isProperty())
                .map(Column::getId)
                .collect(Collectors.toList());
    }
}
