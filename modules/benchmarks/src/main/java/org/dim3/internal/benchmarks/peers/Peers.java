package org.dim3.internal.benchmarks.peers;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Pairs;
import org.dim3.internal.model.network.Slots;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.statistics.plugin.Modularity;
import picocli.CommandLine.Option;

/** The methods that a user would otherwise choose. */
final class Peers {
    private static final int MOST_SECONDS = 20;

    @Option(
            names = "--python",
            paramLabel = "PROGRAM",
            description = "A Python that has leidenalg and graph-tool. Default: ${DEFAULT-VALUE}.")
    String python = "python3";

    @Option(names = "--slow-peers", description = "Also run Infomap, multislice Leiden and graph-tool.")
    boolean slow;

    /** Gephi's Modularity, on the sum of all snapshots with the summed weights. Empty if it takes too long. */
    static Optional<Labelling> modularity(Network network) {
        GraphModel model = GraphModel.Factory.newInstance();
        Graph graph = model.getUndirectedGraph();
        Node[] nodes = IntStream.range(0, network.nodeCount())
                .mapToObj(node -> model.factory().newNode(network.id(node)))
                .toArray(Node[]::new);
        graph.addAllNodes(List.of(nodes));
        Slots slots = network.slots();
        for (int tie = 0; tie < network.ties().size(); tie++) {
            Node source = nodes[slots.node(network.ties().source(tie))];
            Node target = nodes[slots.node(network.ties().target(tie))];
            Edge edge = graph.getEdge(source, target);
            if (edge == null) {
                graph.addEdge(model.factory().newEdge(source, target, 0, network.weight(tie), false));
            } else {
                edge.setWeight(edge.getWeight() + network.weight(tie));
            }
        }
        long began = System.nanoTime();
        Modularity modularity = new Modularity();
        modularity.setUseWeight(true);
        CompletableFuture<Void> limit = CompletableFuture.runAsync(
                modularity::cancel, CompletableFuture.delayedExecutor(MOST_SECONDS, TimeUnit.SECONDS));
        try {
            modularity.execute(graph);
        } catch (RuntimeException e) {
            // A cancelled Modularity throws when it looks for its result.
            if (System.nanoTime() - began < TimeUnit.SECONDS.toNanos(MOST_SECONDS - 1)) {
                throw e;
            }
        }
        double seconds = (System.nanoTime() - began) / 1e9;
        return limit.cancel(false)
                ? Optional.of(new Labelling(
                        network,
                        slot -> (Integer) nodes[slots.node(slot)].getAttribute(Modularity.MODULARITY_CLASS),
                        seconds))
                : Optional.empty();
    }

    Labelling multislice(Network network, double coupling) throws IOException {
        return inPython(network, Double.toString(coupling));
    }

    /** igraph's Leiden, on the sum of all snapshots. */
    Labelling leiden(Network network) throws IOException {
        return inPython(network, "leiden");
    }

    /** igraph's Infomap, on the sum of all snapshots. */
    Labelling infomap(Network network) throws IOException {
        return inPython(network, "infomap");
    }

    /** The degree-corrected blockmodel, on the sum of all snapshots. */
    Labelling graphTool(Network network) throws IOException {
        return inPython(network, "graph-tool");
    }

    private Labelling inPython(Network network, String method) throws IOException {
        Slots slots = network.slots();
        Pairs ties = network.ties();
        Path file = Files.createTempFile("dim3-ties", ".txt");
        try (InputStream script = Peers.class.getResourceAsStream("peers.py")) {
            Files.write(
                    file,
                    IntStream.range(0, ties.size())
                            .mapToObj(tie -> slots.node(ties.source(tie)) + " " + slots.node(ties.target(tie)) + " "
                                    + slots.snapshot(ties.source(tie)))
                            .collect(Collectors.toList()));
            List<String> lines = Processes.run(
                    Map.of(),
                    python,
                    "-W",
                    "ignore",
                    "-c",
                    new String(script.readAllBytes(), StandardCharsets.UTF_8),
                    file,
                    network.nodeCount(),
                    network.snapshotCount(),
                    network.directed() ? "directed" : "undirected",
                    method);
            int[][] labels = lines.stream()
                    .skip(1)
                    .map(line -> Stream.of(line.split(" ", -1))
                            .mapToInt(Integer::parseInt)
                            .toArray())
                    .toArray(int[][]::new);
            return new Labelling(
                    network, slot -> labels[slots.snapshot(slot)][slots.node(slot)], Double.parseDouble(lines.get(0)));
        } finally {
            Files.delete(file);
        }
    }
}
