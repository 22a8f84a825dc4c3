package org.dim3.internal.model.numerics;

/** Sums positive weights by key, and clears in the time that it took to fill. */
public final class Row {
    /** The first {@link #size} are in use. */
    public final int[] keys;
    /** By key. */
    public final float[] sums;

    public int size;

    public Row(int bound) {
        keys = new int[bound + 1];
        sums = new float[bound];
    }

    /** It has no branch to mispredict. */
    public void add(int key, float weight) {
        keys[size] = key;
        size += (Float.floatToRawIntBits(sums[key]) - 1) >>> 31;
        sums[key] += weight + Float.MIN_NORMAL;
    }

    /** Adds the first so many weights, each under the key of its index. */
    public void addAll(int[] indices, float[] weights, int count, int[] keyOf) {
        for (int at = 0; at < count; at++) {
            add(keyOf[indices[at]], weights[at]);
        }
    }

    /** The key with the largest sum, or -1 if there is none. */
    public int heaviest() {
        int best = -1;
        for (int at = 0; at < size; at++) {
            best = best < 0 || sums[keys[at]] > sums[best] ? keys[at] : best;
        }
        return best;
    }

    public void clear() {
        for (int at = 0; at < size; at++) {
            sums[keys[at]] = 0;
        }
        size = 0;
    }
}
