package org.dim3.internal.input.load;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.List;
import org.dim3.internal.input.graphs.Containers;
import org.dim3.internal.input.graphs.ImportIssues;
import org.dim3.internal.input.workspace.OpenEnds;
import org.dim3.internal.model.machine.Memory;
import org.dim3.internal.model.snapshots.TimedGraph;
import org.dim3.internal.model.snapshots.Words;
import org.gephi.graph.api.TimeRepresentation;
import org.gephi.io.importer.api.Container;
import org.gephi.io.importer.api.ContainerLoader;
import org.gephi.io.importer.api.EdgeDirection;
import org.gephi.io.importer.api.EdgeDraft;
import org.gephi.io.importer.api.ElementDraft;
import org.gephi.io.importer.api.NodeDraft;
import org.gephi.project.api.Workspace;

/** Builds the workspace of an edge list. */
final class EdgeListWorkspace {
    private static final int BYTES_PER_ROW = 120;
    /** Gephi would draw a negative weight as a weak friendly tie. */
    private static final Color HOSTILE = new Color(200, 30, 30, 110);

    private final ListedGraph graph;
    private final ContainerLoader loader;
    private final NodeDraft[] nodes;
    private final boolean timestamps;

    private EdgeListWorkspace(ListedGraph graph, ContainerLoader loader, boolean onlyIntervals) {
        this.graph = graph;
        this.loader = loader;
        nodes = new NodeDraft[graph.rows().ids().size()];
        timestamps = !onlyIntervals && graph.timeRepresentation() == TimeRepresentation.TIMESTAMP;
    }

    /** Gephi cannot average values over intervals of no length, so instants become intervals only where they must. */
    static Workspace build(ListedGraph graph, String name, boolean onlyIntervals) {
        TimedGraph rows = graph.rows();
        Memory.require(
                (graph.edgeCount() + rows.ids().size()) * Containers.BYTES_PER_ELEMENT
                        + (long) rows.rowCount() * BYTES_PER_ROW,
                "A Gephi graph of " + Words.count(graph.edgeCount(), "edge")
                        + ", which the command line does without,");
        Container container = Containers.create();
        EdgeListWorkspace builder = new EdgeListWorkspace(graph, container.getLoader(), onlyIntervals);
        builder.configure();
        builder.addNodes();
        graph.forEachEdge(builder::addEdge);
        Workspace workspace = Containers.open(List.of(container), name, new ImportIssues());
        if (rows.excludesEnds()) {
            OpenEnds.mark(Containers.model(workspace));
        }
        graph.addNodeAttributesTo(Containers.model(workspace));
        return workspace;
    }

    private void configure() {
        loader.setTimeRepresentation(timestamps ? TimeRepresentation.TIMESTAMP : TimeRepresentation.INTERVAL);
        loader.setTimeFormat(graph.timeFormat());
        for (ListedColumn column : graph.edgeColumns()) {
            loader.addEdgeColumn(column.id, column.type, column.dynamic).setTitle(column.title);
        }
    }

    private void addNodes() {
        int[] order = graph.nodesById();
        for (int rank = 0; rank < order.length; rank++) {
            NodeDraft node = loader.factory().newNodeDraft(graph.rows().ids().get(order[rank]));
            node.setLabel(graph.rows().labels().get(order[rank]));
            Point2D place = Sunflower.place(rank);
            node.setX((float) place.getX());
            node.setY((float) place.getY());
            addTimes(node, graph.nodeSpells(order[rank]));
            nodes[order[rank]] = node;
            loader.addNode(node);
        }
    }

    private void addEdge(ListedEdge listed) {
        EdgeDraft edge = loader.factory().newEdgeDraft();
        edge.setSource(nodes[listed.source]);
        edge.setTarget(nodes[listed.target]);
        edge.setDirection(listed.directed ? EdgeDirection.DIRECTED : EdgeDirection.UNDIRECTED);
        edge.setWeight(listed.weight);
        if (!listed.kind.isEmpty()) {
            edge.setType(listed.kind);
        }
        if (!listed.label().isEmpty()) {
            edge.setLabel(listed.label());
        }
        if (listed.hostile) {
            edge.setColor(HOSTILE);
        }
        addTimes(edge, listed.spells);
        listed.values.forEach(values -> addValues(edge, values));
        loader.addEdge(edge);
    }

    private void addValues(EdgeDraft edge, ListedEdge.InColumn own) {
        for (int at = 0; at < own.values.length; at++) {
            if (own.spells.length == 0) {
                edge.setValue(own.column, own.values[at]);
            } else if (timestamps) {
                edge.setValue(own.column, own.values[at], own.spells[2 * at]);
            } else {
                edge.setValue(own.column, own.values[at], own.spells[2 * at], own.spells[2 * at + 1]);
            }
        }
    }

    private void addTimes(ElementDraft element, double[] spells) {
        for (int at = 0; at < spells.length; at += 2) {
            if (timestamps) {
                element.addTimestamp(spells[at]);
            } else {
                element.addInterval(spells[at], spells[at + 1]);
            }
        }
    }
}
