package org.dim3.internal.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dim3.internal.desktop.Ui.act;
import static org.dim3.internal.desktop.Ui.get;
import static org.dim3.internal.desktop.Ui.named;
import static org.dim3.internal.desktop.Ui.notes;
import static org.dim3.internal.desktop.Ui.until;

import java.awt.Color;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JSlider;
import javax.swing.JTable;
import org.dim3.core.Settings;
import org.dim3.core.Structure;
import org.dim3.internal.desktop.form.RememberedSettings;
import org.dim3.internal.desktop.form.WorkspaceSettings;
import org.dim3.internal.desktop.result.ResultPanel;
import org.dim3.internal.desktop.widget.LateNote;
import org.dim3.internal.gephi.result.Display;
import org.dim3.internal.gephi.result.WorkspaceResult;
import org.dim3.internal.model.fit.Fit;
import org.gephi.filters.api.FilterController;
import org.gephi.filters.api.Query;
import org.gephi.filters.api.Range;
import org.gephi.filters.plugin.dynamic.DynamicRangeBuilder.DynamicRangeFilter;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.GraphView;
import org.gephi.graph.api.Interval;
import org.gephi.graph.api.Node;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openide.util.Lookup;

/** What the Result page does to the canvas, the node table and Gephi's filters. */
class ResultPageTest {
    private final Cliques cliques = new Cliques();
    private final WorkspaceResult result = WorkspaceResult.of(cliques.workspace);
    private final WindowContent window = get(WindowContent::new);

    @BeforeEach
    void showWorkspace() {
        Random random = new Random(1);
        for (Node node : cliques.model.getGraph().getNodes().toArray()) {
            node.setSize(10);
            node.setPosition(1000 * random.nextFloat() - 500, 1000 * random.nextFloat() - 500);
        }
        act(() -> window.setWorkspace(cliques.workspace));
    }

    @AfterEach
    void forget() {
        act(() -> window.setWorkspace(null));
        RememberedSettings.save(Settings.defaults());
    }

    @Test
    void aRunEndsArrangedAtTheChangeWithTheMoverMarked() {
        List<Float> before = places();

        run("Run DIM3");

        assertThat(display().snapshot()).isEqualTo(2);
        assertThat(distance(0, 9)).isLessThan(distance(0, 1));
        assertThat(cliques.node(0).size()).isGreaterThan(cliques.node(1).size());
        assertThat(labelled()).containsExactly(0);

        act(() -> slider().setValue(0));
        until(() -> distance(0, 1) < distance(0, 9) && cliques.node(0).size() == 10);

        click("Show movers");
        click("Restore my layout");
        until(() -> places().equals(before) && labelled().size() == Cliques.NODES);
    }

    @Test
    void theFindingsFollowTheUsersNames() {
        run("Run DIM3");
        open("What happened");
        until(() -> notes(window).contains(Cliques.MOVERS_LABEL + " "));

        result.update(display -> display.withName(0, "Ours"));

        until(() -> Ui.all(window, LateNote.class)
                .anyMatch(findings -> notes(findings).contains("Ours")));
    }

    @Test
    void aLayoutOfTheUsersIsLeftAloneUntilTheyAsk() {
        IntStream.range(0, Cliques.NODES).forEach(id -> cliques.node(id).setPosition(id / 8 * 500 + id, 20 * (id % 8)));
        List<Float> before = places();

        run("Run DIM3");
        assertThat(places()).isEqualTo(before);
        assertThat(display().moversShown()).isFalse();

        click("Arrange");
        until(() -> distance(0, 9) < distance(0, 1));
    }

    @Test
    void choosingAMoveShowsItsSnapshotAndItsNode() {
        run("Run DIM3");
        act(() -> slider().setValue(0));
        until(() -> display().snapshot() == 0);
        JTable moves = get(() -> named(window, JTable.class, "Moves"));
        assertThat(get(() -> moves.getValueAt(0, 0).toString())).contains(Cliques.MOVERS_LABEL, "2003");

        act(() -> moves.setRowSelectionInterval(0, 0));

        until(() -> slider().getValue() == 2 && display().chosenNode() == 0);
    }

    @Test
    void oneClickGivesMoreCommunitiesAndThePreviousRunComesBack() {
        run("Run DIM3");
        result.update(display -> display.withName(0, "Ours"));
        Fit first = display().fit();

        run("More");
        assertThat(display().fit().settings().communities()).isEqualTo(3);

        open("The previous run");
        until(() ->
                notes(window).contains("16 nodes in common") && notes(window).contains("Ours"));
        click("Bring it back");
        until(() -> display().fit().equals(first));
        assertThat(display().name(0)).isEqualTo("Ours");
        assertThat(result.previous().orElseThrow().fit().settings().communities())
                .isEqualTo(3);
    }

    @Test
    void plainColumnsComeFirstAndWeightsOnRequestUnderTheirNames() {
        run("Run DIM3");
        assertThat(titles())
                .startsWith(
                        "DIM3 overall name",
                        "DIM3 overall certainty",
                        "DIM3 moved from",
                        "DIM3 moved to",
                        "DIM3 moved when",
                        "DIM3 move probability")
                .noneMatch(title -> title.contains("weight"));
        assertThat(cliques.node(0).getAttribute("dim3_moved_when")).isEqualTo(2003);
        assertThat(cliques.node(1).getAttribute("dim3_moved_when")).isNull();

        click("Add weight columns");
        until(() -> cliques.model.getNodeTable().hasColumn("dim3_c2"));
        int joined = display().moves().get(0).to();
        result.update(display -> display.withName(joined, "Ours"));

        assertThat(titles()).contains("DIM3 weight " + (joined + 1) + ": Ours");
        assertThat(cliques.node(0).getAttribute("dim3_moved_to")).isEqualTo("Ours");
    }

    @Test
    void aColumnOfTheUsersWithANewIdIsKept() {
        cliques.model.getNodeTable().addColumn("dim3_moved_to", String.class);
        cliques.node(0).setAttribute("dim3_moved_to", "Paris");

        run("Run DIM3");

        assertThat(cliques.node(0).getAttribute("dim3_moved_to")).isEqualTo("Paris");
    }

    @Test
    void aCommunityGoesToANewWorkspaceAsItWasBeforeTheRun() {
        cliques.node(0).setColor(Color.PINK);
        run("Run DIM3");
        int joined = display().moves().get(0).to();

        act(() -> named(window, JTable.class, "Communities").setRowSelectionInterval(joined, joined));
        click("To new workspace");

        until(() -> current().getGraph().getNodeCount() == 9);
        assertThat(current().getNodeTable().hasColumn("dim3_community")).isFalse();
        Node mover = current().getGraph().getNode("0");
        assertThat(List.of(mover.getColor(), mover.size())).containsExactly(Color.PINK, 10f);
        assertThat(current().getGraph().getNode("9").getTextProperties().isVisible())
                .isTrue();
        assertThat(cliques.model.getGraph().getNodeCount()).isEqualTo(Cliques.NODES);
    }

    @Test
    void removingTheResultsLeavesTheGraphAsItWas() {
        Color colour = cliques.node(3).getColor();
        run("Run DIM3");

        result.remove();

        until(() -> Ui.all(window, ResultPanel.class).findAny().isEmpty());
        assertThat(titles()).isEmpty();
        assertThat(cliques.node(3).getColor()).isEqualTo(colour);
        assertThat(cliques.node(0).size()).isEqualTo(10);
        assertThat(labelled()).hasSize(Cliques.NODES);
    }

    @Test
    void aChangedGraphAndAFilterAreSaid() {
        run("Run DIM3");
        assertThat(get(() -> notes(window))).doesNotContain("has changed", "filter");

        GraphView filter = cliques.model.createView();
        cliques.model.getGraph(filter).fill();
        cliques.model.getGraph(filter).removeNode(cliques.node(3));
        cliques.model.setVisibleView(filter);
        result.followGephi();
        until(() -> notes(window).contains("The run used the whole graph"));
        assertThat(display().legendRows().stream().mapToInt(row -> row.size).sum())
                .isEqualTo(Cliques.NODES - 1);
        assertThat(get(() -> notes(window))).doesNotContain("has changed");

        cliques.model.getGraph().removeNode(cliques.node(4));
        result.followGephi();
        until(() -> notes(window).contains("The graph has changed since this run"));
        assertThat(get(() -> notes(window))).doesNotContain("clear result");
    }

    @Test
    void theSliderMovesTheTimeFilter() {
        for (Edge edge : cliques.model.getGraph().getEdges().toArray()) {
            int year = (Integer) edge.getAttribute("year");
            edge.addInterval(new Interval(year, year));
        }
        run("Run DIM3");
        DynamicRangeFilter range = new DynamicRangeFilter(cliques.model);
        range.setRange(new Range(2001.0, 2001.5));
        FilterController filters = Lookup.getDefault().lookup(FilterController.class);
        Query query = filters.createQuery(range);
        filters.add(query);
        filters.filterVisible(query);
        until(() -> !cliques.model.getVisibleView().isMainView());
        result.followGephi();
        until(() -> slider().getValue() == 0);

        act(() -> slider().setValue(2));

        until(() -> cliques.model.getVisibleView().getTimeInterval().getLow() == 2003);
        result.followGephi();
        assertThat(display().snapshot()).isEqualTo(2);
        assertThat(cliques.model.getGraphVisible().getEdgeCount()).isEqualTo(21 + 36);
        filters.filterVisible(null);
    }

    @Test
    void aSnapshotShowsItsOwnSignOfAPairsTies() {
        cliques.tie(1, 9, 2001);
        cliques.tie(1, 9, 2002).setWeight(-1);
        run("Run DIM3");

        result.update(display -> display.withSnapshotOnly(true).withSnapshot(0));
        assertThat(visibleWeights(1, 9)).containsExactly(1.0);
        result.update(display -> display.withSnapshot(1));
        assertThat(visibleWeights(1, 9)).containsExactly(-1.0);
        result.update(display -> display.withSnapshot(2));
        assertThat(visibleWeights(1, 9)).isEmpty();
    }

    @Test
    void rolesSayWhatTheyDoAndStayInTheirWorkspace() {
        WorkspaceSettings.save(cliques.workspace, Settings.defaults().withStructure(Structure.ROLES));
        act(() -> window.setWorkspace(cliques.workspace));

        run("Run DIM3");

        assertThat(get(() -> notes(window))).contains("2 roles").containsPattern("a member has .* of them with");
        assertThat(WorkspaceSettings.load(new Cliques().workspace).structure()).isEqualTo(Structure.AUTO);
    }

    private void run(String button) {
        Optional<Fit> before = result.display().map(Display::fit);
        click(button);
        until(() -> !result.display().map(Display::fit).equals(before)
                && named(window, AbstractButton.class, "Run DIM3").isVisible());
    }

    private void click(String name) {
        act(() -> named(window, AbstractButton.class, name).doClick(0));
    }

    private void open(String fold) {
        act(() -> named(window, AbstractButton.class, fold).setSelected(true));
    }

    private JSlider slider() {
        return named(window, JSlider.class, "Snapshot");
    }

    private Display display() {
        return result.display().orElseThrow();
    }

    private static GraphModel current() {
        return Cliques.projects().getCurrentWorkspace().getLookup().lookup(GraphModel.class);
    }

    private List<Double> visibleWeights(int source, int target) {
        return Stream.of(cliques.model.getGraphVisible().getEdges().toArray())
                .filter(edge -> edge.getSource().equals(cliques.node(source))
                        && edge.getTarget().equals(cliques.node(target)))
                .map(Edge::getWeight)
                .collect(Collectors.toList());
    }

    private List<String> titles() {
        return Stream.of(cliques.model.getNodeTable().toArray())
                .map(Column::getTitle)
                .filter(title -> title.startsWith("DIM3"))
                .collect(Collectors.toList());
    }

    private List<Integer> labelled() {
        return IntStream.range(0, Cliques.NODES)
                .filter(id -> cliques.node(id).getTextProperties().isVisible())
                .boxed()
                .collect(Collectors.toList());
    }

    private List<Float> places() {
        return IntStream.range(0, Cliques.NODES)
                .mapToObj(cliques::node)
                .flatMap(node -> Stream.of(node.x(), node.y()))
                .collect(Collectors.toList());
    }

    private double distance(int first, int second) {
        return Math.hypot(
                cliques.node(first).x() - cliques.node(second).x(),
                cliques.node(first).y() - cliques.node(second).y());
    }
}
