package org.dim3.internal.input.workspace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.dim3.core.InputException;
import org.dim3.core.Settings;
import org.dim3.internal.input.cells.TimeRequest;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.snapshots.KeptWindows;
import org.dim3.internal.model.snapshots.Slicer;
import org.dim3.internal.model.snapshots.TimedGraph;
import org.dim3.internal.model.snapshots.Words;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.GraphView;
import org.gephi.graph.api.Interval;
import org.jspecify.annotations.Nullable;

/** Reads a workspace's graph and its time. The read lock is held only while the graph is copied. */
public final class WorkspaceReader {
    private static final int MOST_KINDS_OFFERED = 1000;

    private WorkspaceReader() {}

    public static Network read(GraphModel model, Settings settings) {
        return read(model, settings, List.of());
    }

    /** The network's warnings start with those from the import. */
    public static Network read(GraphModel model, Settings settings, List<String> importWarnings) {
        return read(model, model.getVisibleView(), settings, importWarnings, null);
    }

    /** Takes that view for the visible one, and keeps the snapshots of an earlier fit if there is one. */
    public static Network read(
            GraphModel model,
            GraphView visible,
            Settings settings,
            List<String> importWarnings,
            @Nullable KeptWindows kept) {
        TimedGraph graph = TimedGraph.ofWorkspace();
        importWarnings.forEach(graph::warn);
        Graph source = settings.visibleOnly() ? model.getGraph(visible) : model.getGraph();
        GraphCopy copy = GraphCopy.of(source, settings);
        if (OpenEnds.isMarked(model)) {
            graph.excludeEnds();
        }
        if (settings.visibleOnly()) {
            explainHidden(source, copy, graph);
        }
        WorkspaceTime.fill(graph, model, copy, settings);
        Network network = Slicer.slice(graph, settings, kept);
        return network.withAttributes(UsersAttributes.read(model, network));
    }

    private static void explainHidden(Graph visible, GraphCopy copy, TimedGraph graph) {
        Graph whole = visible.getModel().getGraph();
        int nodes = whole.getNodeCount() - copy.ids.length;
        int edges = whole.getEdgeCount() - copy.sources.length;
        Interval window = visible.getView().getTimeInterval();
        boolean timeline = window != null && (Double.isFinite(window.getLow()) || Double.isFinite(window.getHigh()));
        String remedy = (timeline ? "Disable the timeline" : "Switch the filter off") + ", or run on the whole graph.";
        if (nodes > 0 && copy.ids.length == 0) {
            throw new InputException("No node is visible. " + remedy);
        }
        String hidden = Words.count(nodes, "node") + " and " + Words.count(edges, "edge");
        if (timeline && (nodes > 0 || edges > 0)) {
            graph.warn("The timeline is enabled and hides " + hidden + " outside its window, so other times are"
                    + " incomplete. " + remedy);
        } else if (nodes > 0 || edges > 0) {
            graph.warn("Only the visible graph was read: a filter hides " + hidden + ".");
        }
    }

    /** The kinds that {@link Settings#kinds()} can choose among, in the alphabet's order. Of thousands, only the first. */
    public static List<String> kinds(GraphModel model, Settings settings) {
        return GraphLocks.read(
                model,
                () -> Arrays.stream(model.getGraph().getEdges().toArray())
                        .map(new EdgeKinds(model, settings.kindColumn())::of)
                        .filter(kind -> !kind.isEmpty())
                        .distinct()
                        .sorted()
                        .limit(MOST_KINDS_OFFERED)
                        .collect(Collectors.toList()));
    }

    /** The values for {@link Settings#timeColumn()} that suit this workspace, the edges' first and the likeliest first. */
    public static List<String> timeColumns(GraphModel model) {
        TimeRequest automatic = new TimeRequest(Settings.defaults());
        Set<String> choices = new LinkedHashSet<>();
        Graph graph = model.getGraph();
        return GraphLocks.read(model, () -> {
            choices.addAll(new PlainColumns(model.getEdgeTable(), automatic, false)
                    .choices(graph.getEdges().toArray()));
            choices.addAll(new PlainColumns(model.getNodeTable(), automatic, true)
                    .choices(graph.getNodes().toArray()));
            return new ArrayList<>(choices);
        });
    }
}
