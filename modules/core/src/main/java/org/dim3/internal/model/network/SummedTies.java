package org.dim3.internal.model.network;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;

/** Turns rows of pairs, in any order and with repeats, into distinct pairs with summed weights. */
final class SummedTies {
    final Pairs pairs;
    final float[] weights;

    /** Takes each row's {@link Pairs#key key} and weight. */
    SummedTies(int slots, int rows, IntToLongFunction key, IntToDoubleFunction weight) {
        int[] first = new int[slots + 1];
        for (int row = 0; row < rows; row++) {
            first[(int) (key.applyAsLong(row) >>> 32)]++;
        }
        for (int slot = 0; slot < slots; slot++) {
            first[slot + 1] += first[slot];
        }
        // A target and a weight, in runs that share the source.
        long[] cells = new long[rows];
        for (int row = rows - 1; row >= 0; row--) {
            long pair = key.applyAsLong(row);
            int bits = Float.floatToIntBits((float) weight.applyAsDouble(row));
            cells[--first[(int) (pair >>> 32)]] = pair << 32 | Integer.toUnsignedLong(bits);
        }
        float[] sums = new float[rows];
        int size = 0;
        for (int slot = 0; slot < slots; slot++) {
            size = sum(slot, cells, first[slot], first[slot + 1], sums, size);
        }
        pairs = new Pairs(cells, size, slots);
        weights = size == rows ? sums : Arrays.copyOf(sums, size);
    }

    /** Replaces one source's cells with its keys, from place {@code size} on, and returns the place after them. */
    private static int sum(int source, long[] cells, int from, int to, float[] sums, int size) {
        Arrays.sort(cells, from, to);
        int next = size;
        double sum = 0;
        for (int at = from; at < to; at++) {
            int target = (int) (cells[at] >>> 32);
            sum += Float.intBitsToFloat((int) cells[at]);
            if (at + 1 == to || cells[at + 1] >>> 32 != target) {
                cells[next] = Pairs.key(source, target, true);
                sums[next++] = (float) sum;
                sum = 0;
            }
        }
        return next;
    }
}
