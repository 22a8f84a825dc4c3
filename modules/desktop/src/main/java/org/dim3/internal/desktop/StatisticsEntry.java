package org.dim3.internal.desktop;

import java.awt.Dimension;
import javax.swing.JPanel;
import javax.swing.JRootPane;
import org.dim3.gephi.Dim3Statistics;
import org.dim3.internal.desktop.form.RememberedSettings;
import org.dim3.internal.desktop.form.SettingsForm;
import org.dim3.internal.desktop.widget.Messages;
import org.gephi.graph.api.GraphController;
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
    private volatile @Nullable Dim3Statistics statistic;

    @Override
    public JPanel getSettingsPanel() {
        SettingsForm panel = new SettingsForm(RememberedSettings.load());
        panel.setGraph(Lookup.getDefault().lookup(GraphController.class).getGraphModel());
        panel.setPreferredSize(new Dimension(420, 520));
        panel.addListener(() -> {
            // The dialog is Gephi's, and its default button is OK.
            JRootPane dialog = panel.getRootPane();
            if (dialog != null && dialog.getDefaultButton() != null) {
                dialog.getDefaultButton().setEnabled(panel.settings().isPresent());
            }
        });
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
            ours.setSettings(panel.settings().orElseGet(RememberedSettings::load));
            RememberedSettings.save(ours.getSettings());
        }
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
                ? ""
                : ours.getResult()
                        .map(result -> Integer.toString(result.communityCount()))
                        .orElse("");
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
