package org.dim3.internal.layout;

import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.dim3.internal.input.workspace.GraphLocks;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;

/** Carries a layout from a graph over to a later, larger one. */
public final class InheritedLayout {
    private InheritedLayout() {}

    /** Nodes are matched by id. A new node stands among its old neighbours, and stays where it is if it has none. */
    public static void copy(GraphModel earlier, GraphModel later) {
        Map<String, Point2D> places = GraphLocks.read(
                earlier,
                () -> Arrays.stream(earlier.getGraph().getNodes().toArray())
                        .collect(Collectors.toMap(
                                node -> node.getId().toString(), node -> new Point2D.Float(node.x(), node.y()))));
        Graph graph = later.getGraph();
        GraphLocks.read(later, () -> {
            Node[] nodes = graph.getNodes().toArray();
            for (int rank = 0; rank < nodes.length; rank++) {
                Node node = nodes[rank];
                Point2D own = places.get(node.getId().toString());
                if (own != null) {
                    node.setPosition((float) own.getX(), (float) own.getY());
                    continue;
                }
                List<Point2D> near = Arrays.stream(graph.getNeighbors(node).toArray())
                        .map(other -> places.get(other.getId().toString()))
                        .filter(Objects::nonNull)
                        .collect(Collectors.toList());
                if (!near.isEmpty()) {
                    // A step aside keeps a node with one neighbour from hiding behind it.
                    node.setPosition(
                            (float) (near.stream()
                                            .mapToDouble(Point2D::getX)
                                            .average()
                                            .orElseThrow()
                                    + 2 * node.size() * Math.cos(rank)),
                            (float) (near.stream()
                                            .mapToDouble(Point2D::getY)
                                            .average()
                                            .orElseThrow()
                                    + 2 * node.size() * Math.sin(rank)));
                }
            }
            return nodes;
        });
    }
}
