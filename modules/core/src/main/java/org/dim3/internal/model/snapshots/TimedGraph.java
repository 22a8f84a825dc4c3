package org.dim3.internal.model.snapshots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dim3.internal.model.machine.Memory;
import org.jspecify.annotations.Nullable;

/**
 * Nodes and edges with their raw times, as a reader collects them. Edges are held as rows: one for each {@link Spells
 * spell} of each edge, with its weight. An edge with no time has one row from minus to plus infinity.
 */
public final class TimedGraph {
    /** The weight of a row that only says that its edge exists. It counts as 1 unless another row gives a weight. */
    public static final double UNSTATED_WEIGHT = Double.NaN;

    private static final int NODES_PER_CHECK = 1 << 16;
    private static final int BYTES_PER_NODE = 300;

    private final NodeNumbers numbers = new NodeNumbers();
    private final List<String> ids = new ArrayList<>();
    private final List<String> labels = new ArrayList<>();
    private final Map<Integer, double[]> nodeSpells = new HashMap<>();
    private final IntList sources = new IntList();
    private final IntList targets = new IntList();
    private final DoubleList starts = new DoubleList();
    /** NaN for an instant, so that a list of timestamps needs no second array. */
    private final DoubleList ends = new DoubleList();

    private final DoubleList weights = new DoubleList();
    private final BitSet undirected = new BitSet();
    private final Kinds kinds = new Kinds();
    private final List<String> warnings = new ArrayList<>();
    private final boolean nodesFollowEdges;
    private TimeScale scale = TimeScale.NUMBERS;
    private String timeSource = "";
    private boolean openEnds;
    private @Nullable NodeOrder order;

    private TimedGraph(boolean nodesFollowEdges) {
        this.nodesFollowEdges = nodesFollowEdges;
    }

    /** A graph in which a node with no time of its own is always present, as in Gephi. */
    public static TimedGraph ofWorkspace() {
        return new TimedGraph(false);
    }

    /** A graph in which a node with no time of its own is present when a timed row names it, or always if none does. */
    public static TimedGraph ofEdgeList() {
        return new TimedGraph(true);
    }

    /** Returns the node's number, and adds the node if it is new. */
    public int node(String id) {
        int number = numbers.number(id, ids.size());
        if (number < ids.size()) {
            return number;
        }
        if (id.length() > Limits.ID) {
            Limits.require(id.length(), Limits.ID, "characters in an id", "See " + Words.quote(id) + ".");
        }
        Limits.require(ids.size() + 1L, Limits.NODES, "nodes", "Keep only the nodes of interest.");
        if ((ids.size() + 1) % NODES_PER_CHECK == 0) {
            Memory.require((long) NODES_PER_CHECK * BYTES_PER_NODE, "Reading " + Words.count(ids.size(), "node"));
        }

        ids.add(id);
        labels.add(id);
        return number;
    }

    /** As {@link #node} for each of the first so many ids, and quicker. */
    public void nodes(String[] some, int count, int[] found) {
        numbers.guess(some, count, found);
        for (int at = 0; at < count; at++) {
            found[at] = found[at] < 0 ? node(some[at]) : found[at];
        }
    }

    public void setLabel(int node, String label) {
        labels.set(node, label);
    }

    /** Adds to the times at which the node is present. */
    public void addPresence(int node, double[] spells) {
        if (spells.length > 0) {
            nodeSpells.put(node, Spells.joinOverlapping(Spells.concat(presence(node), spells)));
        }
    }

    public void addRow(int source, int target, boolean isUndirected, double start, double end, double weight) {
        if (isUndirected) {
            undirected.set(sources.size());
        }
        sources.add(source);
        targets.add(target);
        starts.add(start + 0.0);
        ends.add(start == end ? Double.NaN : end + 0.0);
        weights.add(weight);
    }

    /** Adds an edge with one weight in all its spells. With no spells, it has no time of its own. */
    public void addEdge(int source, int target, boolean isUndirected, double[] spells, double weight) {
        if (spells.length == 0) {
            addRow(source, target, isUndirected, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, weight);
        }
        for (int at = 0; at < spells.length; at += 2) {
            addRow(source, target, isUndirected, spells[at], spells[at + 1], weight);
        }
    }

    /** Adds an edge whose weight changes. If the edge has spells of its own, its weights count only within them. */
    public void addEdge(
            int source, int target, boolean isUndirected, double[] spells, double[] weightSpells, double[] values) {
        if (spells.length == 0 ? values.length > 0 : Arrays.equals(spells, weightSpells)) {
            for (int at = 0; at < weightSpells.length; at += 2) {
                addRow(source, target, isUndirected, weightSpells[at], weightSpells[at + 1], values[at / 2]);
            }
            return;
        }
        addEdge(source, target, isUndirected, spells, UNSTATED_WEIGHT);
        for (int own = 0; own < spells.length; own += 2) {
            for (int at = 0; at < weightSpells.length; at += 2) {
                double start = Math.max(spells[own], weightSpells[at]);
                double end = Math.min(spells[own + 1], weightSpells[at + 1]);
                boolean instant = spells[own] == spells[own + 1] || weightSpells[at] == weightSpells[at + 1];
                if (start < end || (start == end && instant)) {
                    addRow(source, target, isUndirected, start, end, values[at / 2]);
                }
            }
        }
    }

    /** Says what the times mean, and in a sentence where they came from. */
    public void setTime(TimeScale timeScale, String source) {
        scale = timeScale;
        timeSource = source;
    }

    /** Notes that the input's format leaves the end out of every interval. */
    public void excludeEnds() {
        openEnds = true;
    }

    /** For a list that does not say whether its ties have a direction. */
    public void detectDirection() {
        if (undirected.isEmpty()) {
            order = NodeOrder.of(this);
            undirected.set(0, order == NodeOrder.NONE ? 0 : rowCount());
        }
    }

    /** Null unless the direction was detected. */
    @Nullable
    NodeOrder order() {
        return order;
    }

    public boolean excludesEnds() {
        return openEnds;
    }

    public void warn(String warning) {
        warnings.add(warning);
    }

    public List<String> ids() {
        return ids;
    }

    public List<String> labels() {
        return labels;
    }

    /** The node's own spells, sorted; none if it has no time of its own. */
    public double[] presence(int node) {
        return nodeSpells.getOrDefault(node, new double[0]);
    }

    public boolean nodesFollowEdges() {
        return nodesFollowEdges;
    }

    public int rowCount() {
        return sources.size();
    }

    public int source(int row) {
        return sources.get(row);
    }

    public int target(int row) {
        return targets.get(row);
    }

    public double start(int row) {
        return starts.get(row);
    }

    public double end(int row) {
        double end = ends.get(row);
        return Double.isNaN(end) ? starts.get(row) : end;
    }

    public Kinds kinds() {
        return kinds;
    }

    public boolean isTimed(int row) {
        return !Spells.isAlways(start(row), end(row));
    }

    public double weight(int row) {
        return weights.get(row);
    }

    boolean isUndirected(int row) {
        return undirected.get(row);
    }

    int undirectedRowCount() {
        return undirected.cardinality();
    }

    public TimeScale scale() {
        return scale;
    }

    public String timeSource() {
        return timeSource;
    }

    public List<String> warnings() {
        return warnings;
    }
}
