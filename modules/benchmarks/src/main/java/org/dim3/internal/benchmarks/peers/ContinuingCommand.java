package org.dim3.internal.benchmarks.peers;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.dim3.core.Progress;
import org.dim3.core.Settings;
import org.dim3.internal.benchmarks.MarkdownTable;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.generate.Planted;
import org.dim3.internal.model.knowledge.Continuation;
import org.dim3.internal.model.network.Earlier;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.model.run.Fitter;
import org.dim3.internal.model.snapshots.Slicer;
import org.dim3.internal.model.snapshots.TimedGraph;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "continuing", description = "Times a fit that adds one snapshot to an earlier fit, beside a fresh fit.")
public final class ContinuingCommand implements Runnable {
    private static final Settings SETTINGS = Settings.defaults().withWindow("1");

    @Option(names = "--nodes", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
    int nodes = 1000;

    @Option(names = "--snapshots", paramLabel = "N", description = "Of the earlier fit. Default: ${DEFAULT-VALUE}.")
    int snapshots = 50;

    @Option(names = "--seeds", paramLabel = "N", description = "Planted networks. Default: ${DEFAULT-VALUE}.")
    int seeds = 3;

    @Override
    public void run() {
        MarkdownTable table = new MarkdownTable(
                "One snapshot added to " + snapshots + ", on " + nodes + " nodes that drift.",
                List.of("Seed", "Fresh, s", "Continued, s", "Ratio", "Past labels that keep their number"));
        for (int seed = 1; seed <= seeds; seed++) {
            Network planted = Planted.DRIFT.generate(nodes, snapshots + 1, seed).network();
            TimedGraph grown = upTo(planted, snapshots + 1);
            // This also warms the compiler up for the two that are timed.
            Fit earlier = fit(Slicer.slice(upTo(planted, snapshots), SETTINGS));
            List<String> names = Collections.nCopies(earlier.memberships().majorCount(), "");
            Fit continued =
                    fit(Continuation.read(earlier, "", names, SETTINGS, kept -> Slicer.slice(grown, SETTINGS, kept)));
            double fresh = fit(Slicer.slice(grown, SETTINGS)).run().seconds();
            table.text(seed);
            table.numbers("%.2f", fresh);
            table.numbers("%.2f", continued.run().seconds());
            table.numbers("%.2f", continued.run().seconds() / fresh);
            table.numbers("%.3f", kept(continued));
        }
        System.out.print(table);
    }

    private static Fit fit(Network network) {
        return Fitter.fit(network, SETTINGS, Progress.NONE);
    }

    private static TimedGraph upTo(Network network, int end) {
        TimedGraph graph = TimedGraph.ofEdgeList();
        Slots slots = network.slots();
        for (int tie = 0; tie < network.ties().size(); tie++) {
            int source = network.ties().source(tie);
            int time = slots.snapshot(source);
            if (time < end) {
                graph.addRow(
                        graph.node(network.id(slots.node(source))),
                        graph.node(network.id(slots.node(network.ties().target(tie)))),
                        !network.directed(),
                        time,
                        time,
                        1);
            }
        }
        return graph;
    }

    private static double kept(Fit fit) {
        Earlier earlier = fit.network().knowledge().earlier().orElseThrow();
        return IntStream.range(0, fit.network().slots().size())
                .filter(slot -> earlier.community(slot) >= 0)
                .map(slot -> fit.memberships().main(slot) == earlier.community(slot) ? 1 : 0)
                .average()
                .orElse(Double.NaN);
    }
}
