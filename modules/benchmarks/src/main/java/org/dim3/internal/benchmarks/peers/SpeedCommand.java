package org.dim3.internal.benchmarks.peers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.dim3.core.Progress;
import org.dim3.core.Settings;
import org.dim3.internal.benchmarks.MarkdownTable;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.generate.Generated;
import org.dim3.internal.model.generate.Planted;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.run.Fitter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "speed",
        description =
                "Times the default fit beside other methods, and as the network grows. Run it on an idle machine.")
public final class SpeedCommand implements Callable<Integer> {
    private static final int NODES = 10_000;
    private static final int MILLION = 1_000_000;
    private static final int SNAPSHOTS = 10;
    private static final int[] NODE_COUNTS = {1000, 3000, NODES, 30_000, 100_000, MILLION};
    private static final int[] SNAPSHOT_COUNTS = {30, 100};

    @Mixin
    Peers peers = new Peers();

    @Option(names = "--dim3", paramLabel = "PROGRAM", description = "The launcher to time. Default: ${DEFAULT-VALUE}.")
    String launcher = "./dim3";

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "Where the networks, the fits and scaling.png go.")
    Path out = Path.of("");

    @Option(names = "--million", description = "Adds a million nodes, in a 6 GB heap. It needs 3 GB of disk.")
    boolean million;

    @Override
    public Integer call() throws IOException {
        MarkdownTable scaling = new MarkdownTable(
                "The whole process, in a 4 GB heap, or 6 GB for a million nodes.",
                List.of("Nodes", "Snapshots", "Ties", "Seconds", "Ratio", "NMI"));
        ScalingPlot plot = new ScalingPlot();
        double base = wholeProcess(NODES, SNAPSHOTS);
        for (int nodes : Arrays.copyOf(NODE_COUNTS, NODE_COUNTS.length - (million ? 0 : 1))) {
            double seconds = nodes == NODES ? base : wholeProcess(nodes, SNAPSHOTS);
            int ties = addRow(scaling, nodes, SNAPSHOTS, seconds, base);
            plot.add("More nodes", ties, seconds);
            if (nodes == NODES) {
                plot.add("More snapshots", ties, seconds);
            }
        }
        for (int snapshots : SNAPSHOT_COUNTS) {
            double seconds = wholeProcess(NODES, snapshots);
            plot.add("More snapshots", addRow(scaling, NODES, snapshots, seconds, base), seconds);
        }
        plot.write(out.resolve("scaling.png"));
        System.out.print(besidePeers(base).toString()
                + scaling
                + InGephi.measure(folder(NODES, SNAPSHOTS).resolve("edges.csv")));
        return 0;
    }

    private Path folder(int nodes, int snapshots) {
        return out.resolve(nodes + "x" + snapshots);
    }

    private double wholeProcess(int nodes, int snapshots) {
        Path folder = folder(nodes, snapshots);
        if (!Files.exists(folder.resolve("about.txt"))) {
            Processes.run(
                    Map.of(),
                    launcher,
                    "generate",
                    "large",
                    "--nodes",
                    nodes,
                    "--snapshots",
                    snapshots,
                    "--out",
                    folder);
        }
        long began = System.nanoTime();
        Processes.run(
                Map.of("JAVA_TOOL_OPTIONS", nodes < MILLION ? "-Xmx4g" : "-Xmx6g"),
                launcher,
                "fit",
                folder.resolve("edges.csv"),
                "--undirected",
                "--window",
                1,
                "--tables-only",
                "--out",
                folder.resolve("fit"));
        return (System.nanoTime() - began) / 1e9;
    }

    /** Returns the ties. */
    private int addRow(MarkdownTable table, int nodes, int snapshots, double seconds, double base) throws IOException {
        Path folder = folder(nodes, snapshots);
        int ties;
        try (Stream<String> rows = Files.lines(folder.resolve("fit/snapshots.csv"))) {
            ties = rows.skip(1)
                    .mapToInt(row -> Integer.parseInt(row.split(",", -1)[4]))
                    .sum();
        }
        int[] found = communities(folder.resolve("fit/communities.csv"), nodes, snapshots);
        int[] truth = communities(folder.resolve("truth.csv"), nodes, snapshots);
        Arrays.setAll(truth, slot -> found[slot] < 0 ? -1 : truth[slot]);
        table.numbers("%,.0f", nodes)
                .text(snapshots)
                .numbers("%,.0f", ties)
                .numbers("%.1f", seconds)
                .numbers("%.2f", seconds / base)
                .numbers("%.3f", new Labelling(found, seconds).nmi(truth));
        return ties;
    }

    /** Reads a table that starts with a generated id, a snapshot and a community. An absent node has -1. */
    private static int[] communities(Path file, int nodes, int snapshots) throws IOException {
        int[] labels = new int[nodes * snapshots];
        Arrays.fill(labels, -1);
        try (Stream<String> rows = Files.lines(file)) {
            rows.skip(1)
                    .map(row -> row.split(",", 4))
                    .forEach(cells -> labels[
                                    (Integer.parseInt(cells[0].substring(1)) - 1) * snapshots
                                            + Integer.parseInt(cells[1])
                                            - 1] =
                            Integer.parseInt(cells[2]));
        }
        return labels;
    }

    private MarkdownTable besidePeers(double ours) throws IOException {
        Generated truth = Planted.LARGE.generate(NODES, SNAPSHOTS, 1);
        Network network = truth.network();
        Memberships found =
                Fitter.fit(network, Settings.defaults(), Progress.NONE).memberships();
        Map<String, Labelling> methods = new LinkedHashMap<>();
        methods.put("DIM3, the whole process", new Labelling(network, found::main, ours));
        Peers.modularity(network).ifPresent(theirs -> methods.put("Gephi's Modularity", theirs));
        methods.put("Multislice Leiden, one run", peers.multislice(network, 1));
        methods.put("Leiden on the summed graph, in igraph", peers.leiden(network));
        if (peers.slow) {
            methods.put("graph-tool", peers.graphTool(network));
        }
        MarkdownTable table =
                new MarkdownTable(NODES + " nodes.", List.of("Method", "Seconds", "DIM3's time over this", "NMI"));
        methods.forEach((name, method) -> table.text(name)
                .numbers("%.1f", method.seconds)
                .numbers("%.2f", ours / method.seconds)
                .numbers("%.3f", method.nmi(truth.partition().toArray())));
        return table;
    }
}
