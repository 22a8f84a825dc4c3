package org.dim3.internal.gephi.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.dim3.gephi.SampleProject.service;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dim3.core.NodeMove;
import org.dim3.core.Result;
import org.dim3.gephi.Dim3;
import org.dim3.gephi.SampleProject;
import org.dim3.internal.layout.MembershipLayoutBuilder;
import org.dim3.internal.model.fit.Fit;
import org.gephi.layout.spi.LayoutBuilder;
import org.gephi.preview.spi.Renderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openide.util.Lookup;

/** A project that each release saved after a real run. Node n0 changes sides in the third of four years. */
class ReleasedProjectTest {
    @ParameterizedTest
    @ValueSource(strings = {"1.0.0", "1.1.0"})
    void itOpensWithItsResultAndCanBeRunAgain(String release, @TempDir Path folder) throws IOException {
        SampleProject project = SampleProject.open(
                Files.copy(Path.of("../../src/released", release, "project.gephi"), folder.resolve("project.gephi")));
        Dim3 dim3 = Dim3.of(project.model);
        Result result = dim3.result().orElseThrow();

        assertThat(project.model.getVisibleView().isMainView())
                .as("all ties, though it was saved with one snapshot's")
                .isTrue();
        assertThat(dim3.name(1)).isEqualTo("Ours");
        assertThat(result.membership("n0", 2).orElseThrow().community()).isEqualTo(2);
        assertThat(result.membership("n0", 3).orElseThrow().community()).isEqualTo(1);
        assertThat(project.node("n0").getColor()).isEqualTo(dim3.colour(1));
        assertThat(dim3.showSnapshot(1).colour(2)).isEqualTo(project.node("n0").getColor());
        assertThat(dim3.report()).contains("Ours", "A new run would add turning points");
        assertThat(dim3.analysis().findings())
                .anyMatch(finding -> finding.contains("n0 moved") && finding.contains("Ours"));
        assertThat(dim3.analysis().methods()).contains("a release before 1.2.0");
        assertThat(result.moves()).isEmpty();
        Fit before = project.display().fit();
        assertThat(SampleProject.open(project.save(folder.resolve("again.gephi")))
                        .display()
                        .fit())
                .as("saved in today's format")
                .usingRecursiveComparison()
                .withComparatorForType(Double::compare, Double.class)
                .comparingOnlyFields("story", "memberships", "compatibility")
                .isEqualTo(before);
        assertThat(Dim3.of(SampleProject.open(folder.resolve("again.gephi")).model)
                        .run()
                        .communityCount())
                .isEqualTo(2);
    }

    @Test
    void aNewRunOfAnOldProjectListsItsMoves(@TempDir Path folder) throws IOException {
        SampleProject project = SampleProject.open(
                Files.copy(Path.of("../../src/released/1.1.0/project.gephi"), folder.resolve("project.gephi")));
        Result result = Dim3.of(project.model).run();

        assertThat(result.moves())
                .extracting(NodeMove::node, NodeMove::snapshot, NodeMove::from, NodeMove::to)
                .containsExactly(tuple("n0", 3, 2, 1));
        assertThat(result.turningPoints()).isEmpty();
        assertThat(result.groupMoves()).isEmpty();
    }

    @Test
    void theClassNamesThatGephiStoresInProjectsStillExist() {
        LayoutBuilder layout = service(MembershipLayoutBuilder.class);

        assertThat(layout.getClass().getName()).isEqualTo("org.dim3.internal.layout.MembershipLayoutBuilder");
        assertThat(layout.buildLayout().getClass().getName()).isEqualTo("org.dim3.internal.layout.MembershipLayout");
        assertThat(Lookup.getDefault().lookupAll(Renderer.class))
                .anyMatch(renderer -> renderer.getClass().getName().equals("org.dim3.internal.pies.PieRenderer"));
    }
}
