package org.dim3.internal.model.network;

/**
 * The pairs that touch each slot. A slot's entries are first the pairs that it is the source of, then those that it is
 * the target of. Pairs are numbered through the given sets in turn.
 */
public final class Neighbours {
    private final int[] first;
    private final int[] firstIncoming;
    private final int[] others;
    private final int[] twins;

    public Neighbours(int slots, Pairs... sets) {
        first = new int[slots + 1];
        firstIncoming = new int[slots];
        for (Pairs pairs : sets) {
            for (int pair = 0; pair < pairs.size(); pair++) {
                first[pairs.source(pair) + 1]++;
                first[pairs.target(pair) + 1]++;
                firstIncoming[pairs.source(pair)]++;
            }
        }
        for (int slot = 0; slot < slots; slot++) {
            first[slot + 1] += first[slot];
            firstIncoming[slot] += first[slot];
        }
        others = new int[first[slots]];
        twins = new int[first[slots]];
        int[] nextOutgoing = first.clone();
        int[] nextIncoming = firstIncoming.clone();
        for (Pairs pairs : sets) {
            for (int pair = 0; pair < pairs.size(); pair++) {
                int outgoing = nextOutgoing[pairs.source(pair)]++;
                int incoming = nextIncoming[pairs.target(pair)]++;
                others[outgoing] = pairs.target(pair);
                others[incoming] = pairs.source(pair);
                twins[outgoing] = incoming;
                twins[incoming] = outgoing;
            }
        }
    }

    public int size() {
        return others.length;
    }

    /** A slot's entries run from {@code first(slot)} up to {@code first(slot + 1)}. */
    public int first(int slot) {
        return first[slot];
    }

    public int firstIncoming(int slot) {
        return firstIncoming[slot];
    }

    /** The slot at the other end. */
    public int other(int entry) {
        return others[entry];
    }

    /** The same pair's entry at the other end. */
    public int twin(int entry) {
        return twins[entry];
    }

    /** For each entry of the network's ties, which must be the first set, its number of contacts; 0 for the rest. */
    public int[] contacts(Network network, boolean weightsAsCounts) {
        int[] contacts = new int[size()];
        Pairs ties = network.ties();
        for (int tie = 0; tie < ties.size(); tie++) {
            int entry = first[ties.source(tie)] + tie - ties.first(ties.source(tie));
            contacts[entry] = weightsAsCounts ? (int) Math.max(1, Math.round(network.weight(tie))) : 1;
            contacts[twins[entry]] = contacts[entry];
        }
        return contacts;
    }
}
