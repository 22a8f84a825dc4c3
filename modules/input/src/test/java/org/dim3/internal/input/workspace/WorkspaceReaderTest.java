package org.dim3.internal.input.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dim3.core.Settings;
import org.dim3.internal.model.network.Network;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.GraphView;
import org.gephi.graph.api.Interval;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.Subgraph;
import org.gephi.graph.api.types.IntervalSet;
import org.gephi.io.importer.api.ImportController;
import org.gephi.io.processor.plugin.DefaultProcessor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkspaceReaderTest {
    private static final Settings DEFAULTS = Settings.defaults();

    private final OpenProject project =
            new OpenProject(OpenProject.PROJECTS.newProject().getCurrentWorkspace());
    private final GraphModel model = project.model;

    @TempDir
    Path folder;

    private Node node(String id) {
        if (project.node(id) == null) {
            model.getGraph().addNode(model.factory().newNode(id));
        }
        return project.node(id);
    }

    private Edge edge(String source, String target) {
        Edge edge = model.factory().newEdge(node(source), node(target));
        model.getGraph().addEdge(edge);
        return edge;
    }

    private String counts(Settings settings) {
        return Counts.of(WorkspaceReader.read(model, settings));
    }

    private void importWithGephi(String table) throws IOException {
        ImportController importer = OpenProject.service(ImportController.class);
        Path file = Files.writeString(folder.resolve("edges.csv"), table);
        importer.process(importer.importFile(file.toFile()), new DefaultProcessor(), project.workspace);
    }

    @Test
    void readsIntervalsWithOpenEndsAfterADeletion() {
        edge("gone", "a").addInterval(new Interval(7, 8));
        edge("a", "b").addInterval(new Interval(Double.NEGATIVE_INFINITY, 2));
        edge("b", "c").addInterval(new Interval(3, Double.POSITIVE_INFINITY));
        node("c").addInterval(new Interval(3, 4));
        model.getGraph().removeNode(node("gone"));
        assertThat(counts(DEFAULTS)).isEqualTo("2=2/1 3=3/1 4=3/1");
        assertThat(counts(DEFAULTS.withTimeColumn("none"))).isEqualTo("1=3/2");
    }

    @Test
    void findsAPlainColumnAndAsksWhenThereAreTwo() {
        model.getEdgeTable().addColumn("year", Integer.class);
        edge("a", "b").setAttribute("year", 2020);
        edge("a", "b").setAttribute("year", 2021);
        assertThat(counts(DEFAULTS)).isEqualTo("2020=2/1 2021=2/1");
        model.getEdgeTable().addColumn("w", "Wave", Double.class, null);
        model.getEdgeTable().addColumn("note", String.class);
        for (Edge edge : model.getGraph().getEdges().toArray()) {
            edge.setAttribute("w", 1.0);
            edge.setAttribute("note", "friends");
        }
        assertThatThrownBy(() -> counts(DEFAULTS)).hasMessageContainingAll("'Wave', 'year'", "--time-column year");
        assertThat(counts(DEFAULTS.withTimeColumn("w"))).isEqualTo("1=2/1");
        assertThat(WorkspaceReader.timeColumns(model)).containsExactly("year", "Wave");
        assertThatThrownBy(() -> counts(DEFAULTS.withTimeColumn("day"))).hasMessageContaining("no column 'day'");
        assertThat(model.getGraph().getLock().getReadHoldCount()).isZero();
    }

    @Test
    void takesTheNodesStartAndEndButNotALoneYear() {
        model.getNodeTable().addColumn("year", Integer.class);
        edge("a", "b");
        node("a").setAttribute("year", 1);
        node("b").setAttribute("year", 2);
        assertThat(Counts.warnings(WorkspaceReader.read(model, DEFAULTS))).contains("If it is in 'year'");
        assertThat(counts(DEFAULTS.withTimeColumn("year,").withWindow("1"))).isEqualTo("1=1/0 2=2/1");
        assertThat(counts(DEFAULTS.withTimeColumn("year,"))).isEqualTo("2=2/1");
        model.getNodeTable().addColumn("start date", String.class);
        model.getNodeTable().addColumn("end date", String.class);
        node("a").setAttribute("start date", "01/02/1830");
        node("b").setAttribute("end date", "13/01/1830");
        assertThat(counts(DEFAULTS)).isEqualTo("1830-01-13=1/0 1830-02-01=1/0");
        assertThat(WorkspaceReader.timeColumns(model)).startsWith("start date,end date");
    }

    @Test
    void readsASetOfIntervalsThatIsNotTheTimeset() {
        model.getEdgeTable().addColumn("active", IntervalSet.class);
        edge("a", "b").setAttribute("active", new IntervalSet(new double[] {1, 2, 5, 5}));
        assertThat(counts(DEFAULTS)).isEqualTo("1=2/1 2=2/1 5=2/1");
    }

    @Test
    void readsTheDatesThatGephisSpreadsheetImportLeavesAside() throws IOException {
        importWithGephi("Source,Target,Timestamp\na,b,1850-01-01\na,b,1850-01-02\nb,c,1850-01-02\n");
        assertThat(counts(DEFAULTS)).isEqualTo("1850-01-01=3/1 1850-01-02=3/2");
    }

    @Test
    void saysThatGephisSpreadsheetImportMergedTheTimesAway() throws IOException {
        importWithGephi("Source,Target,Timestamp\na,b,1\na,b,2\nb,c,1\n");
        assertThat(Counts.warnings(WorkspaceReader.read(model, DEFAULTS))).contains("keeps only the last time");
    }

    @Test
    void saysWhatAFilterOrTheTimelineHides() {
        Edge early = edge("a", "b");
        early.addInterval(new Interval(1, 1));
        edge("b", "c").addInterval(new Interval(2, 2));
        GraphView view = model.createView();
        model.setVisibleView(view);
        Settings visible = DEFAULTS.withVisibleOnly(true);
        assertThatThrownBy(() -> counts(visible)).hasMessageContaining("No node is visible");
        Subgraph shown = model.getGraph(view);
        shown.addNode(node("a"));
        shown.addNode(node("b"));
        shown.addEdge(early);
        assertThat(Counts.warnings(WorkspaceReader.read(model, visible))).contains("filter hides 1 node and 1 edge");
        model.setTimeInterval(view, new Interval(1, 1));
        Network window = WorkspaceReader.read(model, visible);
        assertThat(Counts.of(window)).isEqualTo("1=2/1");
        assertThat(Counts.warnings(window)).contains("Disable the timeline");
        assertThat(counts(DEFAULTS)).isEqualTo("1=3/1 2=3/1");
    }
}
