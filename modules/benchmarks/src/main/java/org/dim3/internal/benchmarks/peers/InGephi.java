package org.dim3.internal.benchmarks.peers;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.dim3.core.Direction;
import org.dim3.core.Progress;
import org.dim3.core.Settings;
import org.dim3.gephi.Dim3;
import org.dim3.internal.benchmarks.MarkdownTable;
import org.dim3.internal.gephi.result.WorkspaceResult;
import org.dim3.internal.input.load.Inputs;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.run.Fitter;
import org.gephi.graph.api.GraphModel;

/** Times a run and the slider in a Gephi workspace, and how long they keep the rest of Gephi waiting. */
final class InGephi {
    private InGephi() {}

    static String measure(Path edges) {
        Settings settings = Settings.defaults().withDirection(Direction.UNDIRECTED);
        GraphModel model = Inputs.load(List.of(edges), null, settings)
                .workspace()
                .getLookup()
                .lookup(GraphModel.class);
        WorkspaceResult result = WorkspaceResult.of(model);
        AtomicLong longestWait = new AtomicLong();
        ScheduledExecutorService neighbour = Executors.newSingleThreadScheduledExecutor();
        try {
            Future<?> watching = neighbour.scheduleWithFixedDelay(
                    () -> longestWait.accumulateAndGet(waitForTable(model), Math::max), 0, 5, TimeUnit.MILLISECONDS);
            MarkdownTable runs = runs(result, settings, model.getGraph().getNodeCount());
            MarkdownTable slider = new MarkdownTable(
                    "Milliseconds in that workspace. A step is the median of " + SliderSteps.STEPS
                            + ", without the canvas.",
                    List.of("A step of the slider", "With only the snapshot's ties", "Longest wait for our locks"));
            slider.numbers("%.0f", SliderSteps.median(Dim3.of(model), false))
                    .numbers("%.0f", SliderSteps.median(Dim3.of(model), true))
                    .numbers("%.0f", longestWait.get() / 1e6);
            if (watching.isDone()) {
                throw new IllegalStateException("The watch on the locks ended early.");
            }
            return runs.toString() + slider;
        } finally {
            neighbour.shutdownNow();
        }
    }

    private static MarkdownTable runs(WorkspaceResult result, Settings settings, int nodes) {
        MarkdownTable table = new MarkdownTable(
                "Seconds in a Gephi workspace of " + nodes + " nodes. Only the fit's code is warm in the first run.",
                List.of("Run", "Reading", "Fitting", "Writing columns", "Share outside the fit"));
        for (int run = 1; run <= 2; run++) {
            long began = System.nanoTime();
            Network network = result.read(settings);
            long read = System.nanoTime();
            Fit fit = Fitter.fit(network, settings, Progress.NONE);
            long fitted = System.nanoTime();
            result.show(fit);
            long written = System.nanoTime();
            table.text(run)
                    .numbers("%.2f", (read - began) / 1e9)
                    .numbers("%.2f", (fitted - read) / 1e9)
                    .numbers("%.2f", (written - fitted) / 1e9)
                    .numbers("%.2f", 1 - (fitted - read) / (double) (written - began));
        }
        return table;
    }

    /** We hold the node table's lock whenever we hold any, and this call needs it. */
    private static long waitForTable(GraphModel model) {
        long began = System.nanoTime();
        model.getNodeTable().toArray();
        return System.nanoTime() - began;
    }
}
