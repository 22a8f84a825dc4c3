package org.dim3.internal.benchmarks.peers;

import java.util.Arrays;
import java.util.List;
import org.dim3.core.Progress;
import org.dim3.core.Settings;
import org.dim3.internal.benchmarks.MarkdownTable;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.generate.Generated;
import org.dim3.internal.model.generate.Planted;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.model.run.Fitter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "calibration", description = "Shows how often main communities of a given certainty are right.")
public final class CalibrationCommand implements Runnable {
    private static final double[] EDGES = {0, 0.5, 0.6, 0.7, 0.8, 0.9, 0.99, 1};

    @Option(
            names = "--seeds",
            paramLabel = "N",
            description = "Planted networks of each kind. Default: ${DEFAULT-VALUE}.")
    int seeds = 5;

    @Override
    public void run() {
        Bins pure = count(Planted.DRIFT, Planted.CHURN, Planted.EVENTS, Planted.ROLES);
        Bins mixed = count(Planted.OVERLAP);
        Bins lasting = count(Planted.LASTING);
        MarkdownTable table = new MarkdownTable(
                "Mean certainty / share right (cases).",
                List.of("Certainty", "Pure members", "Overlap", "Lasting ties and triangles"));
        for (int bin = 0; bin < EDGES.length - 1; bin++) {
            table.numbers("%.2f to %.2f", EDGES[bin], EDGES[bin + 1]);
            for (Bins bins : List.of(pure, mixed, lasting)) {
                double cases = Math.max(1, bins.cases[bin]);
                table.numbers(
                        "%.2f / %.2f (%,.0f)", bins.claimed[bin] / cases, bins.right[bin] / cases, bins.cases[bin]);
            }
        }
        System.out.print(table);
    }

    private Bins count(Planted... kinds) {
        Bins bins = new Bins();
        for (Planted kind : kinds) {
            for (int seed = 1; seed <= seeds; seed++) {
                Generated truth = kind.generate(seed);
                bins.add(
                        truth,
                        Fitter.fit(truth.network(), Settings.defaults(), Progress.NONE)
                                .memberships());
            }
        }
        return bins;
    }

    private static final class Bins {
        final int[] cases = new int[EDGES.length - 1];
        final int[] right = new int[cases.length];
        final double[] claimed = new double[cases.length];

        /** A found community stands for the true one that most of its members have in that snapshot. */
        void add(Generated truth, Memberships found) {
            Slots slots = found.slots();
            int[][][] counts = new int[truth.network().snapshotCount()][found.communityCount()][truth.communityCount()];
            for (int slot = 0; slot < slots.size(); slot++) {
                counts[slots.snapshot(slot)][found.main(slot)][truth.main(slot)]++;
            }
            for (int slot = 0; slot < slots.size(); slot++) {
                int bin = cases.length - 1;
                while (found.certainty(slot) < EDGES[bin]) {
                    bin--;
                }
                int[] members = counts[slots.snapshot(slot)][found.main(slot)];
                cases[bin]++;
                claimed[bin] += found.certainty(slot);
                right[bin] += members[truth.main(slot)]
                                == Arrays.stream(members).max().orElseThrow()
                        ? 1
                        : 0;
            }
        }
    }
}
