package org.dim3.internal.desktop;

import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.util.List;
import java.util.Objects;
import org.dim3.internal.desktop.widget.Messages;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.gephi.project.api.WorkspaceListener;
import org.jspecify.annotations.Nullable;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.util.Lookup;
import org.openide.util.RequestProcessor;
import org.openide.windows.Mode;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;

/**
 * The dockable DIM3 window, which follows the current workspace. Gephi stores its id and this class's name. It asks for
 * no position in its dock: Filters and Statistics have none, so any would put it ahead of them and log a warning.
 */
@TopComponent.Description(preferredID = Dim3Window.ID, iconBase = Dim3Window.ICON)
@TopComponent.Registration(mode = Dim3Window.DOCK, openAtStartup = true, roles = "overview")
@TopComponent.OpenActionRegistration(displayName = "#title", preferredID = Dim3Window.ID)
@ActionID(category = "Window", id = "org.dim3.Window")
@ActionReference(path = "Menu/Window", position = 333)
public final class Dim3Window extends TopComponent {
    static final String ID = "Dim3Window";
    static final String DOCK = "filtersmode";
    static final String ICON = "org/dim3/internal/desktop/icon.png";
    private static final long serialVersionUID = 1L;
    private static final RequestProcessor WORKER = new RequestProcessor(Dim3Window.class);

    private final WindowContent content = new WindowContent();
    private final WorkspaceListener listener = new Follower();
    private @Nullable Workspace workspace;

    public Dim3Window() {
        setName(Messages.of("title"));
        setLayout(new BorderLayout());
        add(content);
    }

    static void openAndRun() {
        Dim3Window window = bringToFront();
        window.follow(window.content::run);
    }

    static void openAfterImport(List<String> warnings) {
        Dim3Window window = bringToFront();
        window.follow(() -> window.content.showImportWarnings(warnings));
    }

    private static Dim3Window bringToFront() {
        TopComponent found = WindowManager.getDefault().findTopComponent(ID);
        Dim3Window window = found instanceof Dim3Window ? (Dim3Window) found : new Dim3Window();
        window.open();
        window.requestActive();
        return window;
    }

    /** Outside the Overview it has no dock of its own, and would open in the middle, over the table or the preview. */
    @Override
    public void open() {
        WindowManager windows = WindowManager.getDefault();
        Mode mode = windows.findMode(this);
        Mode dock = windows.findMode(DOCK);
        if (!isOpened() && dock != null && (mode == null || windows.isEditorMode(mode))) {
            dock.dockInto(this);
        }
        super.open();
    }

    @Override
    protected void componentOpened() {
        projects().addWorkspaceListener(listener);
        follow(() -> {});
    }

    @Override
    protected void componentClosed() {
        projects().removeWorkspaceListener(listener);
        show(null);
    }

    /** The controller is locked while a project loads or saves, so the event thread must not ask it. */
    private void follow(Runnable then) {
        WORKER.execute(() -> {
            Workspace current = projects().getCurrentWorkspace();
            EventQueue.invokeLater(() -> {
                show(isOpened() ? current : null);
                then.run();
            });
        });
    }

    private void show(@Nullable Workspace next) {
        if (!Objects.equals(next, workspace)) {
            workspace = next;
            content.setWorkspace(next);
        }
    }

    private static ProjectController projects() {
        return Lookup.getDefault().lookup(ProjectController.class);
    }

    private final class Follower implements WorkspaceListener {
        @Override
        public void select(Workspace selected) {
            follow(() -> {});
        }

        @Override
        public void disable() {
            follow(() -> {});
        }

        @Override
        public void initialize(Workspace added) {}

        @Override
        public void unselect(Workspace left) {}

        @Override
        public void close(Workspace closed) {}
    }
}
