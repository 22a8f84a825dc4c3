package org.dim3.internal.time;

import java.util.Arrays;
import java.util.BitSet;
import org.dim3.internal.chain.Memory;
import org.dim3.internal.network.NetworkBuilder;

/** The snapshots in which each node is present. */
final class Presence {
    private static final int BYTES_PER_NODE = 160;
    private static final int BYTES_PER_SLOT = 16;

    private final BitSet[] snapshots;

    Presence(TimedGraph graph, Windows windows) {
        int nodes = graph.ids().size();
        String what = "Holding " + Words.count(nodes, "node") + " in " + Words.count(windows.size(), "snapshot");
        Memory.require((long) nodes * (BYTES_PER_NODE + windows.size() / 4), what);
        snapshots = new BitSet[nodes];
        Arrays.setAll(snapshots, node -> new BitSet());
        BitSet ownTime = new BitSet();
        for (int node = 0; node < nodes; node++) {
            double[] spells = graph.presence(node);
            ownTime.set(node, spells.length > 0);
            for (int at = 0; at < spells.length; at += 2) {
                mark(node, windows.first(spells[at]), windows.last(spells[at], spells[at + 1]));
            }
        }
        for (int row = 0; graph.nodesFollowEdges() && row < graph.rowCount(); row++) {
            if (graph.isTimed(row)) {
                int first = windows.first(graph.start(row));
                int last = windows.last(graph.start(row), graph.end(row));
                if (!ownTime.get(graph.source(row))) {
                    mark(graph.source(row), first, last);
                }
                if (!ownTime.get(graph.target(row))) {
                    mark(graph.target(row), first, last);
                }
            }
        }
        long slots = 0;
        for (int node = 0; node < nodes; node++) {
            if (snapshots[node].isEmpty() && !ownTime.get(node)) {
                snapshots[node].set(0, windows.size());
            }
            slots += snapshots[node].cardinality();
        }
        Limits.require(
                slots,
                Limits.TIES,
                "nodes summed over snapshots",
                "Ask for fewer snapshots with " + Words.WINDOW + ".");
        Memory.require(slots * BYTES_PER_SLOT, what);
    }

    private void mark(int node, int first, int last) {
        if (first <= last) {
            snapshots[node].set(first, last + 1);
        }
    }

    BitSet of(int node) {
        return snapshots[node];
    }

    void addTo(NetworkBuilder builder) {
        for (int node = 0; node < snapshots.length; node++) {
            for (int at = snapshots[node].nextSetBit(0); at >= 0; at = snapshots[node].nextSetBit(at + 1)) {
                builder.addPresence(node, at);
            }
        }
    }
}
