package org.dim3.internal.model.sparse;

import org.dim3.internal.model.network.Pairs;

/** The two factors of the communities' rate, for one {@link Pairs#BLOCK block} of pairs at a time. */
final class PairBlock {
    private final SparseState state;
    private final int[] targetLabels = new int[Pairs.BLOCK];
    private final int[] mixed = new int[Pairs.BLOCK];
    private final double[] activities = new double[Pairs.BLOCK];
    private final double[] affinities = new double[Pairs.BLOCK];

    PairBlock(SparseState state) {
        this.state = state;
    }

    /** Returns the size of the block that begins with pair {@code first}. */
    int load(Pairs pairs, int first) {
        int size = Math.min(Pairs.BLOCK, pairs.size() - first);
        double[] receiving = state.receiving.activity.values;
        for (int at = 0; at < size; at++) {
            activities[at] = receiving[pairs.target(first + at)];
            targetLabels[at] = state.shares.pure(pairs.target(first + at));
        }
        int count = 0;
        for (int at = 0; at < size; at++) {
            int source = pairs.source(first + at);
            int label = state.shares.pure(source);
            activities[at] *= state.sending.activity.values[source];
            if ((label | targetLabels[at]) >= 0) {
                affinities[at] = state.rates.of(state.slots.snapshot(source), label, targetLabels[at]);
            } else {
                mixed[count++] = at;
            }
        }
        loadMixed(pairs, first, count);
        return size;
    }

    private void loadMixed(Pairs pairs, int first, int count) {
        // This only brings the targets' shares into the cache, all at once.
        for (int index = 0; index < count; index++) {
            targetLabels[index] = state.shares.label(pairs.target(first + mixed[index]), 0);
        }
        for (int index = 0; index < count; index++) {
            int source = pairs.source(first + mixed[index]);
            affinities[mixed[index]] =
                    state.affinity(state.slots.snapshot(source), source, pairs.target(first + mixed[index]));
        }
    }

    double affinity(int at) {
        return affinities[at];
    }

    /** The mean number of the communities' contacts. */
    double rate(int at) {
        return activities[at] * affinities[at];
    }
}
