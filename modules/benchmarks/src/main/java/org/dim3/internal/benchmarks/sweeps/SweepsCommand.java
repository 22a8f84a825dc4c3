package org.dim3.internal.benchmarks.sweeps;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.concurrent.Callable;
import org.dim3.internal.benchmarks.MarkdownTable;
import org.dim3.internal.benchmarks.sweeps.Workload.Data;
import org.dim3.internal.benchmarks.sweeps.Workload.Loop;
import org.dim3.internal.model.generate.Generated;
import org.dim3.internal.model.network.Network;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs {@link SweepBenchmark}, and gives its times for each pair and as multiples of the floor. */
@Command(
        name = "sweeps",
        showDefaultValues = true,
        description = "Times the paper's samplers beside a floor loop, in JMH.")
public final class SweepsCommand implements Callable<Integer> {
    @Option(names = "--networks", split = ",", paramLabel = "KIND", description = "Some of the networks.")
    List<Data> networks = List.of(Data.values());

    @Option(names = "--nodes", split = ",", paramLabel = "N", description = "Their sizes.")
    List<Integer> sizes = List.of(200, 1000);

    @Override
    public Integer call() throws RunnerException {
        MarkdownTable table = new MarkdownTable(
                "The cost of one pair in one snapshot. K and the heap are read after the first batch of sweeps.",
                List.of("Network", "Nodes", "Loop", "Nanoseconds", "Times the floor", "K", "Bytes"));
        for (Data data : networks) {
            for (int nodes : sizes) {
                Generated made = data.generate(nodes);
                double floor = nanosPerPair(data, made.network(), Loop.FLOOR);
                for (Loop loop : Loop.values()) {
                    double nanos = loop == Loop.FLOOR ? floor : nanosPerPair(data, made.network(), loop);
                    table.text(data)
                            .text(nodes)
                            .text(loop)
                            .numbers("%.1f", nanos)
                            .numbers("%.1f", nanos / floor);
                    addState(table, made, loop);
                }
            }
        }
        System.out.print(table);
        return 0;
    }

    private static double nanosPerPair(Data data, Network network, Loop loop) throws RunnerException {
        System.err.println("Timing " + loop + " on " + data + " with " + network.nodeCount() + " nodes");
        Runner runner = new Runner(new OptionsBuilder()
                .include(SweepBenchmark.class.getName())
                .param("data", data.name())
                .param("nodes", Integer.toString(network.nodeCount()))
                .param("loop", loop.name())
                .verbosity(VerboseMode.SILENT)
                .shouldFailOnError(true)
                .build());
        return runner.runSingle().getPrimaryResult().getScore()
                / Workload.sweepsPerBatch(network)
                / network.pairCount();
    }

    private static void addState(MarkdownTable table, Generated made, Loop loop) {
        if (loop == Loop.FLOOR || loop == Loop.MTV_SLICE_ON_TWO) {
            table.text("").text("");
            return;
        }
        // The first chain also loads classes and their tables, which are not its state.
        new Workload(made, loop).close();
        long before = liveBytes();
        try (Workload workload = new Workload(made, loop)) {
            workload.runBatch();
            double bytes = liveBytes() - before;
            table.numbers("%.0f", workload.communities())
                    .numbers("%.1f", bytes / made.network().pairCount());
        }
    }

    /** As the collector left the heap, so that buffers claimed since then do not count. */
    private static long liveBytes() {
        System.gc();
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getCollectionUsage() != null)
                .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                .sum();
    }
}
