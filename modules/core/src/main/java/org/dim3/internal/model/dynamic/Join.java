package org.dim3.internal.model.dynamic;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** A coarser division that some paths could have: each of their labels goes into a parent. */
public final class Join {
    /** The parent of each label. The unaligned stay apart. */
    public final int[] parents;
    /** The lifetimes of the parents. */
    public final Cells cells;

    private final Cells parts;

    public Join(Paths paths, int[] parents) {
        this.parents = parents;
        parts = paths.cells;
        int[] joined = new int[paths.labels.length];
        Arrays.setAll(joined, slot -> parents[paths.labels[slot]]);
        cells = new Cells(paths.slots, parts.snapshots(), joined);
    }

    /** The joined cell that holds a cell of the paths, or -1 if nobody is in the parent by then. */
    public int of(int part) {
        int parent = parents[parts.label(part)];
        int snapshot = parts.snapshot(part);
        return parent <= cells.communities() && cells.isAlive(parent, snapshot) ? cells.of(parent, snapshot) : -1;
    }

    /** Sums a table of the paths' cells by joined cell. */
    public double[] sum(IntToDoubleFunction ofPart) {
        double[] sums = new double[cells.size()];
        for (int part = parts.firstOfCommunities(); part < parts.size(); part++) {
            if (of(part) >= 0) {
                sums[of(part)] += ofPart.applyAsDouble(part);
            }
        }
        return sums;
    }
}
