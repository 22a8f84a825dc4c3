package org.dim3.internal.model.paper.state;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The sender's and the receiver's label of every pair, handed about as one int. A pair takes two bytes, and two more
 * only once there are over 128 labels. It is named by its source's row and its target's rank.
 */
public final class PairLabels {
    private static final int LOW_BITS = 7;
    private static final int LOW_MASK = 0x7F007F;
    private static final int HIGH_MASK = 0xFF00FF;
    private static final int HELD = 0x8000;

    private final int[] firstTargets;
    private final char[][] low;
    private char @Nullable [][] high;

    PairLabels(Layout layout) {
        firstTargets = new int[layout.rowCount()];
        low = new char[layout.rowCount()][];
        Arrays.setAll(firstTargets, layout::firstTarget);
        Arrays.setAll(low, row -> new char[layout.size(layout.snapshot(row)) - firstTargets[row]]);
    }

    public static int pair(int sender, int receiver) {
        return sender << 16 | receiver;
    }

    public static int sender(int pair) {
        return pair >>> 16;
    }

    public static int receiver(int pair) {
        return pair & 0xFFFF;
    }

    public void widen(int capacity) {
        if (capacity > 1 << LOW_BITS && high == null) {
            high = Arrays.stream(low).map(row -> new char[row.length]).toArray(char[][]::new);
        }
    }

    public int get(int row, int target) {
        int column = target - firstTargets[row];
        int pair = spread(low[row][column]) & LOW_MASK;
        return high == null ? pair : pair | (spread(high[row][column]) & HIGH_MASK) << LOW_BITS;
    }

    /** Also lets go of a held pair. */
    public void set(int row, int target, int pair) {
        int column = target - firstTargets[row];
        low[row][column] = gather(pair & LOW_MASK);
        if (high != null) {
            high[row][column] = gather((pair >>> LOW_BITS) & HIGH_MASK);
        }
    }

    /** Marks the pair until it is next set. Threads may do this at once, since they would all write the same. */
    public void hold(int row, int target) {
        low[row][target - firstTargets[row]] |= (char) HELD;
    }

    public boolean isHeld(int row, int target) {
        return heldMask(row, target) != 0;
    }

    /** All ones for a held pair, and 0 for another. */
    public int heldMask(int row, int target) {
        return (short) low[row][target - firstTargets[row]] >> 15;
    }

    private static int spread(char bytes) {
        return bytes << 8 | bytes;
    }

    private static char gather(int masked) {
        return (char) (masked >>> 8 | masked);
    }
}
