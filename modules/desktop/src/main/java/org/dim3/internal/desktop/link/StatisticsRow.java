package org.dim3.internal.desktop.link;

import java.util.Map;
import java.util.function.Supplier;
import org.gephi.project.api.Workspace;
import org.gephi.statistics.api.StatisticsController;
import org.gephi.statistics.spi.StatisticsUI;
import org.openide.util.Lookup;

/** DIM3's row in the Statistics panel, which by itself hears only of the runs that the panel started. */
public final class StatisticsRow {
    private StatisticsRow() {}

    /** Has the row ask the entry for its value again, and gives it the report. Keep it off the event thread. */
    public static void update(Workspace workspace, StatisticsUI entry, Supplier<String> report) {
        workspace.getLookup().lookupAll(Object.class).stream()
                .filter(model -> model.getClass().getSimpleName().equals("StatisticsModelUIImpl"))
                .findFirst()
                .ifPresent(panel -> {
                    new Remote(Lookup.getDefault()
                                    .lookup(StatisticsController.class)
                                    .getModel(workspace))
                            .field("reportMap")
                            .as(Map.class)
                            .ifPresent(reports -> put(reports, entry.getStatisticsClass(), report.get()));
                    new Remote(panel).call("addResult", entry);
                });
    }

    @SuppressWarnings("unchecked")
    private static void put(Map<?, ?> reports, Class<?> statistic, String report) {
        ((Map<Class<?>, String>) reports).put(statistic, report);
    }
}
