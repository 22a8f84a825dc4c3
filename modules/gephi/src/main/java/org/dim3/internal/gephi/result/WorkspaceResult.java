package org.dim3.internal.gephi.result;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import org.dim3.core.Settings;
import org.dim3.internal.gephi.columns.NodeColumns;
import org.dim3.internal.input.workspace.GraphLocks;
import org.dim3.internal.input.workspace.UsersAttributes;
import org.dim3.internal.input.workspace.WorkspaceReader;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.output.names.NodeAttribute;
import org.dim3.internal.output.names.Presentation;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.GraphView;
import org.gephi.graph.api.Node;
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
 * Reading never blocks. Changing takes the graph's locks, through {@link GraphLocks}, and visits every node.
 */
public final class WorkspaceResult {
    /** For graph models that a script made without a project. */
    private static final Map<GraphModel, WorkspaceResult> LOOSE = new WeakHashMap<>();

    private final @Nullable Workspace workspace;
    private final WeakReference<GraphModel> model;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final Painter painter = new Painter();
    private final PartitionPalette partitionPalette = new PartitionPalette();
    private final SnapshotView snapshotView = new SnapshotView();
    /** Keeps two runs from writing their columns in turns. Nothing that Gephi calls waits for it. */
    private final Object writing = new Object();
    // These, the painter and the snapshot view are guarded by the graph's locks.
    private Object followedWindow = List.of();
    private Object seenGraph = List.of();
    private volatile @Nullable Display display;
    /** What the columns of names were last written from. */
    private volatile @Nullable Presentation written;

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
        Presentation shown = present(fit);
        synchronized (writing) {
            UnaryOperator<Optional<Display>> succeed = before -> Optional.of(
                    before.map(earlier -> earlier.succeededBy(shown)).orElseGet(() -> new Display(shown).opening()));
            Display next = succeed.apply(display()).orElseThrow();
            NodeColumns.write(model(), next.presentation());
            written = next.presentation();
            change(before -> succeed.apply(before).map(this::atTimeline));
        }
        writeNames();
        if (workspace != null && fit.network().provenance().timed()) {
            PartitionPalette.followTime(workspace);
        }
        announce();
    }

    /** Describes a fit by the attributes that the nodes have now. */
    public Presentation present(Fit fit) {
        return Presentation.of(fit, NodeAttribute.of(UsersAttributes.read(model(), fit.network()), fit.settings()));
    }

    /** Changes how the result is shown. Does nothing if there is none. */
    public void update(UnaryOperator<Display> change) {
        if (display != null) {
            change(before -> before.map(change));
            writeNames();
            announce();
        }
    }

    /** Catches up with what Gephi has done since the last call: to the timeline, the filters or the graph itself. */
    public void followGephi() {
        if (display != null && GraphLocks.read(model(), this::isBehind)) {
            update(current -> hasTimelineMoved() ? atTimeline(current) : current);
        }
    }

    /** Reads the graph. Its visible part is what the user's filter leaves, whatever {@link Display#snapshotOnly()} is. */
    public Network read(Settings settings) {
        return WorkspaceReader.read(model(), usersView(), settings, List.of());
    }

    /** The view that the user's filter or the timeline leaves visible. */
    public GraphView usersView() {
        return GraphLocks.read(model(), () -> snapshotView.usersView(model()));
    }

    /** The user's colours from before ours, as 0xAARRGGBB by node id. */
    public Map<String, Integer> earlierColours() {
        return painter.earlierColours();
    }

    /** Takes a saved result back. The saved graph has its columns and colours already. */
    public void reopen(Display saved, Map<String, Integer> earlierColours) {
        change(before -> {
            painter.reopen(saved, earlierColours);
            written = saved.presentation();
            followedWindow = Stamp.ofWindow(snapshotView.usersView(model()));
            return Optional.of(
                    withUsersChanges(saved, model().getGraph().getNodes().toArray()));
        });
        announce();
    }

    private void writeNames() {
        if (hasNewNames()) {
            synchronized (writing) {
                Presentation current = display().orElseThrow().presentation();
                NodeColumns.writeNames(model(), current);
                written = current;
            }
        }
    }

    private boolean hasNewNames() {
        return written == null
                || !written.legend()
                        .names()
                        .equals(display().orElseThrow().legend().names());
    }

    /** Colours need only the read lock, so they go on changing during a layout or a statistic. */
    private void change(UnaryOperator<Optional<Display>> change) {
        GraphModel graph = model();
        boolean staleView = GraphLocks.read(graph, () -> {
            Node[] nodes = graph.getGraph().getNodes().toArray();
            Display after = change.apply(display().map(shown -> withUsersChanges(shown, nodes)))
                    .orElseThrow();
            painter.paint(nodes, after);
            display = after.withDeleted(missing(after.fit().network(), nodes));
            seenGraph = Stamp.of(graph, graph.getGraph().getView());
            return snapshotView.isStale(graph, after);
        });
        if (staleView) {
            GraphLocks.write(graph, () -> snapshotView.refresh(graph, display().orElseThrow()));
        }
    }

    /** What the user has done with Gephi's own tools goes before what they asked of us earlier. */
    private Display withUsersChanges(Display current, Node[] nodes) {
        Display seen = painter.isPaintedOver(nodes) ? current.asRecoloured() : current;
        if (snapshotView.isDismissed(model())) {
            snapshotView.acceptDismissal();
            return seen.withSnapshotOnly(false);
        }
        return seen;
    }

    private static BitSet missing(Network network, Node[] nodes) {
        BitSet missing = new BitSet();
        missing.set(0, network.nodeCount());
        Arrays.stream(nodes)
                .mapToInt(node -> network.node(node.getId().toString()))
                .filter(number -> number >= 0)
                .forEach(missing::clear);
        return missing;
    }

    private boolean isBehind() {
        GraphModel graph = model();
        return hasTimelineMoved()
                || !seenGraph.equals(Stamp.of(graph, graph.getGraph().getView()))
                || snapshotView.isDismissed(graph)
                || snapshotView.isStale(graph, display().orElseThrow());
    }

    private boolean hasTimelineMoved() {
        return !followedWindow.equals(Stamp.ofWindow(snapshotView.usersView(model())));
    }

    private Display atTimeline(Display current) {
        GraphView view = snapshotView.usersView(model());
        followedWindow = Stamp.ofWindow(view);
        return Timeline.follow(view, current);
    }

    private void announce() {
        if (workspace != null) {
            partitionPalette.set(workspace, model(), display().orElseThrow());
            TimelineFollower.startOnceInDesktop();
        }
        listeners.forEach(Runnable::run);
    }

    private GraphModel model() {
        return Objects.requireNonNull(model.get(), "The graph model has been discarded");
    }
}
