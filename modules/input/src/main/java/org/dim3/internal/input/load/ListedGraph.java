package org.dim3.internal.input.load;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.dim3.core.Settings;
import org.dim3.internal.input.edgelist.EdgeList;
import org.dim3.internal.input.workspace.EdgeKinds;
import org.dim3.internal.model.snapshots.DoubleList;
import org.dim3.internal.model.snapshots.PairRows;
import org.dim3.internal.model.snapshots.PairRows.Way;
import org.dim3.internal.model.snapshots.Spells;
import org.dim3.internal.model.snapshots.TimeScale;
import org.dim3.internal.model.snapshots.TimedGraph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.TimeFormat;
import org.gephi.graph.api.TimeRepresentation;

/**
 * An edge list as the dynamic Gephi graph that gives the same network, however time is cut later. Its edges are made
 * one at a time and not kept, so it can be written to a file at little more than the cost of its rows.
 */
public final class ListedGraph {
    private static final String WEIGHT = "weight";
    private static final double[] NO_SPELLS = {};

    private final EdgeList list;
    private final TimedGraph graph;
    private final PairRows pairs;
    private final EdgeAttributes attributes;
    private final List<ListedColumn> edgeColumns = new ArrayList<>();
    private final DoubleList[] spellsOfEdges;
    private long edgeCount;
    private long directedCount;
    private boolean dynamicWeights;
    private boolean timed;
    private boolean timestamps = true;
    private boolean midnights = true;

    ListedGraph(EdgeList list, Settings settings) {
        this.list = list;
        graph = list.graph();
        pairs = new PairRows(graph, settings.direction());
        attributes = new EdgeAttributes(list);
        pairs.forEach((low, high, ofPair) -> PairEdge.of(ofPair, graph, pairs).forEach(this::survey));
        if (dynamicWeights) {
            edgeColumns.add(new ListedColumn(WEIGHT, "Weight", Double.class, true));
        }
        edgeColumns.addAll(attributes.chooseColumns());
        spellsOfEdges = new DoubleList[graph.ids().size()];
        Arrays.setAll(spellsOfEdges, node -> new DoubleList());
        surveyTimes();
    }

    private void survey(PairEdge rows) {
        edgeCount++;
        directedCount += rows.way == Way.BOTH ? 0 : 1;
        dynamicWeights |= !rows.hasSteadyWeight();
        attributes.survey(rows);
    }

    private void surveyTimes() {
        for (int row = 0; row < graph.rowCount(); row++) {
            survey(graph.start(row), graph.end(row));
            lendSpell(row, spellsOfEdges[graph.source(row)]);
            lendSpell(row, spellsOfEdges[graph.target(row)]);
        }
        for (int node = 0; node < spellsOfEdges.length; node++) {
            double[] spells = graph.presence(node);
            for (int at = 0; at < spells.length; at += 2) {
                survey(spells[at], spells[at + 1]);
            }
        }
        timestamps &= timed;
    }

    private void survey(double start, double end) {
        boolean always = Spells.isAlways(start, end);
        timed |= !always;
        // Only an interval can give a dynamic value to an edge that has no time.
        timestamps &= always ? !hasDynamicValues() : start == end;
        midnights = midnights && isMidnight(start) && isMidnight(end);
    }

    private static boolean isMidnight(double time) {
        return !(Math.abs(time % TimeScale.DAY_MILLIS) > 0);
    }

    private void lendSpell(int row, DoubleList spells) {
        double start = graph.start(row);
        double end = graph.end(row);
        int size = spells.size();
        boolean repeated = size > 0 && spells.get(size - 2) == start && spells.get(size - 1) == end;
        if (!repeated && !Spells.isAlways(start, end)) {
            spells.add(start);
            spells.add(end);
        }
    }

    public TimedGraph rows() {
        return graph;
    }

    public long edgeCount() {
        return edgeCount;
    }

    public long directedCount() {
        return directedCount;
    }

    public boolean isDynamic() {
        return timed || hasDynamicValues();
    }

    private boolean hasDynamicValues() {
        return dynamicWeights || attributes.areDynamic();
    }

    public TimeRepresentation timeRepresentation() {
        return timestamps ? TimeRepresentation.TIMESTAMP : TimeRepresentation.INTERVAL;
    }

    public TimeFormat timeFormat() {
        TimeFormat dates = midnights ? TimeFormat.DATE : TimeFormat.DATETIME;
        return graph.scale().isEpochMillis() ? dates : TimeFormat.DOUBLE;
    }

    /** The weight is among them only if it is dynamic. */
    public List<ListedColumn> edgeColumns() {
        return edgeColumns;
    }

    /** The order of the nodes in Gephi, which does not depend on that of the rows. */
    public int[] nodesById() {
        return IntStream.range(0, graph.ids().size())
                .boxed()
                .sorted(Comparator.comparing(graph.ids()::get))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** In Gephi a node with no time is always present, so a node that follows its edges needs their times. */
    public double[] nodeSpells(int node) {
        double[] spells = graph.presence(node);
        if (spells.length == 0) {
            DoubleList lent = spellsOfEdges[node];
            spells = new double[lent.size()];
            Arrays.setAll(spells, lent::get);
            spells = Spells.union(spells);
        }
        return withoutAlways(spells);
    }

    private static double[] withoutAlways(double[] spells) {
        int size = 0;
        double[] kept = new double[spells.length];
        for (int at = 0; at < spells.length; at += 2) {
            if (!Spells.isAlways(spells[at], spells[at + 1])) {
                kept[size++] = spells[at];
                kept[size++] = spells[at + 1];
            }
        }
        return size == kept.length ? kept : Arrays.copyOf(kept, size);
    }

    /** Puts the nodes into an empty model, with their labels and attributes but not their times. */
    public void addNodesTo(GraphModel model) {
        for (int number : nodesById()) {
            Node node = model.factory().newNode(graph.ids().get(number));
            node.setLabel(graph.labels().get(number));
            node.setSize(NodeAttributes.NODE_SIZE);
            model.getGraph().addNode(node);
        }
        addNodeAttributesTo(model);
    }

    void addNodeAttributesTo(GraphModel model) {
        // The edge list's own reading has already given these warnings.
        NodeAttributes.add(list.nodes(), model, warning -> {});
    }

    public void forEachEdge(Consumer<ListedEdge> visitor) {
        pairs.forEach((low, high, ofPair) -> {
            List<PairEdge> parallel = PairEdge.of(ofPair, graph, pairs);
            for (PairEdge rows : parallel) {
                visitor.accept(edge(rows, kind(rows, parallel.get(0))));
            }
        });
    }

    /** Gephi merges or refuses a pair's further edges, here and in later imports, unless their kinds differ. */
    private static String kind(PairEdge rows, PairEdge first) {
        boolean besideDirected = rows.way == Way.BOTH && first.way != Way.BOTH;
        return EdgeKinds.inGephi(rows.kind(), rows.number, besideDirected);
    }

    private ListedEdge edge(PairEdge rows, String kind) {
        int row = rows.firstRow();
        double[] spells = rows.bounds();
        ListedEdge edge = new ListedEdge(
                graph.source(row),
                graph.target(row),
                rows.way != Way.BOTH,
                kind,
                dynamicWeights ? 1 : rows.weight(0),
                graph.isTimed(row) ? spells : NO_SPELLS);
        if (dynamicWeights && rows.isWeighted()) {
            Object[] weights = new Object[rows.spellCount()];
            Arrays.setAll(weights, rows::weight);
            edge.values.add(new ListedEdge.InColumn(WEIGHT, spells, weights));
        }
        edge.hostile = graph.weight(row) < 0;
        attributes.addTo(edge, rows);
        return edge;
    }
}
