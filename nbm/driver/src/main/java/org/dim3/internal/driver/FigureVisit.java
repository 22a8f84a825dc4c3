package org.dim3.internal.driver;

import static org.dim3.internal.driver.Screen.answerFileChooser;
import static org.dim3.internal.driver.Screen.ask;
import static org.dim3.internal.driver.Screen.await;
import static org.dim3.internal.driver.Screen.awaitText;
import static org.dim3.internal.driver.Screen.choose;
import static org.dim3.internal.driver.Screen.click;
import static org.dim3.internal.driver.Screen.find;
import static org.dim3.internal.driver.Screen.require;
import static org.dim3.internal.driver.Screen.showing;

import java.awt.EventQueue;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JScrollBar;
import javax.swing.JScrollPane;
import javax.swing.JSlider;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.MenuSelectionManager;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import org.gephi.graph.api.GraphModel;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.openide.util.Lookup;

/** The tutorial's way from a spreadsheet and its node table to a figure, and then the links between window and canvas. */
final class FigureVisit {
    private static final int MOST_CLICKS = 12;

    private final ProjectController projects = Lookup.getDefault().lookup(ProjectController.class);
    private final Path folder;
    private final Looks looks;
    private int clicks;

    FigureVisit(Path folder) {
        this.folder = folder;
        looks = new Looks(folder);
    }

    void play() {
        makeFigures();
        require(clicks <= MOST_CLICKS, "at most " + MOST_CLICKS + " clicks, not " + clicks);
        followAMove();
        looks.narrowTheDock();
        List.of("How far to trust this", "Colours and names", "Tables and columns")
                .forEach(Screen::click);
        looks.checkNothingIsCut("folds");
        scrollOverTheLegend();
        click("More");
        click("The previous run");
        awaitText("60 nodes in common");
        looks.checkNothingIsCut("previous");
        click("Bring it back");
        await(
                "three communities again",
                () -> showing(JButton.class, button -> "Automatic".equals(button.getText()))
                        .isEmpty());
        useAnAttributeAsEvidence();
        sendACommunityAwayAndRemoveTheResults();
    }

    private void makeFigures() {
        count(2, () -> choose("File", "Import Timed Edge List..."));
        count(2, () -> answerFileChooser(folder.resolve("changing-sides.csv").toFile()));
        count(1, () -> click("Browse..."));
        count(
                2,
                () -> answerFileChooser(
                        folder.resolve("changing-sides-nodes.csv").toFile()));
        awaitText("6 snapshots");
        looks.photograph("tutorial-import");
        count(1, () -> click("Import"));
        await(
                "the imported graph",
                () -> projects.getCurrentWorkspace() != null
                        && "changing-sides"
                                .equals(projects.getCurrentWorkspace().getName()));
        count(1, () -> click("Run DIM3"));
        JCheckBox movers = find(JCheckBox.class, "Show movers");
        await("the movers to be marked", () -> ask(movers::isSelected));
        looks.checkNothingIsCut("tutorial-result");
        count(1, () -> click("Export figures..."));
        // The chooser opens on a folder, so a person need only click Save.
        count(1, () -> answerFileChooser(folder.toFile()));
        find(JButton.class, "Open it");
        for (String name : List.of("snapshot-01", "snapshot-06", "sheet", "flow")) {
            require(Files.exists(folder.resolve("dim3-figures/" + name + ".png")), "the figure " + name);
        }
    }

    /** Choosing a move centres its node, so a click in the middle of the canvas hits that node. */
    private void followAMove() {
        AbstractButton fold = Screen.awaitValue(
                "the list of moves",
                () -> showing(
                        AbstractButton.class,
                        button -> String.valueOf(button.getText()).startsWith("Who moved")));
        EventQueue.invokeLater(() -> fold.doClick(0));
        JTable moves = find(JTable.class, "Moves");
        String name =
                ask(() -> moves.getValueAt(0, 0).toString().lines().findFirst().orElseThrow());
        EventQueue.invokeLater(() -> moves.setRowSelectionInterval(0, 0));
        await("the move's year", () -> ask(find(JSlider.class, "Snapshot")::getValue) == 1);
        looks.photograph("tutorial-move");
        await("the history of the node that was clicked", () -> {
            looks.clickTheMiddleOfTheGraph();
            return showing(JTextComponent.class, text -> text.getText().startsWith(name + ". Now"))
                    .isPresent();
        });
        looks.photograph("tutorial-history");
    }

    private void useAnAttributeAsEvidence() {
        JTabbedPane pages = find(JTabbedPane.class, "DIM3 pages");
        EventQueue.invokeLater(() -> pages.setSelectedIndex(0));
        JTextField field = find(JTextField.class, "Attributes as evidence");
        EventQueue.invokeLater(() -> ((JComponent) field.getParent()).scrollRectToVisible(field.getBounds()));
        click("Choose: Attributes as evidence");
        click("Branch");
        await("the attribute in its field", () -> ask(field::getText).equals("Branch"));
        looks.checkNothingIsCut("evidence");
        EventQueue.invokeLater(MenuSelectionManager.defaultManager()::clearSelectedPath);
        click("Run DIM3");
        await("the next result", () -> ask(pages::getSelectedIndex) == 1);
        find(JButton.class, "Run DIM3");
    }

    private void scrollOverTheLegend() {
        JTable legend = find(JTable.class, "Communities");
        JScrollBar page = ask(() ->
                ((JScrollPane) SwingUtilities.getAncestorOfClass(JScrollPane.class, legend)).getVerticalScrollBar());
        EventQueue.invokeLater(() -> page.setValue(0));
        looks.turnTheWheelOver(legend, 1);
        await("the page to scroll", () -> ask(page::getValue) > 0);
    }

    private void sendACommunityAwayAndRemoveTheResults() {
        Workspace ours = projects.getCurrentWorkspace();
        JTable legend = find(JTable.class, "Communities");
        EventQueue.invokeLater(() -> legend.setRowSelectionInterval(0, 0));
        int members = (Integer) ask(() -> legend.getValueAt(0, 2));
        click("Select");
        looks.checkNothingIsCut("selected");
        click("To new workspace");
        await("a workspace of the members", () -> model().getGraph().getNodeCount() == members);
        looks.photograph("new-workspace");
        projects.openWorkspace(ours);
        click("Remove DIM3's results");
        click("OK");
        await("the columns to go", () -> !model().getNodeTable().hasColumn("dim3_community"));
        await(
                "the Result page to go",
                () -> showing(
                                JSlider.class,
                                slider -> "Snapshot"
                                        .equals(slider.getAccessibleContext().getAccessibleName()))
                        .isEmpty());
        looks.photograph("removed");
    }

    private void count(int cost, Runnable step) {
        clicks += cost;
        step.run();
    }

    private GraphModel model() {
        return projects.getCurrentWorkspace().getLookup().lookup(GraphModel.class);
    }
}
