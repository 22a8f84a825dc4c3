package org.dim3.internal.gephi.result;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.dim3.internal.model.network.Network;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.GraphView;

/** What Gephi has, and shows, of the graph that a run read. */
public final class Sight {
    static final Sight WHOLE = new Sight(new BitSet(), false, false, false);

    private final BitSet hidden;
    private final boolean changed;
    private final boolean filtered;
    private final boolean timeline;

    private Sight(BitSet hidden, boolean changed, boolean filtered, boolean timeline) {
        this.hidden = hidden;
        this.changed = changed;
        this.filtered = filtered;
        this.timeline = timeline;
    }

    /** Needs the read lock. It takes the view of the user's filter, and the {@link #counts} at the time of the run. */
    static Sight of(GraphModel model, GraphView view, Network network, List<Integer> countsAtRun) {
        Graph whole = model.getGraph();
        Graph visible = model.getGraph(view);
        BitSet deleted = missing(network, whole);
        boolean partial =
                visible.getNodeCount() < whole.getNodeCount() || visible.getEdgeCount() < whole.getEdgeCount();
        return new Sight(
                partial ? missing(network, visible) : deleted,
                !countsAtRun.equals(List.of(whole.getNodeCount(), whole.getEdgeCount(), deleted.cardinality())),
                partial && !Timeline.isOn(view),
                Timeline.isOn(view));
    }

    /** The graph's nodes, its edges, and the network's nodes that it lacks. */
    static List<Integer> counts(Graph whole, Network network) {
        return List.of(
                whole.getNodeCount(),
                whole.getEdgeCount(),
                missing(network, whole).cardinality());
    }

    /** Takes the fit's number of a node, which may have been deleted or filtered out. */
    boolean shows(int node) {
        return !hidden.get(node);
    }

    /** Whether nodes or edges have been added or deleted since the run. */
    public boolean changed() {
        return changed;
    }

    /** Whether a filter other than the timeline hides part of the graph. */
    public boolean filtered() {
        return filtered;
    }

    /** Whether Gephi's timeline is enabled. */
    public boolean timeline() {
        return timeline;
    }

    private static BitSet missing(Network network, Graph graph) {
        BitSet missing = new BitSet();
        missing.set(0, network.nodeCount());
        Arrays.stream(graph.getNodes().toArray())
                .mapToInt(node -> network.node(node.getId().toString()))
                .filter(number -> number >= 0)
                .forEach(missing::clear);
        return missing;
    }
}
