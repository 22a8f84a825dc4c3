package org.dim3.internal.benchmarks.peers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.dim3.gephi.Dim3;
import org.gephi.graph.api.Configuration;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.TimeRepresentation;

/** Times steps of the slider. It uses only the public API of release 1.0.0, so it runs on the jars of any release. */
public final class SliderSteps {
    static final int STEPS = 41;

    private SliderSteps() {}

    /** Takes a generated edge list. Prints the milliseconds of a step with all ties, and with only the snapshot's. */
    public static void main(String[] arguments) throws IOException {
        Dim3 dim3 = Dim3.of(read(Path.of(arguments[0])));
        dim3.run();
        System.out.println(median(dim3, false));
        System.out.println(median(dim3, true));
    }

    /** In milliseconds. */
    static double median(Dim3 dim3, boolean snapshotOnly) {
        int snapshots = dim3.result().orElseThrow().snapshots().size();
        dim3.hideOtherSnapshots(snapshotOnly);
        long[] nanos = new long[STEPS];
        for (int step = 0; step < STEPS; step++) {
            long began = System.nanoTime();
            dim3.showSnapshot(1 + (step + 1) % snapshots);
            nanos[step] = System.nanoTime() - began;
        }
        Arrays.sort(nanos);
        return nanos[STEPS / 2] / 1e6;
    }

    /** One edge for each pair, with a timestamp for each of its rows, as the import makes. */
    private static GraphModel read(Path edges) throws IOException {
        Configuration configuration = new Configuration();
        configuration.setTimeRepresentation(TimeRepresentation.TIMESTAMP);
        GraphModel model = GraphModel.Factory.newInstance(configuration);
        Graph graph = model.getGraph();
        try (Stream<String> rows = Files.lines(edges)) {
            rows.skip(1).map(row -> row.split(",", -1)).forEach(cells -> {
                Node source = node(graph, cells[0]);
                Node target = node(graph, cells[1]);
                Edge edge = graph.getEdge(source, target);
                if (edge == null) {
                    edge = model.factory().newEdge(source, target, false);
                    graph.addEdge(edge);
                }
                edge.addTimestamp(Double.parseDouble(cells[2]));
            });
        }
        return model;
    }

    private static Node node(Graph graph, String id) {
        if (!graph.hasNode(id)) {
            graph.addNode(graph.getModel().factory().newNode(id));
        }
        return graph.getNode(id);
    }
}
