package org.dim3.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.dim3.internal.cli.Outcome.dim3;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dim3.core.Result;
import org.dim3.core.Settings;
import org.dim3.gephi.Dim3Statistics;
import org.dim3.internal.output.names.Palette;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.Node;
import org.gephi.io.importer.api.Container;
import org.gephi.io.importer.api.ImportController;
import org.gephi.io.processor.plugin.DefaultProcessor;
import org.gephi.project.api.ProjectController;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openide.util.Lookup;

/** What the command line writes for Gephi, read by the real Toolkit. */
class GraphFileTest {
    private static final Path COLEMAN = Path.of("../../test-graphs/coleman.gexf");
    private static final String PLACED =
            "<gexf xmlns='http://gexf.net/1.3' xmlns:viz='http://gexf.net/1.3/viz' version='1.3'>"
                    + "<graph><nodes><node id='a'><viz:position x='12.5' y='-7'/></node>"
                    + "<node id='b'><viz:position x='9000' y='3'/></node></nodes>"
                    + "<edges><edge source='a' target='b'/></edges></graph></gexf>";

    @TempDir
    Path folder;

    @Test
    void theCommandLineAndTheToolkitStatisticGiveOneResult() throws IOException {
        dim3("fit", COLEMAN, "--seed", 7, "--tables-only", "--out", folder).succeeds();
        Dim3Statistics statistic = new Dim3Statistics();
        statistic.setSettings(Settings.defaults().withSeed(7));
        statistic.execute(open(COLEMAN).getModel());

        Result result = statistic.getResult().orElseThrow();
        assertThat(result.communityCount())
                .isGreaterThan(1)
                .isEqualTo(Samples.summary(folder).get("communities").getAsInt());
        List<String> rows = Files.readAllLines(folder.resolve("memberships.csv"));
        assertThat(rows).hasSizeGreaterThan(73);
        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split(",", -1);
            assertThat(result.membership(cells[0], Integer.parseInt(cells[1]))
                            .orElseThrow()
                            .weight(Integer.parseInt(cells[2])))
                    .isCloseTo(Double.parseDouble(cells[3]), within(0.0001));
        }
    }

    @Test
    void hasTheInputsAttributesAndOurColumnsColoursAndPositions() throws IOException {
        Path nodes = Files.writeString(folder.resolve("nodes.csv"), "Id,Label,age\nn0,Ann\u000BLee,41\n");
        Graph graph = fitted(Samples.defector(folder), "--nodes=" + nodes);

        var main = Samples.communities(folder.resolve("out"));
        Node mover = graph.getNode("n0");
        assertThat(mover.getLabel()).isEqualTo("Ann Lee");
        assertThat(mover.getAttribute("age")).isEqualTo(41);
        assertThat(mover.getAttribute("dim3_community", 1.0)).isEqualTo(main.get("n0@1"));
        assertThat(mover.getAttribute("dim3_community", 4.0)).isEqualTo(main.get("n0@4"));
        assertThat(graph.getNode("n9").getRGBA() & 0xFFFFFF).isEqualTo(Palette.rgb(main.get("n9@1") - 1));
        assertThat(distance(graph, "n1", "n2")).isPositive().isLessThan(distance(graph, "n1", "n9"));
        assertThat(distance(graph, "n0", "n9")).isLessThan(distance(graph, "n1", "n9"));
    }

    @Test
    void canBeFittedAgainWithTheSameResult() throws IOException {
        Path out = folder.resolve("out");
        dim3("fit", Samples.defector(folder), "--out", out).succeeds();
        dim3("fit", out.resolve("graph.gexf"), "--out", folder.resolve("again")).succeeds();
        assertThat(folder.resolve("again/memberships.csv")).hasSameTextualContentAs(out.resolve("memberships.csv"));
    }

    @Test
    void keepsTheInputsPositionsUnlessAskedNotTo() throws IOException {
        Path input = Files.writeString(folder.resolve("placed.gexf"), PLACED);
        Node kept = fitted(input, "--seed=1").getNode("a");
        assertThat(List.of(kept.x(), kept.y())).containsExactly(12.5f, -7f);
        assertThat(distance(fitted(input, "--new-layout"), "a", "b")).isLessThan(1000);
    }

    @Test
    void aGraphFileWithNoPositionsGetsTheSameOnesEachTime() throws IOException {
        Path input = Files.writeString(folder.resolve("bare.gexf"), PLACED.replaceAll("<viz:[^>]*>", ""));
        assertThat(distance(fitted(input, "--seed=1"), "a", "b"))
                .isEqualTo(distance(fitted(input, "--seed=1"), "a", "b"));
    }

    @Test
    void aColumnInTheWayCostsOnlyTheGraph() throws IOException {
        Path nodes = Files.writeString(folder.resolve("nodes.csv"), "Id,dim3_overall\nn0,mine\n");
        Path out = folder.resolve("out");
        dim3("fit", Samples.defector(folder), "--nodes", nodes, "--out", out).refuses("dim3_overall", "--prefix");
        assertThat(Samples.names(out))
                .contains("memberships.csv", "report.html")
                .doesNotContain("graph.gexf");
    }

    private Graph fitted(Path input, String option) throws IOException {
        dim3("fit", input, option, "--out", folder.resolve("out")).succeeds();
        return open(folder.resolve("out/graph.gexf"));
    }

    private static double distance(Graph graph, String first, String second) {
        Node from = graph.getNode(first);
        Node to = graph.getNode(second);
        return Math.hypot(from.x() - to.x(), from.y() - to.y());
    }

    private static Graph open(Path file) throws IOException {
        projects().newProject();
        ImportController importer = Lookup.getDefault().lookup(ImportController.class);
        Container container = importer.importFile(file.toRealPath().toFile());
        container.getLoader().setAutoScale(false);
        importer.process(container, new DefaultProcessor(), projects().getCurrentWorkspace());
        return Lookup.getDefault().lookup(GraphController.class).getGraphModel().getGraph();
    }

    private static ProjectController projects() {
        return Lookup.getDefault().lookup(ProjectController.class);
    }
}
