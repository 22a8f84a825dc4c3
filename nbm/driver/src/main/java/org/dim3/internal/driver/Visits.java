package org.dim3.internal.driver;

import static org.dim3.internal.driver.Screen.ask;
import static org.dim3.internal.driver.Screen.await;
import static org.dim3.internal.driver.Screen.awaitText;
import static org.dim3.internal.driver.Screen.choose;
import static org.dim3.internal.driver.Screen.click;
import static org.dim3.internal.driver.Screen.find;
import static org.dim3.internal.driver.Screen.require;
import static org.dim3.internal.driver.Screen.showing;
import static org.dim3.internal.driver.Screen.use;

import java.awt.Color;
import java.awt.EventQueue;
import java.awt.event.ActionEvent;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JSlider;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.text.JTextComponent;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.GraphView;
import org.gephi.graph.api.Interval;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.types.TimeMap;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.openide.awt.Actions;
import org.openide.util.Lookup;

/**
 * Two sittings at Gephi. The graph has 30 nodes, numbered from 0, in three cliques of ten over four days. On the third
 * day, node 0 leaves the first clique for the second.
 */
final class Visits {
    private static final int NODES = 30;
    private static final int DAYS = 4;
    private static final int MOVER = 0;
    private static final Color PICKED = new Color(0x123456);
    private static final String SHOW_ONLY = "Only this snapshot's ties";
    private static final String NAME = "<html><b>Ours & theirs";

    private final ProjectController projects = Lookup.getDefault().lookup(ProjectController.class);
    private final Path folder;
    private final Looks looks;

    Visits(Path folder) {
        this.folder = folder;
        looks = new Looks(folder);
    }

    /** Gephi was started on the edge list. */
    void first() {
        importWithDayFirst();
        Color original = node(MOVER).getColor();
        float originalX = node(MOVER).x();
        looks.checkNothingIsCut("settings");
        click("Run DIM3");
        checkEveryDay();
        looks.checkNothingIsCut("result");
        for (String column :
                List.of("overall", "certainty", "mixedness", "switches", "name", "moved_from", "moved_when")) {
            require(graph().getModel().getNodeTable().hasColumn("dim3_" + column), "the column dim3_" + column);
        }
        click("Colours and names");
        use(JComboBox.class, "Colour by", box -> box.setSelectedIndex(2));
        await("the earlier colour", () -> node(MOVER).getColor().equals(original));
        use(JComboBox.class, "Colour by", box -> box.setSelectedIndex(0));
        cancelALongRun();
        arrangeAndReadTheReport(originalX);
        visitAnotherWorkspace();
        use(JTable.class, "Communities", legend -> {
            legend.setValueAt(PICKED, 0, 0);
            legend.setValueAt(NAME, 0, 1);
        });
        await(
                "the picked colour",
                () -> IntStream.range(0, NODES)
                        .anyMatch(id -> node(id).getColor().equals(PICKED)));
        await(
                "the name in its column",
                () -> IntStream.range(0, NODES)
                        .anyMatch(id -> NAME.equals(node(id).getAttribute("dim3_overall_name"))));
        saveThePagesAndTheAnimation();
        looks.correctAnEntryInTheStatisticsDialog();
        looks.openBesideTheDataTable();
        click(SHOW_ONLY);
        await("one day's ties", () -> graph().getModel().getGraphVisible().getEdgeCount() == 36 + 55 + 45);
        looks.photograph("one-snapshot");
        save();
    }

    /** Gephi was started again, in the dark theme, on the saved project. */
    void second() {
        JTable legend = find(JTable.class, "Communities");
        require(ask(() -> legend.getValueAt(0, 0)).equals(PICKED), "the saved colour");
        require(ask(() -> legend.getValueAt(0, 1)).equals(NAME), "the saved name");
        JSlider slider = find(JSlider.class, "Snapshot");
        require(ask(slider::getValue) == DAYS - 1, "the saved snapshot");
        require(graph().getModel().getVisibleView().isMainView(), "the whole graph, without which no edge is drawn");
        looks.checkNothingIsCut("reopened");
        JCheckBox showOnly = find(JCheckBox.class, SHOW_ONLY);
        click(SHOW_ONLY);
        checkEveryDay();
        await("one day's ties", () -> !graph().getModel().getVisibleView().isMainView());
        graph().getModel().setVisibleView(null);
        await("the tick to go, as after Filters > Reset", () -> !ask(showOnly::isSelected));
        moveTheTimelineToTheSecondDay();
        await("the slider to follow the timeline", () -> ask(slider::getValue) == 1);
        require(node(MOVER).getColor().equals(node(1).getColor()), "the mover back in its first clique");
        node(1).setColor(Color.PINK);
        use(JSlider.class, "Snapshot", shown -> shown.setValue(2));
        find(JButton.class, "Colour by community again");
        require(node(1).getColor().equals(Color.PINK), "the user's own colour");
        looks.checkNothingIsCut("recoloured");
        use(JTabbedPane.class, "DIM3 pages", pages -> pages.setSelectedIndex(0));
        use(JComboBox.class, "Time column", box -> box.setSelectedItem("none"));
        click("Run DIM3");
        click("Warnings about the data");
        find(JButton.class, "Change the settings");
        looks.checkNothingIsCut("warning");
    }

    /** The runtime has no timeline panel. That panel works by showing a view with a time interval. */
    private void moveTheTimelineToTheSecondDay() {
        GraphModel model = graph().getModel();
        GraphView view = model.createView();
        model.getGraph(view).fill();
        double midnight = (double) Instant.parse("2024-02-02T00:00:00Z").toEpochMilli();
        model.setTimeInterval(view, new Interval(midnight - 1, midnight + 1));
        model.setVisibleView(view);
    }

    private void importWithDayFirst() {
        awaitText("Date order");
        use(JComboBox.class, "Date order", box -> box.setSelectedItem("day-first"));
        click("Import");
        JTable snapshots = find(JTable.class, "Snapshots");
        await(
                "a preview of four days in February",
                () -> ask(() -> snapshots.getRowCount() == DAYS
                        && snapshots.getValueAt(2, 0).equals("2024-02-03")
                        && snapshots.getValueAt(0, 2).equals(3 * 45)));
    }

    private void checkEveryDay() {
        JTable legend = find(JTable.class, "Communities");
        require(ask(legend::getRowCount) == 3, "three communities");
        for (int step = 0; step < DAYS; step++) {
            int day = step;
            use(JSlider.class, "Snapshot", slider -> slider.setValue(day));
            await(
                    "the colours of day " + day,
                    () -> IntStream.range(0, NODES)
                            .allMatch(id -> node(id).getColor()
                                    .equals(ask(() -> legend.getValueAt(community(id, day) - 1, 0)))));
            for (int id = 0; id < NODES; id++) {
                int clique = id == MOVER && day >= 2 ? 1 : id / 10;
                require(community(id, day) == community(10 * clique + 1, 0), "node " + id + " in its clique");
            }
        }
    }

    private void cancelALongRun() {
        use(JTabbedPane.class, "DIM3 pages", pages -> pages.setSelectedIndex(0));
        click("Advanced");
        looks.checkNothingIsCut("advanced");
        use(JTextField.class, "Sweeps", field -> field.setText("many"));
        awaitText("whole number");
        use(JTextField.class, "Sweeps", field -> field.setText("20000000"));
        choose("Tools", "Run DIM3");
        click("Cancel");
        awaitText("Cancelled");
        click("Reset to defaults");
        use(JTabbedPane.class, "DIM3 pages", pages -> pages.setSelectedIndex(1));
        checkEveryDay();
    }

    private void arrangeAndReadTheReport(float originalX) {
        await(
                "the mover beside its new clique",
                () -> IntStream.range(11, 20)
                        .allMatch(id -> 2 * distance(MOVER, id)
                                < Math.min(distance(MOVER, id - 10), distance(MOVER, id + 10))));
        click("Restore my layout");
        await("the earlier layout", () -> node(MOVER).x() == originalX);
        click("Arrange");
        await("the arrangement", () -> node(MOVER).x() != originalX);
        click("Report");
        JTextComponent report = awaitText("3 communities among 30 nodes");
        String words = ask(() -> {
            report.selectAll();
            return report.getSelectedText();
        });
        require(words.contains("Fan") && !words.contains("font-size"), "a whole report, with no style sheet in sight");
        click("Close");
    }

    private void visitAnotherWorkspace() {
        Workspace ours = projects.getCurrentWorkspace();
        fileCommand("OpenFile", folder.resolve("coleman.gexf").toFile());
        JTable snapshots = find(JTable.class, "Snapshots");
        await("a preview of two terms", () -> ask(snapshots::getRowCount) == 2);
        choose("Tools", "Run DIM3");
        JSlider slider = find(JSlider.class, "Snapshot");
        require(ask(slider::getMaximum) == 1, "a slider over two terms");
        projects.openWorkspace(ours);
        await(
                "the first result",
                () -> showing(JSlider.class, shown -> shown.getMaximum() == DAYS - 1)
                        .isPresent());
    }

    private void save() {
        File file = folder.resolve("saved.gephi").toFile();
        fileCommand("SaveAsProject", this);
        Screen.answerFileChooser(file);
        // The controller is locked until the file is whole.
        await(
                "the saved project",
                () -> file.length() > 0 && projects.getCurrentProject().hasFile());
    }

    private void saveThePagesAndTheAnimation() {
        click("Tables and columns");
        click("Add weight columns");
        await("the weights", () -> graph().getModel().getNodeTable().hasColumn("dim3_c3"));
        click("Save pages and tables...");
        Screen.answerFileChooser(folder.toFile());
        await("explore.html", () -> Files.exists(folder.resolve("dim3-results/explore.html")));
        click("Save animation...");
        Screen.answerFileChooser(folder.resolve("film").toFile());
        await("the animation", () -> Files.exists(folder.resolve("film.gif")));
    }

    /** Gephi enables its own menu items only as the menu opens, so this goes to the action behind one. */
    private static void fileCommand(String name, Object source) {
        EventQueue.invokeLater(() -> Actions.forID("File", "org.gephi.desktop.project.actions." + name)
                .actionPerformed(new ActionEvent(source, ActionEvent.ACTION_PERFORMED, null)));
    }

    private int community(int id, int day) {
        return (Integer) ((TimeMap<?, ?>) node(id).getAttribute("dim3_community")).toValuesArray()[day];
    }

    private double distance(int first, int second) {
        return Math.hypot(
                node(first).x() - node(second).x(),
                node(first).y() - node(second).y());
    }

    private Node node(int id) {
        return graph().getNode(Integer.toString(id));
    }

    private Graph graph() {
        return projects.getCurrentWorkspace()
                .getLookup()
                .lookup(GraphModel.class)
                .getGraph();
    }
}
