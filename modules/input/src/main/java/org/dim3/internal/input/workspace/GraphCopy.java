package org.dim3.internal.input.workspace;

import java.util.Arrays;
import java.util.BitSet;
import org.dim3.core.Settings;
import org.dim3.internal.input.cells.TimeRequest;
import org.dim3.internal.model.machine.Memory;
import org.dim3.internal.model.snapshots.Spells;
import org.dim3.internal.model.snapshots.Words;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.Table;
import org.gephi.graph.api.types.TimeMap;
import org.jspecify.annotations.Nullable;

/** Everything that is needed from a graph, copied while its read lock is held. Times are held as spells. */
final class GraphCopy {
    private static final int BYTES_PER_ELEMENT = 150;

    final String[] ids;
    final String[] labels;
    final double[][] nodeSpells;
    final int[] sources;
    final int[] targets;
    final BitSet undirected = new BitSet();
    final double[][] edgeSpells;
    final double[] weights;
    final String[] kinds;
    final String kindOrigin;
    final boolean dynamicWeights;
    final double[][] weightSpells;
    final double[][] weightValues;
    /** When the edges' other attributes have values; copied only if nothing has a time of its own. */
    final double[][] attributeSpells;

    final boolean nodesTimed;
    final boolean edgesTimed;
    final PlainColumns nodeColumns;
    final PlainColumns edgeColumns;

    private GraphCopy(Graph graph, Settings settings) {
        TimeRequest request = new TimeRequest(settings);
        Table nodeTable = graph.getModel().getNodeTable();
        Table edgeTable = graph.getModel().getEdgeTable();
        Memory.require(
                ((long) graph.getNodeCount() + graph.getEdgeCount()) * BYTES_PER_ELEMENT,
                "Reading " + Words.count(graph.getEdgeCount(), "edge"));
        Node[] nodes = graph.getNodes().toArray();
        Edge[] edges = graph.getEdges().toArray();
        ids = new String[nodes.length];
        labels = new String[nodes.length];
        // Store ids have gaps after a deletion or a filter.
        int[] numbers = new int[graph.getModel().getMaxNodeStoreId() + 1];
        for (int node = 0; node < nodes.length; node++) {
            numbers[nodes[node].getStoreId()] = node;
            ids[node] = nodes[node].getId().toString();
            String label = nodes[node].getLabel();
            labels[node] = label == null || label.isBlank() ? ids[node] : label;
        }
        EdgeWeights edgeWeights = new EdgeWeights(edgeTable, settings.weightColumn());
        dynamicWeights = edgeWeights.areDynamic();
        EdgeKinds edgeKinds = new EdgeKinds(graph.getModel(), settings.kindColumn());
        kindOrigin = edgeKinds.origin();
        kinds = new String[edges.length];
        sources = new int[edges.length];
        targets = new int[edges.length];
        weights = new double[edges.length];
        weightValues = new double[edges.length][];
        weightSpells = new double[edges.length][];
        edgeSpells = new double[edges.length][];
        Column timeset = edgeTable.getColumn("timeset");
        for (int at = 0; at < edges.length; at++) {
            Edge edge = edges[at];
            sources[at] = numbers[edge.getSource().getStoreId()];
            targets[at] = numbers[edge.getTarget().getStoreId()];
            undirected.set(at, !edge.isDirected());
            weights[at] = edgeWeights.steady(edge);
            kinds[at] = edgeKinds.of(edge);
            weightValues[at] = edgeWeights.values(edge);
            weightSpells[at] = edgeWeights.spells(edge);
            edgeSpells[at] = TimeValues.spells(edge.getAttribute(timeset));
        }
        nodeSpells = spells(nodes, nodeTable.getColumn("timeset"));

        nodesTimed = TimeValues.anyFinite(nodeSpells);
        edgesTimed = TimeValues.anyFinite(edgeSpells) || TimeValues.anyFinite(weightSpells);
        attributeSpells = nodesTimed || edgesTimed ? new double[0][] : attributeSpells(edges, edgeTable);
        edgeColumns = new PlainColumns(edgeTable, request, false);
        nodeColumns = new PlainColumns(nodeTable, request.forNodes(edgeColumns.names()), true);
        if (!nodesTimed || nodeColumns.isNamed()) {
            nodeColumns.copy(nodes);
        }
        if (!edgesTimed || edgeColumns.isNamed()) {
            edgeColumns.copy(edges);
        }
    }

    static GraphCopy of(Graph graph, Settings settings) {
        return GraphLocks.read(graph.getModel(), () -> new GraphCopy(graph, settings));
    }

    private static boolean isMap(Column column) {
        return TimeMap.class.isAssignableFrom(column.getTypeClass());
    }

    private static double[][] spells(Element[] elements, @Nullable Column column) {
        double[][] spells = new double[elements.length][];
        Arrays.setAll(spells, at -> TimeValues.spells(column == null ? null : elements[at].getAttribute(column)));
        return spells;
    }

    private static double[][] attributeSpells(Edge[] edges, Table table) {
        double[][] all = spells(edges, null);
        for (Column column : table.toArray()) {
            if (isMap(column)) {
                double[][] more = spells(edges, column);
                // A value with no time says nothing about when the edge exists.
                Arrays.setAll(
                        all,
                        at -> Arrays.stream(more[at]).anyMatch(Double::isFinite)
                                ? Spells.joinOverlapping(Spells.concat(all[at], more[at]))
                                : all[at]);
            }
        }
        return all;
    }

    String nodePlace(int node) {
        return "node " + Words.quote(ids[node]);
    }

    String edgePlace(int edge) {
        return "the edge from " + Words.quote(ids[sources[edge]]) + " to " + Words.quote(ids[targets[edge]]);
    }
}
