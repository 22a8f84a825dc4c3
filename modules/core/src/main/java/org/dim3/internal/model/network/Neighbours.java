package org.dim3.internal.model.network;

import java.util.function.IntToDoubleFunction;

/**
 * The pairs that touch each slot. A slot's entries are first the pairs that it is the source of, then those that it is
 * the target of. Pairs are numbered through the given sets in turn.
 */
public final class Neighbours {
    private final int[] first;
    private final int[] firstIncoming;
    private final int[] others;

    /** For an outgoing entry, the same pair's incoming one. For an incoming entry, the pair's number. */
    private final int[] links;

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
        links = new int[first[slots]];
        int[] nextOutgoing = first.clone();
        int[] nextIncoming = firstIncoming.clone();
        int number = 0;
        for (Pairs pairs : sets) {
            for (int pair = 0; pair < pairs.size(); pair++) {
                int outgoing = nextOutgoing[pairs.source(pair)]++;
                int incoming = nextIncoming[pairs.target(pair)]++;
                others[outgoing] = pairs.target(pair);
                others[incoming] = pairs.source(pair);
                links[outgoing] = incoming;
                links[incoming] = number++;
            }
        }
    }

    /** The most entries that any node has, over all its slots. */
    public int mostEntries(Slots slots) {
        int most = 0;
        for (int slot = 0; slot < slots.size(); slot = slots.first(slots.node(slot) + 1)) {
            most = Math.max(most, first[slots.first(slots.node(slot) + 1)] - first[slot]);
        }
        return most;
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

    /** The same pair's entry at its target. */
    public int incoming(int outgoing) {
        return links[outgoing];
    }

    /** The number of an entry's pair, which must be in the first set. */
    public int pair(int slot, int entry, Pairs firstSet) {
        return entry < firstIncoming[slot] ? firstSet.first(slot) + entry - first[slot] : links[entry];
    }

    /** The entry, at its source, of a pair of the first set. */
    public int entry(int pair, Pairs firstSet) {
        return first[firstSet.source(pair)] + pair - firstSet.first(firstSet.source(pair));
    }

    public int degree(int slot) {
        return first[slot + 1] - first[slot];
    }

    /** Gives both entries of each pair of the first set that pair's value, and all other entries 0. */
    public float[] spread(Pairs firstSet, IntToDoubleFunction value) {
        float[] values = new float[size()];
        for (int pair = 0; pair < firstSet.size(); pair++) {
            int entry = entry(pair, firstSet);
            values[entry] = (float) value.applyAsDouble(pair);
            values[links[entry]] = values[entry];
        }
        return values;
    }
}
