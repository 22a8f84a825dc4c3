package org.dim3.internal.gephi.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dim3.core.Settings;
import org.dim3.internal.input.workspace.EdgeLayers;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Pairs;
import org.dim3.internal.model.network.Slots;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.Node;

/** The graph's edges that make each snapshot's ties. Finding them visits every edge and tie once; a step of the slider then visits only its own. */
final class SnapshotEdges {
    private final Network network;
    private final Edge[] edges;
    /** The network's number of each edge's end, or a negative one. */
    private final int[] sources;

    private final int[] targets;
    private final List<List<Edge>> bySnapshot;

    /** Needs the read lock. */
    SnapshotEdges(Graph graph, Network network, Settings settings) {
        this.network = network;
        bySnapshot = Stream.<List<Edge>>generate(ArrayList::new)
                .limit(network.snapshotCount())
                .collect(Collectors.toList());
        int[] numbers = new int[graph.getModel().getMaxNodeStoreId() + 1];
        for (Node node : graph.getNodes().toArray()) {
            numbers[node.getStoreId()] = network.node(node.getId().toString());
        }
        edges = graph.getEdges().toArray();
        sources = Arrays.stream(edges)
                .mapToInt(edge -> numbers[edge.getSource().getStoreId()])
                .toArray();
        targets = Arrays.stream(edges)
                .mapToInt(edge -> numbers[edge.getTarget().getStoreId()])
                .toArray();
        EdgeLayers layers = new EdgeLayers(graph.getModel(), edges, network.layers(), settings);
        network.layers().forEach(layer -> match(layer.ties(), layers.in(layer)));
        // In the order in which Gephi stores them, they are read from memory much faster.
        bySnapshot.forEach(found -> found.sort(Comparator.comparingInt(Edge::getStoreId)));
    }

    private void match(Pairs ties, IntPredicate isOfLayer) {
        Slots slots = network.slots();
        Buckets edgesByLowerEnd = new Buckets(network.nodeCount(), edges.length);
        for (int edge = edges.length - 1; edge >= 0; edge--) {
            if (sources[edge] >= 0 && targets[edge] >= 0 && isOfLayer.test(edge)) {
                edgesByLowerEnd.add(Math.min(sources[edge], targets[edge]), edge);
            }
        }
        Buckets tiesByLowerEnd = new Buckets(network.nodeCount(), ties.size());
        for (int tie = 0; tie < ties.size(); tie++) {
            tiesByLowerEnd.add(Math.min(slots.node(ties.source(tie)), slots.node(ties.target(tie))), tie);
        }
        boolean eitherWay = !network.directed() || network.twoMode();
        Buckets byUpperEnd = new Buckets(network.nodeCount(), edges.length);
        for (int node = 0; node < network.nodeCount(); node++) {
            edgesByLowerEnd.forEach(node, edge -> byUpperEnd.add(Math.max(sources[edge], targets[edge]), edge));
            tiesByLowerEnd.forEach(node, tie -> {
                int source = slots.node(ties.source(tie));
                List<Edge> found = bySnapshot.get(slots.snapshot(ties.source(tie)));
                byUpperEnd.forEach(Math.max(source, slots.node(ties.target(tie))), edge -> {
                    if (eitherWay || sources[edge] == source) {
                        found.add(edges[edge]);
                    }
                });
            });
            edgesByLowerEnd.forEach(node, edge -> byUpperEnd.clear(Math.max(sources[edge], targets[edge])));
        }
    }

    List<Edge> in(int snapshot) {
        return bySnapshot.get(snapshot);
    }

    /** Linked lists of items, each of which is in at most one. Links count from 1, so that 0 is the end. */
    private static final class Buckets {
        private final int[] first;
        private final int[] next;

        Buckets(int buckets, int items) {
            first = new int[buckets];
            next = new int[items];
        }

        void add(int bucket, int item) {
            next[item] = first[bucket];
            first[bucket] = item + 1;
        }

        void forEach(int bucket, IntConsumer action) {
            for (int link = first[bucket]; link > 0; link = next[link - 1]) {
                action.accept(link - 1);
            }
        }

        void clear(int bucket) {
            first[bucket] = 0;
        }
    }
}
