package org.dim3.internal.desktop.form;

import java.lang.ref.WeakReference;
import org.dim3.core.Settings;
import org.dim3.internal.gephi.result.Display;
import org.dim3.internal.gephi.result.WorkspaceResult;
import org.dim3.internal.model.fit.Fit;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * The settings of one workspace, which the DIM3 window and the Statistics panel share: those last chosen there or those
 * of its result, whichever are newer. A workspace with neither starts from {@link RememberedSettings}.
 */
public final class WorkspaceSettings {
    private final Settings settings;
    /** The result that the workspace had when they were chosen. */
    private final WeakReference<Fit> fit;

    private WorkspaceSettings(Settings settings, @Nullable Fit fit) {
        this.settings = settings;
        this.fit = new WeakReference<>(fit);
    }

    public static synchronized Settings load(@Nullable Workspace workspace) {
        if (workspace == null) {
            return RememberedSettings.load();
        }
        WorkspaceSettings chosen = workspace.getLookup().lookup(WorkspaceSettings.class);
        Fit latest = fitOf(workspace);
        if (latest != null && (chosen == null || !latest.equals(chosen.fit.get()))) {
            return latest.settings();
        }
        return chosen != null ? chosen.settings : RememberedSettings.load();
    }

    public static synchronized void save(@Nullable Workspace workspace, Settings settings) {
        RememberedSettings.save(settings);
        if (workspace != null) {
            workspace.getLookup().lookupAll(WorkspaceSettings.class).forEach(workspace::remove);
            workspace.add(new WorkspaceSettings(settings, fitOf(workspace)));
        }
    }

    private static @Nullable Fit fitOf(Workspace workspace) {
        return WorkspaceResult.of(workspace).display().map(Display::fit).orElse(null);
    }
}
