package org.dim3.internal.model.snapshots;

import org.dim3.core.InputException;
import org.dim3.internal.model.machine.Memory;

/** The largest input that DIM3 takes, whatever the memory. */
public final class Limits {
    public static final int NODES = 10_000_000;
    public static final int ROWS = 200_000_000;
    public static final int TIES = 200_000_000;
    public static final int SNAPSHOTS = 10_000;
    public static final long FILE_BYTES = 20_000_000_000L;

    /** Characters in a cell, a label or a value. */
    public static final int TEXT = 4_000_000;
    /** Characters in a row or a line. */
    public static final int LINE = 16_000_000;

    public static final int ID = 10_000;
    public static final int NESTING = 100;

    private static final int SMALL_BYTES = 1 << 22;
    private static final int ROWS_PER_CHECK = 1 << 14;
    private static final long BYTES_PER_CELL = 200;

    private Limits() {}

    public static void require(long count, long limit, String things, String remedy) {
        if (count > limit) {
            throw new InputException("DIM3 takes at most " + Words.number(limit) + " " + things
                    + ", and this input has more. " + remedy);
        }
    }

    /** Call it on the number of nodes that a file declares, before making any. */
    public static void requireRoomForNodes(long count, int bytesEach, String file) {
        require(count, NODES, "nodes", "Check the number that " + file + " declares.");
        Memory.require(count * bytesEach, "Holding the " + Words.count(count, "node") + " that " + file + " declares");
    }

    static void requireFewOverSnapshots(long count, String things) {
        require(count, TIES, things + " summed over snapshots", "Ask for fewer snapshots with " + Words.WINDOW + ".");
    }

    /** Call it for each row that is kept as text; now and then it checks that the next rows will fit. */
    public static void requireRoomForText(int rowsSoFar, int cellsEach) {
        if (rowsSoFar % ROWS_PER_CHECK == ROWS_PER_CHECK - 1) {
            Memory.require(
                    (long) cellsEach * (ROWS_PER_CHECK * BYTES_PER_CELL + 6L * rowsSoFar),
                    "Reading more than " + Words.number(rowsSoFar) + " rows");
        }
    }

    /** Returns the next capacity of a full list of rows, once it is known to fit. */
    public static int grown(int size, int bytesEach) {
        require(size + 1L, ROWS, "rows", "Add up the rows of each period first, or take a shorter stretch of time.");
        int capacity = Math.min(ROWS, size + size / 2 + 16);
        long bytes = (long) capacity * bytesEach;
        if (bytes > SMALL_BYTES) {
            // The other columns of the same rows are about to grow too.
            Memory.require(2 * bytes, "Reading more than " + Words.number(size) + " rows");
        }
        return capacity;
    }
}
