package org.dim3.internal.paper;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The sender's and the receiver's label of every pair, handed about as one int. They take a byte each, and a second
 * byte only once there are more than 256 labels. A pair is named by its source's row and its target's rank.
 */
final class PairLabels {
    private static final int ONE_BYTE = 256;

    private final int[] firstTargets;
    private final char[][] lowBytes;
    private char @Nullable [][] highBytes;

    PairLabels(Layout layout) {
        firstTargets = new int[layout.rowCount()];
        lowBytes = new char[layout.rowCount()][];
        Arrays.setAll(firstTargets, layout::firstTarget);
        Arrays.setAll(lowBytes, row -> new char[layout.size(layout.snapshot(row)) - firstTargets[row]]);
    }

    static int pair(int sender, int receiver) {
        return sender << 16 | receiver;
    }

    static int sender(int pair) {
        return pair >>> 16;
    }

    static int receiver(int pair) {
        return pair & 0xFFFF;
    }

    void widen(int capacity) {
        if (capacity > ONE_BYTE && highBytes == null) {
            highBytes = Arrays.stream(lowBytes).map(row -> new char[row.length]).toArray(char[][]::new);
        }
    }

    int get(int row, int target) {
        int column = target - firstTargets[row];
        int low = spread(lowBytes[row][column]);
        return highBytes == null ? low : low | spread(highBytes[row][column]) << 8;
    }

    void set(int row, int target, int pair) {
        int column = target - firstTargets[row];
        lowBytes[row][column] = gather(pair);
        if (highBytes != null) {
            highBytes[row][column] = gather(pair >>> 8);
        }
    }

    /** Copies out the row's pairs, indexed by their targets' ranks. */
    void read(int row, int[] pairs) {
        for (int target = firstTargets[row], end = target + lowBytes[row].length; target < end; target++) {
            pairs[target] = get(row, target);
        }
    }

    void write(int row, int[] pairs) {
        for (int target = firstTargets[row], end = target + lowBytes[row].length; target < end; target++) {
            set(row, target, pairs[target]);
        }
    }

    private static int spread(char bytes) {
        return (bytes << 8 | bytes) & 0xFF00FF;
    }

    private static char gather(int pair) {
        return (char) ((pair >>> 8 & 0xFF00) | (pair & 0xFF));
    }
}
