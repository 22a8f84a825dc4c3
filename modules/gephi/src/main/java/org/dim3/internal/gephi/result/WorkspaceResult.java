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
import java.util.stream.Stream;
import org.dim3.core.InputException;
import org.dim3.core.Settings;
import org.dim3.internal.gephi.columns.ColumnSet;
import org.dim3.internal.gephi.columns.NodeColumns;
import org.dim3.internal.input.workspace.GraphLocks;
import org.dim3.internal.input.workspace.UsersAttributes;
import org.dim3.internal.input.workspace.WorkspaceReader;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.knowledge.Continuation;
import org.dim3.internal.model.knowledge.NodeKnowledge;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.snapshots.KeptWindows;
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
    private final MoverMarks marks = new MoverMarks();
    /** Keeps two runs from writing their columns in turns. Nothing that Gephi calls waits for it. */
    private final Object writing = new Object();
    // These, the painter and the snapshot view are guarded by the graph's locks.
    private Object followedWindow = List.of();
    private Object seenGraph = List.of();
    private volatile @Nullable Display display;
    /** As it was shown when the latest run took its place. It is not saved. */
    private volatile @Nullable Display previous;

    private volatile List<Integer> countsAtRun = List.of();
    private List<Integer> previousCounts = List.of();
    private volatile boolean attended;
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

    /** Set while a run that a person started in the desktop is going on. It gets the window's columns, and opens on its greatest change. */
    public void setAttended(boolean value) {
        attended = value;
    }

    /**
     * Writes the columns, colours the nodes and keeps the fit. Nothing changes if it throws InputException, for a
     * column in the way, or CancellationException, for a closed workspace.
     */
    public void show(Fit fit) {
        show(present(fit));
    }

    public void show(Presentation shown) {
        Fit fit = shown.fit();
        boolean person = attended;
        install(
                before -> {
                    Display next = before.map(earlier -> earlier.succeededBy(shown))
                            .orElseGet(() -> new Display(shown).opening());
                    return person && before.isEmpty() ? next.atGreatestChange() : next;
                },
                person ? ColumnSet.WINDOW : ColumnSet.SCRIPT,
                GraphLocks.read(model(), () -> Sight.counts(model().getGraph(), fit.network())));
    }

    /** The run before the latest, since the workspace was opened. */
    public Optional<Display> previous() {
        return Optional.ofNullable(previous);
    }

    /** Makes the previous run the latest, and the latest the previous. */
    public void bringBackPrevious() {
        synchronized (writing) {
            previous()
                    .ifPresent(earlier -> install(
                            before -> earlier.withColouring(earlier.colouring()), ColumnSet.WINDOW, previousCounts));
        }
    }

    private void install(Function<Optional<Display>, Display> succeed, ColumnSet columns, List<Integer> counts) {
        if (isClosed()) {
            throw new CancellationException("The workspace was closed.");
        }
        Display next;
        synchronized (writing) {
            next = succeed.apply(display());
            NodeColumns.write(model(), next.presentation(), columns);
            written = next.presentation();
            change(before -> {
                previous = before.orElse(null);
                previousCounts = countsAtRun;
                countsAtRun = counts;
                return Optional.of(atTimeline(succeed.apply(before)));
            });
        }
        writeNames();
        if (workspace != null && next.fit().network().provenance().timed()) {
            PartitionPalette.followTime(workspace);
        }
        announce();
    }

    public void writeWeights() {
        synchronized (writing) {
            display()
                    .ifPresent(
                            shown -> NodeColumns.write(model(), shown.presentation(), ColumnSet.WINDOW_WITH_WEIGHTS));
        }
    }

    /** Takes away the columns, colours and marks of the latest run and the previous one, and forgets both. */
    public void remove() {
        synchronized (writing) {
            update(shown ->
                    shown.withColouring(Colouring.OFF).withMoversShown(false).withSnapshotOnly(false));
            Stream.concat(display().stream(), previous().stream())
                    .forEach(shown -> NodeColumns.remove(model(), shown.fit().settings()));
            change(before -> Optional.empty());
            previous = null;
            written = null;
        }
        announce();
    }

    public MoverMarks marks() {
        return marks;
    }

    /** The node's size when it is not marked as a mover. */
    public double usualSize(Node node) {
        return marks.usualSize(node);
    }

    /** Figures that differ once nodes or edges have been added or deleted. */
    public List<Integer> countsAtRun() {
        return countsAtRun;
    }

    public void reopenCounts(List<Integer> counts) {
        countsAtRun = List.copyOf(counts);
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
        return read(settings, null);
    }

    /**
     * What a run that a person starts would read: the continuation of the present result if the graph has gained nodes
     * or snapshots and is asked the same question, and else the graph afresh.
     */
    public Network readForPerson(Settings settings) {
        Presentation present = display().map(Display::presentation).orElse(null);
        if (present != null && Continuation.asksTheSame(present.fit().settings(), settings)) {
            try {
                Network network = Continuation.read(
                        present.fit(), "", present.namesToKeep(settings), settings, kept -> read(settings, kept));
                if (Continuation.hasGrown(network)) {
                    return network;
                }
            } catch (InputException unrelated) {
                // Any fault of the graph's own is met again.
                return read(settings);
            }
        }
        return read(settings);
    }

    public boolean isAttended() {
        return attended;
    }

    /** Keeps the snapshots of an earlier fit, if there is one. */
    public Network read(Settings settings, @Nullable KeptWindows kept) {
        List<String> faults = workspace == null ? List.of() : SavingFaults.of(model());
        return NodeKnowledge.add(WorkspaceReader.read(model(), usersView(), settings, faults, kept), settings);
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
            // A released project does not say what the graph was, so only deleted nodes can be told.
            countsAtRun = List.of(
                    model().getGraph().getNodeCount(), model().getGraph().getEdgeCount(), 0);
            followedWindow = Stamp.ofWindow(snapshotView.usersView(model()));
            return Optional.of(
                    withUsersChanges(saved, model().getGraph().getNodes().toArray()));
        });
        announce();
    }

    private void writeNames() {
        if (hasNewNames()) {
            synchronized (writing) {
                display().map(Display::presentation).ifPresent(current -> {
                    NodeColumns.writeNames(model(), current);
                    written = current;
                });
            }
        }
    }

    private boolean hasNewNames() {
        Presentation before = written;
        return display()
                .filter(shown -> before == null
                        || !before.legend().names().equals(shown.legend().names()))
                .isPresent();
    }

    /** Colours need only the read lock, so they go on changing during a layout or a statistic. */
    private void change(UnaryOperator<Optional<Display>> change) {
        GraphModel graph = model();
        boolean staleView = GraphLocks.read(graph, () -> {
            Node[] nodes = graph.getGraph().getNodes().toArray();
            Display after = change.apply(display().map(shown -> withUsersChanges(shown, nodes)))
                    .orElse(null);
            if (after == null) {
                display = null;
                return false;
            }
            painter.paint(nodes, after);
            marks.mark(nodes, after);
            display = after.withSight(
                    Sight.of(graph, snapshotView.usersView(graph), after.fit().network(), countsAtRun));
            seenGraph = stamp();
            return snapshotView.isStale(graph, after);
        });
        if (staleView) {
            GraphLocks.write(graph, () -> display().ifPresent(shown -> snapshotView.refresh(graph, shown)));
        }
    }

    /** What the user has done with Gephi's own tools goes before what they asked of us earlier. */
    private Display withUsersChanges(Display current, Node[] nodes) {
        List<Node> painted = painter.takePaintedOver(nodes);
        if (workspace != null && !painted.isEmpty()) {
            PartitionPalette.explaining(workspace, model().getGraphVisible(), painted)
                    .ifPresent(colours -> painter.yieldTo(nodes, colours));
        }
        Display seen = painted.isEmpty() ? current : current.asRecoloured();
        if (snapshotView.isDismissed(model())) {
            snapshotView.acceptDismissal();
            return seen.withSnapshotOnly(false);
        }
        return seen;
    }

    private Object stamp() {
        GraphModel graph = model();
        return List.of(Stamp.of(graph, graph.getGraph().getView()), Stamp.of(graph, snapshotView.usersView(graph)));
    }

    private boolean isBehind() {
        GraphModel graph = model();
        return hasTimelineMoved()
                || !seenGraph.equals(stamp())
                || snapshotView.isDismissed(graph)
                || display().filter(shown -> snapshotView.isStale(graph, shown)).isPresent();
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
            display().ifPresent(shown -> partitionPalette.set(workspace, model(), shown));
            TimelineFollower.startOnceInDesktop();
        }
        listeners.forEach(Runnable::run);
    }

    private GraphModel model() {
        return Objects.requireNonNull(model.get(), "The graph model has been discarded");
    }
}
