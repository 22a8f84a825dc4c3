package org.dim3.internal.desktop;

import java.awt.Dimension;
import javax.swing.JPanel;
import org.dim3.core.Result;
import org.dim3.gephi.Dim3Statistics;
import org.dim3.internal.desktop.form.SettingsForm;
import org.dim3.internal.desktop.form.WorkspaceSettings;
import org.dim3.internal.desktop.widget.Messages;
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
        return ours == null ? "" : ours.getResult().map(StatisticsEntry::count).orElse("");
    }

    private static String count(Result result) {
        int minor = result.communityCount() - result.majorCommunityCount();
        return minor == 0
                ? Integer.toString(result.communityCount())
                : Messages.of("statistic.count", result.majorCommunityCount(), minor);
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
