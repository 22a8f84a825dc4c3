package org.dim3.internal.model.snapshots;

import java.util.BitSet;
import org.dim3.internal.model.machine.Memory;
import org.dim3.internal.model.network.NetworkBuilder;

/** The snapshots in which each node is present: one row of bits for each node, in a single array. */
final class Presence {
    private static final int BYTES_PER_NODE = 120;
    private static final int BYTES_PER_SLOT = 16;

    private final int nodes;
    private final int words;
    private final long[] bits;

    /** The nodes that are never absent. So few bits stay in the cache. */
    private final BitSet always = new BitSet();

    Presence(TimedGraph graph, Windows windows) {
        nodes = graph.ids().size();
        words = (windows.size() + Long.SIZE - 1) / Long.SIZE;
        String what = "Holding " + Words.count(nodes, "node") + " in " + Words.count(windows.size(), "snapshot");
        Memory.require(nodes * (BYTES_PER_NODE + 2L * Long.BYTES * words), what);
        bits = new long[nodes * words];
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
            if (!ownTime.get(node) && shared(node, node) == 0) {
                mark(node, 0, windows.size() - 1);
            }
            slots += shared(node, node);
            always.set(node, shared(node, node) == windows.size());
        }
        Limits.requireFewOverSnapshots(slots, "nodes");
        Memory.require(slots * BYTES_PER_SLOT, what);
    }

    private void mark(int node, int first, int last) {
        for (int word = first / Long.SIZE; first <= last && word <= last / Long.SIZE; word++) {
            long from = word == first / Long.SIZE ? -1L << (first % Long.SIZE) : -1L;
            long upTo = word == last / Long.SIZE ? -1L >>> (Long.SIZE - 1 - last % Long.SIZE) : -1L;
            bits[node * words + word] |= from & upTo;
        }
    }

    boolean has(int node, int snapshot) {
        return always.get(node) || (bits[node * words + snapshot / Long.SIZE] & (1L << (snapshot % Long.SIZE))) != 0;
    }

    /** The number of snapshots that have both nodes. */
    int shared(int node, int other) {
        int count = 0;
        for (int word = 0; word < words; word++) {
            count += Long.bitCount(bits[node * words + word] & bits[other * words + word]);
        }
        return count;
    }

    void addTo(NetworkBuilder builder) {
        for (int at = 0; at < bits.length; at++) {
            for (long left = bits[at]; left != 0; left &= left - 1) {
                builder.addPresence(at / words, at % words * Long.SIZE + Long.numberOfTrailingZeros(left));
            }
        }
    }
}
