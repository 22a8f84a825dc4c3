package org.dim3.internal.desktop;

import java.awt.Dimension;
import java.util.Optional;
import javax.swing.JPanel;
import org.dim3.gephi.Dim3Statistics;
import org.dim3.internal.desktop.form.SettingsForm;
import org.dim3.internal.desktop.form.WorkspaceSettings;
import org.dim3.internal.desktop.link.StatisticsRow;
import org.dim3.internal.desktop.result.Stage;
import org.dim3.internal.desktop.widget.Messages;
import org.dim3.internal.gephi.result.Display;
import org.dim3.internal.gephi.result.Reports;
import org.dim3.internal.gephi.result.WorkspaceResult;
import org.gephi.graph.api.GraphModel;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.gephi.statistics.spi.Statistics;
import org.gephi.statistics.spi.StatisticsUI;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;
import org.openide.util.lookup.ServiceProvider;

/**
 * DIM3's row in the Statistics panel. The panel shares this object between runs. It calls getSettingsPanel, setup and,
 * after OK, unsetup; then setup, getValue and unsetup around the run, the last two on the run's thread.
 */
@ServiceProvider(service = StatisticsUI.class)
public final class StatisticsEntry implements StatisticsUI {
    private volatile @Nullable SettingsForm form;
    private volatile @Nullable Workspace workspace;
    private volatile @Nullable Dim3Statistics statistic;
    private volatile @Nullable Workspace running;
    private volatile String told = "";

    /** Makes the row show the workspace's result, however it came about. */
    public static void show(Workspace target) {
        StatisticsEntry entry = Lookup.getDefault().lookup(StatisticsEntry.class);
        Optional<Display> display = WorkspaceResult.of(target).display();
        entry.told = display.map(shown ->
                        count(shown.legend().majorCount(), shown.legend().minorCount()))
                .orElse("");
        StatisticsRow.update(
                target, entry, () -> display.map(Reports::swingHtml).orElse(""));
    }

    @Override
    public JPanel getSettingsPanel() {
        Workspace current = Lookup.getDefault().lookup(ProjectController.class).getCurrentWorkspace();
        SettingsForm panel = new SettingsForm(WorkspaceSettings.load(current));
        panel.setGraph(current == null ? null : current.getLookup().lookup(GraphModel.class));
        panel.setPreferredSize(new Dimension(420, 520));
        OkButton.follow(panel);
        workspace = current;
        form = panel;
        return panel;
    }

    @Override
    public void setup(Statistics statistics) {
        Dim3Statistics ours = (Dim3Statistics) statistics;
        ours.setReportsFailures(true);
        statistic = ours;
        Workspace current = workspace;
        if (current != null) {
            running = current;
        } else if (running != null) {
            WorkspaceResult.of(running).setAttended(true);
        }
    }

    @Override
    public void unsetup() {
        SettingsForm panel = form;
        Dim3Statistics ours = statistic;
        form = null;
        if (panel != null && ours != null) {
            ours.setSettings(panel.settings().orElseGet(() -> WorkspaceSettings.load(workspace)));
            WorkspaceSettings.save(workspace, ours.getSettings());
        }
        Workspace ran = running;
        if (panel == null && ran != null) {
            running = null;
            WorkspaceResult.of(ran).setAttended(false);
            if (ours != null && ours.getResult().isPresent()) {
                new Stage(ran).afterRun();
            }
        }
        workspace = null;
        statistic = null;
    }

    @Override
    public Class<? extends Statistics> getStatisticsClass() {
        return Dim3Statistics.class;
    }

    /** The number of communities, or nothing if the run did not finish. */
    @Override
    public String getValue() {
        Dim3Statistics ours = statistic;
        return ours == null
                ? told
                : ours.getResult()
                        .map(result -> count(
                                result.majorCommunityCount(), result.communityCount() - result.majorCommunityCount()))
                        .orElse("");
    }

    private static String count(int major, int minor) {
        return minor == 0 ? Integer.toString(major) : Messages.of("statistic.count", major, minor);
    }

    @Override
    public String getDisplayName() {
        return Messages.of("statistic");
    }

    @Override
    public String getShortDescription() {
        return Messages.of("statistic.description");
    }

    @Override
    public String getCategory() {
        return CATEGORY_COMMUNITY_DETECTION;
    }

    /** After Gephi's own entries. */
    @Override
    public int getPosition() {
        return 2000;
    }
}
