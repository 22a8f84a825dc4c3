package org.dim3.internal.model.snapshots;

import java.util.Arrays;
import org.dim3.core.Direction;
import org.dim3.internal.model.machine.Memory;

/** A graph's rows, gathered by the two nodes that they join, and the way that each of them runs. */
public final class PairRows {
    /** The way a row runs between the lower and the higher of its node numbers. */
    public enum Way {
        UP,
        DOWN,
        BOTH
    }

    /** Receives the rows of one pair. The list is reused for the next. */
    public interface Visitor {
        void visit(int low, int high, IntList rows);
    }

    private final TimedGraph graph;
    private final boolean directed;
    private final boolean mixed;
    private final int[] first;
    /** The higher node and the row, in runs that share the lower node. */
    private final long[] keys;

    @SuppressWarnings("UnusedVariable") // keeps the compiler from dropping the reads
    private double fetched;

    public PairRows(TimedGraph graph, Direction direction) {
        this.graph = graph;
        int rows = graph.rowCount();
        int undirectedRows = graph.undirectedRowCount();
        directed = direction == Direction.AUTO ? undirectedRows < rows : direction == Direction.DIRECTED;
        mixed = undirectedRows > 0 && undirectedRows < rows;
        Memory.require((long) rows * Long.BYTES, "Sorting " + Words.count(rows, "row"));
        int nodes = graph.ids().size();
        first = new int[nodes + 1];
        for (int row = 0; row < rows; row++) {
            first[Math.min(graph.source(row), graph.target(row)) + 1]++;
        }
        Arrays.setAll(first, node -> node == 0 ? 0 : first[node] + first[node - 1]);
        keys = new long[rows];
        int[] next = first.clone();
        for (int row = 0; row < rows; row++) {
            int source = graph.source(row);
            int target = graph.target(row);
            keys[next[Math.min(source, target)]++] = (long) Math.max(source, target) << 32 | row;
        }
        for (int node = 0; node < nodes; node++) {
            Arrays.sort(keys, first[node], first[node + 1]);
        }
    }

    public boolean directed() {
        return directed;
    }

    public Way way(int row) {
        if (!directed || (mixed && graph.isUndirected(row))) {
            return Way.BOTH;
        }
        return graph.source(row) <= graph.target(row) ? Way.UP : Way.DOWN;
    }

    public void forEach(Visitor visitor) {
        IntList rows = new IntList();
        for (int low = 0; low + 1 < first.length; low++) {
            fetch(low);
            for (int at = first[low]; at < first[low + 1]; at++) {
                rows.add((int) keys[at]);
                int high = (int) (keys[at] >>> 32);
                if (at + 1 == first[low + 1] || keys[at + 1] >>> 32 != high) {
                    visitor.visit(low, high, rows);
                    rows.clear();
                }
            }
        }
    }

    /** Reads a node's rows in one tight loop, so that their cache misses overlap and the visitor finds them at hand. */
    private void fetch(int low) {
        for (int at = first[low]; at < first[low + 1]; at++) {
            int row = (int) keys[at];
            fetched += graph.end(row) + graph.weight(row) + (directed ? graph.source(row) + graph.target(row) : 0);
        }
    }
}
