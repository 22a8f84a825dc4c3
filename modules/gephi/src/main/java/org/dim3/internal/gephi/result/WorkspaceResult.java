package org.dim3.internal.gephi.result;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.dim3.internal.gephi.columns.NodeColumns;
import org.dim3.internal.model.fit.Fit;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.GraphView;
import org.gephi.project.api.Project;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;

/**
 * The latest result of one workspace. Every workspace has one of these, empty at first, and keeps it through later
 * runs, so a listener is added once. It is saved with the project.
 *
 * <pre>
 * WorkspaceResult result = WorkspaceResult.of(workspace);
 * result.addListener(this::refresh);                          // after every change, on the thread that made it
 * result.show(fit);                                           // columns and colours; Dim3.run calls this
 * result.display().ifPresent(display -&gt; display.name(0));     // read
 * result.update(display -&gt; display.withSnapshot(2));          // change; the nodes are recoloured
 * result.update(display -&gt; display.withColouring(Colouring.OFF));   // the user's earlier colours
 * </pre>
 *
 * In the desktop it follows Gephi's timeline by itself. Any thread may call it.
 * Reading never blocks. Changing takes the graph's lock and visits every node.
 */
public final class WorkspaceResult {
    /** For graph models that a script made without a project. */
    private static final Map<GraphModel, WorkspaceResult> LOOSE = new WeakHashMap<>();

    private final @Nullable Workspace workspace;
    private final WeakReference<GraphModel> model;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final Painter painter = new Painter();
    private final SnapshotView snapshotView = new SnapshotView();
    private WeakReference<GraphView> followedView = new WeakReference<>(null);
    private double followedLow;
    private double followedHigh;
    private volatile @Nullable Display display;

    private WorkspaceResult(@Nullable Workspace workspace, GraphModel model) {
        this.workspace = workspace;
        this.model = new WeakReference<>(model);
    }

    public static WorkspaceResult of(Workspace workspace) {
        GraphModel model = Lookup.getDefault().lookup(GraphController.class).getGraphModel(workspace);
        synchronized (LOOSE) {
            WorkspaceResult result = workspace.getLookup().lookup(WorkspaceResult.class);
            if (result == null) {
                result = new WorkspaceResult(workspace, model);
                workspace.add(result);
            }
            return result;
        }
    }

    public static WorkspaceResult of(GraphModel model) {
        for (Project project :
                Lookup.getDefault().lookup(ProjectController.class).getAllProjects()) {
            for (Workspace workspace : project.getWorkspaces()) {
                if (model.equals(workspace.getLookup().lookup(GraphModel.class))) {
                    return of(workspace);
                }
            }
        }
        synchronized (LOOSE) {
            return LOOSE.computeIfAbsent(model, key -> new WorkspaceResult(null, key));
        }
    }

    /** Empty for a graph model that belongs to no project. */
    public Optional<Workspace> workspace() {
        return Optional.ofNullable(workspace);
    }

    /** Whether the workspace has been deleted or its project closed. Switching to another does not count. */
    public boolean isClosed() {
        return workspace != null && !workspace.getProject().getWorkspaces().contains(workspace);
    }

    /** Empty until a run has ended or a project with a result has been opened. */
    public Optional<Display> display() {
        return Optional.ofNullable(display);
    }

    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    public void removeListener(Runnable listener) {
        listeners.remove(listener);
    }

    /**
     * Writes the columns, colours the nodes and keeps the fit. Nothing changes if it throws InputException, for a
     * column in the way, or CancellationException, for a closed workspace.
     */
    public void show(Fit fit) {
        if (isClosed()) {
            throw new CancellationException("The workspace was closed.");
        }
        synchronized (this) {
            NodeColumns.write(model(), fit);
            Display before = display;
            Display after = before == null ? new Display(fit) : before.withFit(fit);
            apply(atTimeline(after));
        }
        if (workspace != null && fit.network().provenance().timed()) {
            PartitionPalette.followTime(workspace);
        }
        listeners.forEach(Runnable::run);
    }

    /** Changes how the result is shown. Does nothing if there is none. */
    public void update(UnaryOperator<Display> change) {
        synchronized (this) {
            Display before = display;
            if (before == null) {
                return;
            }
            apply(change.apply(before));
        }
        listeners.forEach(Runnable::run);
    }

    /** Moves to the snapshot under Gephi's timeline, if that or a filter has moved since the last call. */
    public void followTimeline() {
        synchronized (this) {
            Display before = display;
            GraphView view = snapshotView.usersView(model());
            if (before == null || isFollowed(view)) {
                return;
            }
            Display after = atTimeline(before);
            if (after.snapshot() == before.snapshot()) {
                snapshotView.apply(model(), before);
                return;
            }
            apply(after);
        }
        listeners.forEach(Runnable::run);
    }

    /** Reads the graph as the user has filtered it, and not as {@link Display#snapshotOnly()} narrows it. */
    public synchronized <T> T read(Function<GraphModel, T> reader) {
        snapshotView.remove(model());
        try {
            return reader.apply(model());
        } finally {
            display().ifPresent(current -> snapshotView.apply(model(), current));
        }
    }

    /** The user's colours from before ours, as 0xAARRGGBB by node id. */
    public synchronized Map<String, Integer> earlierColours() {
        return painter.earlierColours();
    }

    /** Takes a saved result back. The saved graph has its columns and colours already. */
    public void reopen(Display saved, Map<String, Integer> earlierColours) {
        synchronized (this) {
            painter.setEarlierColours(earlierColours);
            publish(saved);
        }
        listeners.forEach(Runnable::run);
    }

    private void apply(Display after) {
        painter.paint(model(), display, after);
        publish(after);
    }

    private void publish(Display after) {
        display = after;
        snapshotView.apply(model(), after);
        if (workspace != null) {
            PartitionPalette.set(workspace, model(), after);
            TimelineFollower.startOnceInDesktop();
        }
    }

    private boolean isFollowed(GraphView view) {
        return view.equals(followedView.get())
                && view.getTimeInterval().getLow() == followedLow
                && view.getTimeInterval().getHigh() == followedHigh;
    }

    private Display atTimeline(Display current) {
        GraphView view = snapshotView.usersView(model());
        followedView = new WeakReference<>(view);
        followedLow = view.getTimeInterval().getLow();
        followedHigh = view.getTimeInterval().getHigh();
        return current.withSnapshot(
                Timeline.snapshotIn(view.getTimeInterval(), current.fit().network())
                        .orElse(current.snapshot()));
    }

    private GraphModel model() {
        return Objects.requireNonNull(model.get(), "The graph model has been discarded");
    }
}
