package org.dim3.internal.benchmarks.sweeps;

import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.numerics.Variates;

/** The least that a sampler could do: for each pair, draw two random numbers and bump two counters. */
final class Floor implements Runnable {
    private static final int LABELS = 5;

    private final Network network;
    private final Variates random = new Variates(1, 0);
    private final int[] counts;

    Floor(Network network) {
        this.network = network;
        counts = new int[network.nodeCount() * LABELS];
    }

    @Override
    public void run() {
        for (int snapshot = 0; snapshot < network.snapshotCount(); snapshot++) {
            int size = network.slots().countIn(snapshot);
            for (int source = 0; source < size; source++) {
                visit(source, network.directed() ? 0 : source, source);
                visit(source, source + 1, size);
            }
        }
    }

    private void visit(int source, int firstTarget, int end) {
        for (int target = firstTarget; target < end; target++) {
            counts[source * LABELS + label()]++;
            counts[target * LABELS + label()]++;
        }
    }

    private int label() {
        return (int) (random.uniform() * LABELS);
    }
}
