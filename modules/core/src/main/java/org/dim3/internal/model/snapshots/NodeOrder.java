package org.dim3.internal.model.snapshots;

import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.dim3.internal.model.numerics.DisjointSets;

/**
 * Tells whether a list gives each pair in one fixed order of the nodes, as programs write undirected graphs. Directed
 * ties among so many nodes would somewhere be returned or run in a circle.
 */
public enum NodeOrder {
    NONE,
    /** The order of the ids, as numbers or as text. */
    OF_IDS,
    /** Some other order, which a hierarchy has too. */
    OTHER;

    /** Fewer pairs than this can follow the ids by chance. */
    static final int TELLING_PAIRS = 30;
    /** Each cycle among the ties could have broken the order. A tree has an order whichever way its ties run. */
    private static final int TELLING_CYCLES = 20;

    public static NodeOrder of(TimedGraph graph) {
        List<String> ids = graph.ids();
        double[] numbers = ids.stream().mapToDouble(NodeOrder::number).toArray();
        boolean byIds = ties(graph).allMatch(row -> numbers[graph.source(row)] < numbers[graph.target(row)])
                || ties(graph).allMatch(row -> ids.get(graph.source(row)).compareTo(ids.get(graph.target(row))) < 0);
        if (byIds) {
            return pairs(graph).limit(TELLING_PAIRS).count() == TELLING_PAIRS ? OF_IDS : NONE;
        }
        return isAcyclic(graph) && hasManyCycles(graph) ? OTHER : NONE;
    }

    /** The number that an id ends in, or NaN. */
    private static double number(String id) {
        int start = id.length();
        while (start > 0 && id.charAt(start - 1) >= '0' && id.charAt(start - 1) <= '9') {
            start--;
        }
        return start == id.length() ? Double.NaN : Double.parseDouble(id.substring(start));
    }

    private static IntStream ties(TimedGraph graph) {
        return IntStream.range(0, graph.rowCount())
                .filter(row -> graph.source(row) != graph.target(row) && graph.weight(row) != 0);
    }

    private static LongStream pairs(TimedGraph graph) {
        return ties(graph)
                .mapToLong(row -> (long) graph.source(row) * graph.ids().size() + graph.target(row))
                .distinct();
    }

    /** Kahn's algorithm: take away nodes that no tie leads to, until none is left. */
    private static boolean isAcyclic(TimedGraph graph) {
        int nodes = graph.ids().size();
        int[] incoming = new int[nodes];
        int[] lastRow = new int[nodes];
        int[] rowBefore = new int[graph.rowCount()];
        Arrays.fill(lastRow, -1);
        ties(graph).forEach(row -> {
            incoming[graph.target(row)]++;
            rowBefore[row] = lastRow[graph.source(row)];
            lastRow[graph.source(row)] = row;
        });
        IntList free = new IntList();
        IntStream.range(0, nodes).filter(node -> incoming[node] == 0).forEach(free::add);
        for (int at = 0; at < free.size(); at++) {
            for (int row = lastRow[free.get(at)]; row >= 0; row = rowBefore[row]) {
                if (--incoming[graph.target(row)] == 0) {
                    free.add(graph.target(row));
                }
            }
        }
        return free.size() == nodes;
    }

    /** Counts the pairs that close a cycle when direction is ignored. */
    private static boolean hasManyCycles(TimedGraph graph) {
        int nodes = graph.ids().size();
        DisjointSets joined = new DisjointSets(nodes);
        int cycles = 0;
        for (PrimitiveIterator.OfLong pairs = pairs(graph).iterator(); pairs.hasNext() && cycles < TELLING_CYCLES; ) {
            long pair = pairs.nextLong();
            int source = (int) (pair / nodes);
            int target = (int) (pair % nodes);
            cycles += joined.root(source) == joined.root(target) ? 1 : 0;
            joined.join(source, target);
        }
        return cycles == TELLING_CYCLES;
    }
}
