package org.dim3.internal.peers;

import java.util.Arrays;
import java.util.List;
import org.dim3.internal.benchmarks.MarkdownTable;
import org.dim3.internal.fit.Memberships;
import org.dim3.internal.generate.Generated;
import org.dim3.internal.network.Slots;

/** Counts, by claimed certainty, how often the main community is the true one. */
final class Calibration {
    private static final double[] EDGES = {0, 0.5, 0.6, 0.7, 0.8, 0.9, 0.99, 1};

    private final int[] cases = new int[EDGES.length - 1];
    private final int[] right = new int[cases.length];
    private final double[] claimed = new double[cases.length];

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
            right[bin] +=
                    members[truth.main(slot)] == Arrays.stream(members).max().orElseThrow() ? 1 : 0;
        }
    }

    MarkdownTable table() {
        MarkdownTable table = new MarkdownTable(
                "Calibration on the planted networks.", List.of("Certainty", "Cases", "Mean certainty", "Right"));
        for (int bin = 0; bin < cases.length; bin++) {
            double count = Math.max(1, cases[bin]);
            table.numbers("%.2f to %.2f", EDGES[bin], EDGES[bin + 1])
                    .text(cases[bin])
                    .numbers("%.3f", claimed[bin] / count)
                    .numbers("%.3f", right[bin] / count);
        }
        return table;
    }
}
