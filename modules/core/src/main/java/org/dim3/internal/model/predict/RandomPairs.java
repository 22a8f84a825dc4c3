package org.dim3.internal.model.predict;

import java.util.Arrays;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.model.numerics.Buckets;
import org.dim3.internal.model.numerics.Variates;

/** Draws pairs of slots that can be tied, evenly from all snapshots. The network must have such a pair. */
final class RandomPairs {
    private final Network network;
    private final Variates random;
    /** The slots by snapshot and mode. */
    private final Buckets groups;
    /** The ordered pairs in each snapshot and all earlier ones. */
    private final double[] pairs;

    RandomPairs(Network network, Variates random) {
        this.network = network;
        this.random = random;
        Slots slots = network.slots();
        pairs = new double[network.snapshotCount()];
        groups = new Buckets(
                slots.size(), 2 * pairs.length, slot -> 2 * slots.snapshot(slot) + network.mode(slots.node(slot)));
        for (int snapshot = 0; snapshot < pairs.length; snapshot++) {
            double targets = network.twoMode() ? size(2 * snapshot + 1) : size(2 * snapshot) - 1.0;
            pairs[snapshot] = (snapshot > 0 ? pairs[snapshot - 1] : 0) + size(2 * snapshot) * targets;
        }
    }

    private int size(int group) {
        return groups.first(group + 1) - groups.first(group);
    }

    /** Source and target; in an undirected network the lower comes first. */
    int[] next() {
        // The half keeps the mark off every boundary, so the search gives the place to insert it.
        int snapshot = -1 - Arrays.binarySearch(pairs, Math.floor(random.uniform() * pairs[pairs.length - 1]) + 0.5);
        int first = groups.first(2 * snapshot);
        int senders = size(2 * snapshot);
        int rank = random.below(senders);
        int source = groups.item(first + rank);
        int target = groups.item(first
                + (network.twoMode()
                        ? senders + random.below(size(2 * snapshot + 1))
                        : (rank + 1 + random.below(senders - 1)) % senders));
        boolean turned =
                network.directed() ? network.twoMode() && network.tiesBack() && random.below(2) == 0 : target < source;
        return turned ? new int[] {target, source} : new int[] {source, target};
    }
}
