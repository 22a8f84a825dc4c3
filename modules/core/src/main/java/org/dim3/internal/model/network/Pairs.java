package org.dim3.internal.model.network;

import java.util.Arrays;

/** An immutable set of ordered pairs of slots, sorted by source and then target. */
public final class Pairs {
    /**
     * Long passes take so many pairs at a time, and first read what they need at the targets in a loop of its own. The cache
     * misses of a large network then overlap.
     */
    public static final int BLOCK = 256;

    private final int[] first;
    private final int[] sources;
    private final int[] targets;

    /** Takes distinct {@link #key keys} in ascending order. */
    Pairs(long[] keys, int slots) {
        this(keys, keys.length, slots);
    }

    /** Takes only the first {@code size} keys. */
    Pairs(long[] keys, int size, int slots) {
        first = new int[slots + 1];
        sources = new int[size];
        targets = new int[size];
        for (int pair = 0; pair < size; pair++) {
            sources[pair] = (int) (keys[pair] >>> 32);
            targets[pair] = (int) keys[pair];
            first[sources[pair] + 1]++;
        }
        for (int slot = 0; slot < slots; slot++) {
            first[slot + 1] += first[slot];
        }
    }

    public static long key(int source, int target, boolean directed) {
        return directed || source < target ? (long) source << 32 | target : (long) target << 32 | source;
    }

    /** Sorts in place, and returns the distinct keys. */
    public static long[] distinct(long[] keys) {
        Arrays.sort(keys);
        int size = 0;
        for (long key : keys) {
            if (size == 0 || keys[size - 1] != key) {
                keys[size++] = key;
            }
        }
        return Arrays.copyOf(keys, size);
    }

    public int size() {
        return sources.length;
    }

    public int source(int pair) {
        return sources[pair];
    }

    public int target(int pair) {
        return targets[pair];
    }

    /** The pairs with this source run from {@code first(source)} up to {@code first(source + 1)}. */
    public int first(int source) {
        return first[source];
    }

    /** Returns a negative number if the pair, in this order, is not in the set. */
    public int indexOf(int source, int target) {
        return Arrays.binarySearch(targets, first[source], first[source + 1], target);
    }
}
