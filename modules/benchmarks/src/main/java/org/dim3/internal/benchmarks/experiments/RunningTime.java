package org.dim3.internal.benchmarks.experiments;

import java.util.Arrays;
import org.dim3.core.Progress;
import org.dim3.internal.benchmarks.MarkdownTable;
import org.dim3.internal.model.chain.Chain;
import org.dim3.internal.model.generate.Generated;
import org.dim3.internal.model.generate.PaperCase;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.paper.PaperChains;

/** The paper's table of running times. It is the only experiment that needs a quiet machine. */
final class RunningTime {
    private static final int[] SIZES = {20, 50, 100, 200, 500, 1000};
    private static final int LEAST_SWEEPS = 5;

    private RunningTime() {}

    /** Each cell runs for about {@code visits} pairs to warm up, and as many again to be timed. */
    static String table(int visits) {
        MarkdownTable table = new MarkdownTable(
                "Milliseconds for a sweep of case 1 on one thread: the median after a warm-up.",
                Variant.header("Nodes"));
        try (Workers workers = new Workers(1, Progress.NONE)) {
            // Inside the pool, as a fit runs its chains.
            workers.forEach(1, task -> {
                for (int nodes : SIZES) {
                    table.text(nodes);
                    Generated made = PaperCase.CASE1.generate(nodes, PaperCase.SNAPSHOTS, 1);
                    int sweeps =
                            (int) Math.max(LEAST_SWEEPS, visits / made.network().pairCount());
                    for (Variant variant : Variant.ALL) {
                        Chain chain = PaperChains.create(
                                made.network(),
                                variant.settings(made.communityCount(), sweeps),
                                made.partition(),
                                0,
                                workers);
                        medianMillis(chain, sweeps);
                        table.numbers("%.3g", medianMillis(chain, sweeps));
                    }
                }
            });
        }
        return table.toString();
    }

    private static double medianMillis(Chain chain, int sweeps) {
        long[] nanos = new long[sweeps];
        for (int sweep = 0; sweep < sweeps; sweep++) {
            long before = System.nanoTime();
            chain.sweep();
            nanos[sweep] = System.nanoTime() - before;
        }
        Arrays.sort(nanos);
        return nanos[sweeps / 2] / 1e6;
    }
}
