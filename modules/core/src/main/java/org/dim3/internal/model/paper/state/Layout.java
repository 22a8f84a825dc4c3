package org.dim3.internal.model.paper.state;

import java.util.Arrays;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Slots;

/**
 * Renumbers the slots as rows, by snapshot and then by node, so that the pairs of a snapshot form a matrix. A row's
 * rank is its place within its snapshot. An undirected pair belongs to the lower of its two rows.
 */
public final class Layout {
    public static final int NONE = -1;

    private final Slots slots;
    private final boolean directed;
    private final int[] firstRows;
    private final int[] rowsBySlot;
    private final int[] snapshots;
    private final int[] previous;
    private final int[] next;

    Layout(Network network) {
        slots = network.slots();
        directed = network.directed();
        firstRows = new int[network.snapshotCount() + 1];
        rowsBySlot = new int[slots.size()];
        snapshots = new int[slots.size()];
        previous = new int[slots.size()];
        next = new int[slots.size()];
        Arrays.fill(previous, NONE);
        Arrays.fill(next, NONE);
        int[] latest = new int[network.nodeCount()];
        Arrays.fill(latest, NONE);
        for (int snapshot = 0; snapshot < network.snapshotCount(); snapshot++) {
            firstRows[snapshot + 1] = firstRows[snapshot] + size(snapshot);
            for (int rank = 0; rank < size(snapshot); rank++) {
                int row = firstRows[snapshot] + rank;
                rowsBySlot[slots.in(snapshot, rank)] = row;
                snapshots[row] = snapshot;
                if (size(snapshot) > 1) {
                    link(latest[node(row)], row);
                    latest[node(row)] = row;
                }
            }
        }
    }

    private void link(int earlier, int later) {
        if (earlier != NONE) {
            next[earlier] = later;
            previous[later] = earlier;
        }
    }

    public boolean directed() {
        return directed;
    }

    public int snapshotCount() {
        return firstRows.length - 1;
    }

    public int rowCount() {
        return snapshots.length;
    }

    /** The number of nodes present. */
    public int size(int snapshot) {
        return slots.countIn(snapshot);
    }

    public int largestSize() {
        int largest = 0;
        for (int snapshot = 0; snapshot < snapshotCount(); snapshot++) {
            largest = Math.max(largest, size(snapshot));
        }
        return largest;
    }

    public int firstRow(int snapshot) {
        return firstRows[snapshot];
    }

    public int row(int slot) {
        return rowsBySlot[slot];
    }

    int slot(int row) {
        return slots.in(snapshots[row], rank(row));
    }

    public int node(int row) {
        return slots.node(slot(row));
    }

    public int snapshot(int row) {
        return snapshots[row];
    }

    public int rank(int row) {
        return row - firstRows[snapshots[row]];
    }

    /** The row's pairs have the ranks from this one on as targets, apart from its own. */
    public int firstTarget(int row) {
        return directed ? 0 : rank(row) + 1;
    }

    /** M, the number of labels that the node has in the row's snapshot. */
    public int labelsIn(int row) {
        return (directed ? 2 : 1) * (size(snapshots[row]) - 1);
    }

    /** The node's last earlier row that has labels, or {@link #NONE}. */
    public int previous(int row) {
        return previous[row];
    }

    public int next(int row) {
        return next[row];
    }
}
