package org.dim3.internal.input.load;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.dim3.core.Settings;
import org.dim3.internal.input.edgelist.EdgeList;
import org.dim3.internal.input.graphs.Containers;
import org.dim3.internal.input.graphs.ImportIssues;
import org.dim3.internal.input.workspace.OpenEnds;
import org.dim3.internal.model.machine.Memory;
import org.dim3.internal.model.snapshots.DoubleList;
import org.dim3.internal.model.snapshots.PairRows;
import org.dim3.internal.model.snapshots.PairRows.Way;
import org.dim3.internal.model.snapshots.Spells;
import org.dim3.internal.model.snapshots.TimeScale;
import org.dim3.internal.model.snapshots.TimedGraph;
import org.dim3.internal.model.snapshots.Words;
import org.gephi.graph.api.TimeFormat;
import org.gephi.graph.api.TimeRepresentation;
import org.gephi.io.importer.api.Container;
import org.gephi.io.importer.api.ContainerLoader;
import org.gephi.io.importer.api.EdgeDirection;
import org.gephi.io.importer.api.EdgeDraft;
import org.gephi.io.importer.api.ElementDraft;
import org.gephi.io.importer.api.NodeDraft;
import org.gephi.project.api.Workspace;

/** Builds a dynamic workspace that gives the same network as its edge list, however time is cut later. */
final class EdgeListWorkspace {

    private static final int BYTES_PER_ROW = 120;
    /** Each kind of edge costs memory in every node. */
    private static final int MOST_KINDS = 16;

    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    private final TimedGraph graph;
    private final PairRows pairs;
    private final ContainerLoader loader;
    private final EdgeAttributes attributes;
    private final NodeDraft[] nodes;
    private final DoubleList[] nodeSpells;
    private long edgeCount;
    private boolean dynamicWeights;
    private boolean timestamps;

    private EdgeListWorkspace(EdgeList list, Settings settings, ContainerLoader loader) {
        this.loader = loader;
        graph = list.graph();
        pairs = new PairRows(graph, settings.direction());
        attributes = new EdgeAttributes(list);
        nodes = new NodeDraft[graph.ids().size()];
        nodeSpells = new DoubleList[nodes.length];
        Arrays.setAll(nodeSpells, node -> new DoubleList());
    }

    static Workspace build(EdgeList list, Settings settings, String name) {
        Container container = Containers.create();
        EdgeListWorkspace builder = new EdgeListWorkspace(list, settings, container.getLoader());
        builder.configure();
        builder.addNodes();
        builder.pairs.forEach((low, high, rows) -> builder.addEdges(Layer.of(rows, builder.graph, builder.pairs)));
        builder.addNodeTimes();
        Workspace workspace = Containers.open(List.of(container), name, new ImportIssues());
        if (list.graph().excludesEnds()) {
            OpenEnds.mark(Containers.model(workspace));
        }
        // The edge list's own reading has already given these warnings.
        NodeAttributes.add(list.nodes(), Containers.model(workspace), warning -> {});
        return workspace;
    }

    private void configure() {
        pairs.forEach((low, high, rows) -> {
            for (Layer layer : Layer.of(rows, graph, pairs)) {
                edgeCount++;
                dynamicWeights |= !layer.hasSteadyWeight();
                attributes.survey(layer);
            }
        });
        Memory.require(
                (edgeCount + nodes.length) * Containers.BYTES_PER_ELEMENT + (long) graph.rowCount() * BYTES_PER_ROW,
                "A Gephi graph of " + Words.count(edgeCount, "edge") + ", which --tables-only does without,");
        boolean timed = false;
        boolean midnights = true;
        timestamps = true;
        for (int at = 0; at < graph.rowCount() + nodes.length; at++) {
            double[] spells = at < graph.rowCount()
                    ? new double[] {graph.start(at), graph.end(at)}
                    : graph.presence(at - graph.rowCount());
            for (int end = 1; end < spells.length; end += 2) {
                boolean always = Spells.isAlways(spells[end - 1], spells[end]);
                timed |= !always;
                // Only an interval can give a dynamic value to an edge that has no time.
                timestamps &= always ? !dynamicWeights && !attributes.areDynamic() : spells[end - 1] == spells[end];
                midnights &= !(Math.abs(spells[end - 1] % TimeScale.DAY_MILLIS) > 0)
                        && !(Math.abs(spells[end] % TimeScale.DAY_MILLIS) > 0);
            }
        }
        timestamps &= timed;
        loader.setTimeRepresentation(timestamps ? TimeRepresentation.TIMESTAMP : TimeRepresentation.INTERVAL);
        TimeFormat dates = midnights ? TimeFormat.DATE : TimeFormat.DATETIME;
        loader.setTimeFormat(graph.scale().isEpochMillis() ? dates : TimeFormat.DOUBLE);
        if (dynamicWeights) {
            loader.addEdgeColumn("weight", Double.class, true);
        }
        attributes.declare(loader);
    }

    /** Nodes start on a sunflower spiral, because Gephi's own start is random. */
    private void addNodes() {
        Integer[] order = IntStream.range(0, nodes.length).boxed().toArray(Integer[]::new);
        Arrays.sort(order, Comparator.comparing(graph.ids()::get));
        for (int rank = 0; rank < order.length; rank++) {
            NodeDraft node = loader.factory().newNodeDraft(graph.ids().get(order[rank]));
            node.setLabel(graph.labels().get(order[rank]));
            double radius = 3 * NodeAttributes.NODE_SIZE * Math.sqrt(rank + 0.5);
            node.setX((float) (radius * Math.cos(rank * GOLDEN_ANGLE)));
            node.setY((float) (radius * Math.sin(rank * GOLDEN_ANGLE)));
            nodes[order[rank]] = node;
            loader.addNode(node);
        }
    }

    private void addEdges(List<Layer> layers) {
        for (Layer layer : layers) {
            int row = layer.firstRow();
            EdgeDraft edge = loader.factory().newEdgeDraft();
            edge.setSource(nodes[graph.source(row)]);
            edge.setTarget(nodes[graph.target(row)]);
            edge.setDirection(layer.way == Way.BOTH ? EdgeDirection.UNDIRECTED : EdgeDirection.DIRECTED);
            // Gephi merges or refuses a pair's further edges, here and in later imports, unless their kinds differ.
            boolean besideDirected = layer.way == Way.BOTH && layers.get(0).way != Way.BOTH;
            if (layer.number > 0 || besideDirected) {
                edge.setType((besideDirected ? "undirected " : "parallel ") + Math.min(layer.number + 1, MOST_KINDS));
            }
            if (!dynamicWeights) {
                edge.setWeight(layer.weight(0));
            }
            for (int spell = 0; spell < layer.spells.size(); spell++) {
                addSpell(edge, layer, spell);
            }
            attributes.write(layer, edge, timestamps);
            loader.addEdge(edge);
        }
    }

    private void addSpell(EdgeDraft edge, Layer layer, int spell) {
        double start = layer.start(spell);
        double end = layer.end(spell);
        if (dynamicWeights && layer.isWeighted()) {
            EdgeAttributes.setValue(edge, "weight", layer.weight(spell), start, end, timestamps);
        }
        if (!Spells.isAlways(start, end)) {
            addTime(edge, start, end);
            for (int node : new int[] {graph.source(layer.firstRow()), graph.target(layer.firstRow())}) {
                nodeSpells[node].add(start);
                nodeSpells[node].add(end);
            }
        }
    }

    /** In Gephi a node with no time is always present, so a node that follows its edges needs their times. */
    private void addNodeTimes() {
        for (int node = 0; node < nodes.length; node++) {
            double[] spells = graph.presence(node);
            if (spells.length == 0) {
                spells = Spells.union(IntStream.range(0, nodeSpells[node].size())
                        .mapToDouble(nodeSpells[node]::get)
                        .toArray());
            }
            for (int at = 0; at < spells.length; at += 2) {
                if (!Spells.isAlways(spells[at], spells[at + 1])) {
                    addTime(nodes[node], spells[at], spells[at + 1]);
                }
            }
        }
    }

    private void addTime(ElementDraft element, double start, double end) {
        if (timestamps) {
            element.addTimestamp(start);
        } else {
            element.addInterval(start, end);
        }
    }
}
