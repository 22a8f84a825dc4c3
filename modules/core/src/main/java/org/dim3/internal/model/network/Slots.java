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

    /** The slots whose node is present in the next snapshot, and in all later ones. Bits stay in the cache. */
    private final BitSet staying = new BitSet();

    private final BitSet toTheEnd = new BitSet();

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
        for (int slot = nodes.length - 1; slot >= 0; slot--) {
            staying.set(slot, hasNext(slot) && snapshots[slot + 1] == snapshots[slot] + 1);
            toTheEnd.set(slot, staying.get(slot) ? toTheEnd.get(slot + 1) : snapshots[slot] == present.length - 1);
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
        boolean always = first[node + 1] - first[node] == bySnapshot.length;
        if (snapshot >= 0 && unbroken < first[node + 1] && (always || snapshots[unbroken] == snapshot)) {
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

    /** Whether the node is also present in the very next snapshot. */
    public boolean staysOn(int slot) {
        return staying.get(slot);
    }

    /** The number of later snapshots in which the nodes of two slots of one snapshot are both present. */
    public int togetherAfter(int one, int other) {

        if (toTheEnd.get(one) && toTheEnd.get(other)) {
            return bySnapshot.length - 1 - snapshots[one];
        }
        int oneLast = first[nodes[one] + 1] - 1;
        int otherLast = first[nodes[other] + 1] - 1;
        if (snapshots[oneLast] - snapshots[one] == oneLast - one
                && snapshots[otherLast] - snapshots[other] == otherLast - other) {
            return Math.min(oneLast - one, otherLast - other);
        }
        int count = 0;
        for (int left = one + 1, right = other + 1; left <= oneLast && right <= otherLast; ) {
            int order = snapshots[left] - snapshots[right];
            count += order == 0 ? 1 : 0;
            left += order <= 0 ? 1 : 0;
            right += order >= 0 ? 1 : 0;
        }
        return count;
    }
}
