package org.dim3.internal.predict;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.dim3.internal.chain.Variates;
import org.dim3.internal.network.Network;
import org.dim3.internal.network.Slots;

/** Draws pairs of slots evenly from all snapshots. The network must have a pair. */
final class RandomPairs {
    private final Network network;
    private final Variates random;
    private final double[] pairs;
    private final double total;

    RandomPairs(Network network, Variates random) {
        this.network = network;
        this.random = random;
        pairs = IntStream.range(0, network.snapshotCount())
                .map(network.slots()::countIn)
                .mapToDouble(present -> present * (present - 1.0))
                .toArray();
        total = Arrays.stream(pairs).sum();
    }

    /** Source and target; in an undirected network the lower comes first. */
    int[] next() {
        Slots slots = network.slots();
        int snapshot = random.pick(pairs, pairs.length, total);
        int present = slots.countIn(snapshot);
        int rank = random.below(present);
        int source = slots.in(snapshot, rank);
        int target = slots.in(snapshot, (rank + 1 + random.below(present - 1)) % present);
        return network.directed() || source < target ? new int[] {source, target} : new int[] {target, source};
    }
}
