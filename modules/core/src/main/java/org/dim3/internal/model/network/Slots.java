package org.dim3.internal.model.network;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Numbers the (node, snapshot) pairs in which the node is present, by node and then by time. A node's path through
 * time is therefore a run of consecutive slots.
 */
public final class Slots {
    private final int[] first;
    private final int[] nodes;
    private final int[] snapshots;
    private final int[][] bySnapshot;

    /** Takes the present nodes of each snapshot. */
    Slots(int nodeCount, BitSet[] present) {
        first = new int[nodeCount + 1];
        for (BitSet nodesNow : present) {
            nodesNow.stream().forEach(node -> first[node + 1]++);
        }
        for (int node = 0; node < nodeCount; node++) {
            first[node + 1] += first[node];
        }
        nodes = new int[first[nodeCount]];
        snapshots = new int[nodes.length];
        bySnapshot = new int[present.length][];
        int[] next = first.clone();
        for (int snapshot = 0; snapshot < present.length; snapshot++) {
            int[] members = present[snapshot].stream().toArray();
            for (int rank = 0; rank < members.length; rank++) {
                int slot = next[members[rank]]++;
                nodes[slot] = members[rank];
                snapshots[slot] = snapshot;
                members[rank] = slot;
            }
            bySnapshot[snapshot] = members;
        }
    }

    public int size() {
        return nodes.length;
    }

    public int node(int slot) {
        return nodes[slot];
    }

    public int snapshot(int slot) {
        return snapshots[slot];
    }

    /** A node's slots run from {@code first(node)} up to {@code first(node + 1)}. */
    public int first(int node) {
        return first[node];
    }

    /** Returns a negative number if the node is absent then. */
    public int of(int node, int snapshot) {
        int unbroken = first[node] + snapshot;
        if (snapshot >= 0 && unbroken < first[node + 1] && snapshots[unbroken] == snapshot) {
            return unbroken;
        }
        return Arrays.binarySearch(snapshots, first[node], first[node + 1], snapshot);
    }

    /** Whether {@code slot - 1} is the same node's last earlier appearance, however long ago. */
    public boolean hasPrevious(int slot) {
        return slot > 0 && nodes[slot - 1] == nodes[slot];
    }

    public boolean hasNext(int slot) {
        return slot + 1 < nodes.length && nodes[slot + 1] == nodes[slot];
    }

    /** The number of nodes present. */
    public int countIn(int snapshot) {
        return bySnapshot[snapshot].length;
    }

    /** The slot of a snapshot's present node number {@code rank}, in node order. */
    public int in(int snapshot, int rank) {
        return bySnapshot[snapshot][rank];
    }
}
