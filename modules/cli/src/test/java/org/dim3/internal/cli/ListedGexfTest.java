package org.dim3.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dim3.internal.cli.Outcome.dim3;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dim3.internal.input.graphs.Containers;
import org.gephi.graph.api.GraphModel;
import org.gephi.io.importer.api.Container;
import org.gephi.io.importer.api.ImportController;
import org.gephi.io.importer.api.Issue;
import org.gephi.io.processor.plugin.DefaultProcessor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openide.util.Lookup;

/** The forms of graph.gexf that a fit of an edge list writes. */
class ListedGexfTest {
    @TempDir
    Path folder;

    @Test
    void aLargeGraphGetsListsAndASmallOneDoesNot() throws IOException {
        StringBuilder rows = new StringBuilder(Samples.HEADER);
        for (int time = 1; time <= 101; time++) {
            for (int node = 0; node < 200; node += 2) {
                rows.append(Samples.tie("n" + node, "n" + (node + 1), time));
            }
        }
        Path large = Files.writeString(folder.resolve("large.csv"), rows);
        dim3("fit", large, "--snapshots", 101, "--sweeps", 2, "--chains", 1, "--out", folder.resolve("large"))
                .succeeds();
        dim3("fit", Samples.defector(folder), "--out", folder.resolve("small")).succeeds();
        assertThat(folder.resolve("large/graph.gexf"))
                .content()
                .contains("timestamps=")
                .doesNotContain("<spell");
        dim3(
                        "fit",
                        folder.resolve("large/graph.gexf"),
                        "--snapshots",
                        101,
                        "--sweeps",
                        2,
                        "--chains",
                        1,
                        "--out",
                        folder.resolve("again"))
                .succeeds();
        assertThat(folder.resolve("again/graph.gexf")).content().contains("for=\"dim3_community\" value=\"&lt;[");
        assertThat(folder.resolve("small/graph.gexf"))
                .content()
                .contains("<spell")
                .doesNotContain("&lt;[");
    }

    @Test
    void oneSeedGivesTheSameFilesOnAnyNumberOfThreads() throws IOException {
        Path input = Samples.defector(folder);
        dim3("fit", input, "--threads", 1, "--out", folder.resolve("1")).succeeds();
        dim3("fit", input, "--threads", 4, "--out", folder.resolve("4")).succeeds();
        assertThat(Samples.summary(folder.resolve("4")).get("files"))
                .isEqualTo(Samples.summary(folder.resolve("1")).get("files"));
        assertThat(Samples.names(folder.resolve("1")))
                .filteredOn(name -> name.matches(".*\\.(csv|gexf)"))
                .contains("graph.gexf", "positions.csv", "memberships.csv")
                .allSatisfy(name -> assertThat(folder.resolve("4").resolve(name))
                        .hasSameBinaryContentAs(folder.resolve("1").resolve(name)));
    }

    @Test
    void otherColumnsReachTheFileOfAFit() throws IOException {
        Path input = Files.writeString(folder.resolve("noted.csv"), "Source,Target,Time,note\na,b,1,x\nb,c,2,y\n");
        dim3("fit", input, "--out", folder.resolve("out")).succeeds();
        assertThat(open(folder.resolve("out/graph.gexf")).getGraph().getEdges().toArray())
                .extracting(edge -> edge.getAttribute("note"))
                .containsExactly("x", "y");
    }

    private static GraphModel open(Path file) throws IOException {
        Containers.projects().newProject();
        ImportController importer = Lookup.getDefault().lookup(ImportController.class);
        Container container = importer.importFile(file.toRealPath().toFile());
        container.getLoader().setAutoScale(false);
        assertThat(container.getReport().getIssuesList(100))
                .filteredOn(issue -> issue.getLevel() != Issue.Level.INFO)
                .extracting(Issue::getMessage)
                .isEmpty();
        importer.process(
                container, new DefaultProcessor(), Containers.projects().getCurrentWorkspace());
        return Containers.model(Containers.projects().getCurrentWorkspace());
    }
}
