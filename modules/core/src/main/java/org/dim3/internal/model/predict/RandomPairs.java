package org.dim3.internal.model.predict;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.model.numerics.Variates;

/** Draws pairs of slots evenly from all snapshots. The network must have a pair. */
final class RandomPairs {
    private final Network network;
    private final Variates random;
    /** The ordered pairs in each snapshot and all earlier ones. */
    private final double[] pairs;

    RandomPairs(Network network, Variates random) {
        this.network = network;
        this.random = random;
        pairs = IntStream.range(0, network.snapshotCount())
                .map(network.slots()::countIn)
                .mapToDouble(present -> present * (present - 1.0))
                .toArray();
        for (int snapshot = 1; snapshot < pairs.length; snapshot++) {
            pairs[snapshot] += pairs[snapshot - 1];
        }
    }

    /** Source and target; in an undirected network the lower comes first. */
    int[] next() {
        Slots slots = network.slots();
        // The half keeps the mark off every boundary, so the search gives the place to insert it.
        int snapshot = -1 - Arrays.binarySearch(pairs, Math.floor(random.uniform() * pairs[pairs.length - 1]) + 0.5);
        int present = slots.countIn(snapshot);
        int rank = random.below(present);
        int source = slots.in(snapshot, rank);
        int target = slots.in(snapshot, (rank + 1 + random.below(present - 1)) % present);
        return network.directed() || source < target ? new int[] {source, target} : new int[] {target, source};
    }
}
