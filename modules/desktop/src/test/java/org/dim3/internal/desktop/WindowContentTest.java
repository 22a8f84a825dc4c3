package org.dim3.internal.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dim3.internal.desktop.Ui.act;
import static org.dim3.internal.desktop.Ui.get;
import static org.dim3.internal.desktop.Ui.named;
import static org.dim3.internal.desktop.Ui.notes;
import static org.dim3.internal.desktop.Ui.until;

import java.awt.Color;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.util.Random;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JSlider;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.plaf.basic.BasicHTML;
import org.dim3.core.Settings;
import org.dim3.gephi.Dim3;
import org.dim3.internal.desktop.form.RememberedSettings;
import org.dim3.internal.desktop.form.SettingsForm;
import org.dim3.internal.desktop.form.WorkspaceSettings;
import org.dim3.internal.desktop.result.ResultPanel;
import org.dim3.internal.gephi.project.ResultPersistence;
import org.dim3.internal.gephi.result.Colouring;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class WindowContentTest {
    private final Cliques cliques = new Cliques();
    private final WindowContent window = get(WindowContent::new);

    @BeforeEach
    void showWorkspace() {
        act(() -> window.setWorkspace(cliques.workspace));
    }

    @AfterEach
    void forget() {
        act(() -> window.setWorkspace(null));
        RememberedSettings.save(Settings.defaults());
    }

    @Test
    void oneClickColoursTheNodesAndPlayMovesTheMover() {
        run();
        act(() -> slider().setValue(0));
        until(() -> colour(0).equals(colour(1)));
        assertThat(colour(0)).isEqualTo(colour(1)).isNotEqualTo(colour(9));
        click("Play");
        until(() -> colour(0).equals(colour(9)));
        until(() -> !named(window, AbstractButton.class, "Play").isSelected());
        assertThat(get(() -> slider().getValue())).isEqualTo(2);
        assertThat(get(() -> legend().getValueAt(0, 2))).isEqualTo(9);
    }

    @Test
    void theLegendRecoloursHighlightsAndKeepsNamesAsText() {
        run();
        act(() -> {
            legend().setValueAt(Color.MAGENTA, 0, 0);
            legend().setValueAt("<html><b>Ours", 0, 1);
            legend().setValueAt(true, 0, 3);
        });
        until(() -> legend().getValueAt(0, 3).equals(true));
        assertThat(colour(9)).isEqualTo(Color.MAGENTA);
        assertThat(colour(1).getRed()).as("grey").isEqualTo(colour(1).getBlue());
        assertThat(Dim3.of(cliques.model).name(1)).isEqualTo("<html><b>Ours");
        act(() -> {
            JComponent cell = (JComponent) legend().prepareRenderer(legend().getCellRenderer(0, 1), 0, 1);
            assertThat(cell.getClientProperty(BasicHTML.propertyKey)).isNull();
        });
    }

    @Test
    void oneClickGivesADescriptiveDivisionWhereThereIsNoStructure() {
        cliques.model.getGraph().clearEdges();
        Random random = new Random(1);
        for (int first = 0; first < Cliques.NODES; first++) {
            for (int second = 0; second < first; second++) {
                if (random.nextInt(3) == 0) {
                    cliques.tie(first, second, 2001);
                }
            }
        }
        run();
        assertThat(Dim3.of(cliques.model).result().orElseThrow().communityCount())
                .isEqualTo(1);

        click("Divide anyway");

        until(() -> notes(window).contains("descriptive only"));
        assertThat(Dim3.of(cliques.model).result().orElseThrow().communityCount())
                .isGreaterThan(1);
    }

    @Test
    void theEarlierColoursComeBack() {
        cliques.node(3).setColor(Color.PINK);
        run();
        assertThat(colour(3)).isNotEqualTo(Color.PINK);
        act(() -> named(window, JComboBox.class, "Colour by").setSelectedItem(Colouring.OFF));
        until(() -> colour(3).equals(Color.PINK));
    }

    @Test
    void theControlsFollowAChangeMadeElsewhere() {
        run();
        Dim3.of(cliques.model).showSnapshot(2).blendColours(true);
        until(() -> slider().getValue() == 1
                && named(window, JComboBox.class, "Colour by").getSelectedItem() == Colouring.BLEND);
    }

    @Test
    void aNodeIsFoundByLabelOrIdWithTheMoverFirst() {
        run();
        JComboBox<?> nodes = get(() -> named(window, JComboBox.class, "Node"));
        assertThat(get(nodes::getSelectedItem)).isEqualTo(0);
        type("Find", "9");
        assertThat(get(() -> notes(window))).containsPattern("Now: \\d+.?% Community 1");
        type("Find", "mOVER");
        assertThat(get(nodes::getItemCount)).isEqualTo(1);
        type("Find", "nobody");
        assertThat(get(() -> notes(window))).contains("No node");
    }

    @Test
    void theSliderDoesNotWaitForTheGraphsLock() {
        run();
        cliques.model.getGraph().writeLock();
        try {
            act(() -> slider().setValue(1));
            act(() -> slider().setValue(0));
        } finally {
            cliques.model.getGraph().writeUnlock();
        }
        until(() -> colour(0).equals(colour(1)));
    }

    @Test
    void eachWorkspaceHasItsOwnResult() {
        run();
        Cliques other = new Cliques();
        act(() -> window.setWorkspace(other.workspace));
        assertThat(get(this::hasResult)).isFalse();
        act(() -> window.setWorkspace(cliques.workspace));
        assertThat(get(this::hasResult)).isTrue();
    }

    @Test
    void settingsThatDescribeAGraphStayInItsWorkspaceUntilReset() {
        act(() -> named(window, JComboBox.class, "Time column").setSelectedItem("none"));
        type("Seed", "5");
        run();
        assertThat(get(() -> notes(window))).contains("Time was ignored");
        Cliques other = new Cliques();
        act(() -> window.setWorkspace(other.workspace));
        run();
        Settings used = Dim3.of(other.model).result().orElseThrow().settings();
        assertThat(used.timeColumn()).isEmpty();
        assertThat(used.seed()).isEqualTo(5);

        act(() -> window.setWorkspace(cliques.workspace));
        assertThat(WorkspaceSettings.load(cliques.workspace).timeColumn()).isEqualTo("none");
        click("Reset to defaults");
        act(() -> window.setWorkspace(other.workspace));
        act(() -> window.setWorkspace(cliques.workspace));
        SettingsForm form =
                get(() -> Ui.all(window, SettingsForm.class).findAny().orElseThrow());
        assertThat(get(form::settings).orElseThrow().timeColumn()).isEmpty();
    }

    @Test
    void theUsersColoursStayUntilTheButtonAsksForOurs() {
        run();
        cliques.node(3).setColor(Color.PINK);
        act(() -> slider().setValue(0));
        until(() -> named(window, AbstractButton.class, "Colour by community again")
                .getParent()
                .isVisible());
        assertThat(colour(3)).isEqualTo(Color.PINK);
        click("Colour by community again");
        until(() -> colour(3).equals(colour(4)) && colour(0).equals(colour(1)));
    }

    @Test
    void allTimeShowsWhereANodeMostlyIsUntilTheSliderMoves() {
        run();
        act(() -> slider().setValue(2));
        until(() -> colour(0).equals(colour(9)));
        click("All time");
        until(() -> colour(0).equals(colour(1)) && notes(window).contains("All 3 snapshots"));
        act(() -> slider().setValue(1));
        until(() -> notes(window).contains("(2 of 3)")
                && !named(window, AbstractButton.class, "All time").isSelected());
    }

    @Test
    void aDamagedSavedResultIsExplainedUntilANewRun() {
        reopenWith(new byte[] {0});
        until(() -> notes(window).contains("result is damaged"));
        run();
        assertThat(get(() -> notes(window))).doesNotContain("damaged");
    }

    @Test
    void aNewerSavedResultIsExplainedInItsWorkspaceOnly() {
        reopenWith(new byte[] {0, 0, 0, 99});
        until(() -> notes(window).contains("Update the plugin"));
        Cliques other = new Cliques();
        act(() -> window.setWorkspace(other.workspace));
        assertThat(get(() -> notes(window))).doesNotContain("Update the plugin");
    }

    @Test
    void cancelChangesNothing() {
        type("Sweeps", "20000000");
        click("Run DIM3");
        click("Cancel");
        until(() -> notes(window).contains("Cancelled"));
        assertThat(cliques.model.getNodeTable().hasColumn("dim3_community")).isFalse();
    }

    @Test
    void closingTheWorkspaceEndsItsRun() {
        type("Sweeps", "20000000");
        click("Run DIM3");
        Cliques.projects().deleteWorkspace(cliques.workspace);
        until(() -> notes(window).contains("Cancelled"));
    }

    @Test
    void aRefusedRunSaysWhyAndCanBeTriedAgain() {
        cliques.model.getNodeTable().addColumn("dim3_community", String.class);
        click("Run DIM3");
        until(() -> notes(window).contains("dim3_community"));
        type("Prefix", "second");
        run();
        assertThat(cliques.model.getNodeTable().hasColumn("second_community")).isTrue();
    }

    private void run() {
        click("Run DIM3");
        until(() ->
                hasResult() && named(window, AbstractButton.class, "Run DIM3").isVisible());
    }

    private void reopenWith(byte[] saved) {
        new ResultPersistence().readBytes(new DataInputStream(new ByteArrayInputStream(saved)), cliques.workspace);
        act(() -> window.setWorkspace(cliques.workspace));
    }

    private boolean hasResult() {
        return Ui.all(window, ResultPanel.class).findAny().isPresent();
    }

    private void click(String name) {
        act(() -> named(window, AbstractButton.class, name).doClick(0));
    }

    private void type(String label, String text) {
        act(() -> named(window, JTextField.class, label).setText(text));
    }

    private JSlider slider() {
        return named(window, JSlider.class, "Snapshot");
    }

    private JTable legend() {
        return named(window, JTable.class, "Communities");
    }

    private Color colour(int id) {
        return cliques.node(id).getColor();
    }
}
