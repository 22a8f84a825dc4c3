package org.dim3.internal.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dim3.internal.desktop.Ui.act;
import static org.dim3.internal.desktop.Ui.get;
import static org.dim3.internal.desktop.Ui.named;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JRootPane;
import javax.swing.JTextField;
import org.dim3.core.Settings;
import org.dim3.gephi.Dim3;
import org.dim3.gephi.Dim3Statistics;
import org.dim3.internal.desktop.form.RememberedSettings;
import org.dim3.internal.desktop.form.WorkspaceSettings;
import org.gephi.statistics.api.StatisticsController;
import org.gephi.statistics.spi.Statistics;
import org.gephi.statistics.spi.StatisticsUI;
import org.gephi.utils.longtask.spi.LongTask;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.openide.util.Lookup;

/** Makes the Statistics panel's calls, in its order and on its threads, through the real controller. */
class StatisticsEntryTest {
    private final StatisticsController controller = Lookup.getDefault().lookup(StatisticsController.class);
    private final StatisticsUI entry = Lookup.getDefault().lookup(StatisticsEntry.class);
    private final Cliques cliques = new Cliques();
    private final Statistics statistic =
            controller.getBuilder(entry.getStatisticsClass()).getStatistics();

    @AfterEach
    void forget() {
        RememberedSettings.save(Settings.defaults());
    }

    @Test
    void theDialogsSettingsReachTheRunAndAreRemembered() {
        assertThat(entry.getCategory()).isEqualTo(StatisticsUI.CATEGORY_COMMUNITY_DETECTION);
        assertThat(run("Prefix", "mine").join()).isEqualTo("2");
        assertThat(cliques.model.getNodeTable().hasColumn("mine_community")).isTrue();
        assertThat(cliques.node(1).getColor()).isNotEqualTo(cliques.node(9).getColor());
        assertThat(report()).contains("2 communities");
        JPanel next = get(entry::getSettingsPanel);
        assertThat(get(() -> named(next, JTextField.class, "Prefix").getText())).isEqualTo("mine");
        assertThat(cliques.model.getNodeTable().hasColumn("mine_moved_to")).isTrue();
        assertThat(cliques.node(1).x())
                .as("arranged")
                .isNotEqualTo(cliques.node(9).x());
        assertThat(WorkspaceSettings.load(new Cliques().workspace).columnPrefix())
                .isEqualTo("dim3");
    }

    @Test
    void aFailedRunStillFinishesAndItsReportSaysWhy() {
        assertThat(run("Or length", "soon").join()).isEmpty();
        assertThat(report()).contains("soon");
    }

    @Test
    void aCancelledRunFinishesAndChangesNothing() {
        CompletableFuture<String> value = run("Sweeps", "20000000");
        ((LongTask) statistic).cancel();
        assertThat(value.join()).isEmpty();
        assertThat(report()).contains("cancelled");
        assertThat(cliques.model.getNodeTable().hasColumn("dim3_community")).isFalse();
    }

    @Test
    void okIsOffWhileAFieldIsWrong() {
        act(() -> {
            JRootPane dialog = new JRootPane();
            JButton ok = new JButton("OK");
            dialog.setDefaultButton(ok);
            dialog.getContentPane().add(entry.getSettingsPanel());
            named(dialog, JTextField.class, "Seed").setText("x");
            assertThat(ok.isEnabled()).isFalse();
            // As Gephi's dialog does with a disabled button.
            dialog.setDefaultButton(null);
            named(dialog, JTextField.class, "Seed").setText("3");
            assertThat(ok.isEnabled()).isTrue();
            assertThat(dialog.getDefaultButton()).isSameAs(ok);
        });
    }

    private CompletableFuture<String> run(String label, String text) {
        CompletableFuture<String> value = new CompletableFuture<>();
        act(() -> {
            JPanel panel = entry.getSettingsPanel();
            entry.setup(statistic);
            named(panel, JTextField.class, label).setText(text);
            entry.unsetup();
            entry.setup(statistic);
            controller.execute(statistic, task -> {
                String shown = entry.getValue();
                entry.unsetup();
                value.complete(shown);
            });
        });
        return value.orTimeout(2, TimeUnit.MINUTES);
    }

    private String report() {
        return controller.getModel().getReport(Dim3Statistics.class);
    }

    @Test
    void theRowShowsARunThatItDidNotStart() {
        StatisticsModelUIImpl panel = new StatisticsModelUIImpl();
        cliques.workspace.add(panel);
        Dim3.of(cliques.model).run();

        StatisticsEntry.show(cliques.workspace);

        assertThat(panel.value).isEqualTo("2");
        assertThat(report()).contains("2 communities");
    }

    /** Stands in for the model of Gephi's Statistics panel, which is not on Maven Central. */
    public static final class StatisticsModelUIImpl {
        String value = "";

        public void addResult(StatisticsUI row) {
            value = row.getValue();
        }
    }
}
