package org.dim3.internal.model.snapshots;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Looks for a node or an edge with one interval that starts exactly where another of its own ends. */
final class Touches {
    private boolean found;

    private Touches() {}

    static boolean occurIn(TimedGraph graph, PairRows pairs) {
        for (int node = 0; node < graph.ids().size(); node++) {
            double[] spells = graph.presence(node);
            for (int at = 2; at < spells.length; at += 2) {
                if (spells[at] == spells[at - 1] && spells[at] < spells[at + 1]) {
                    return true;
                }
            }
        }
        Touches search = new Touches();
        pairs.forEach((low, high, rows) ->
                search.found = search.found || (rows.size() > 1 && occurAmong(rows, graph, pairs)));
        return search.found;
    }

    private static boolean occurAmong(IntList rows, TimedGraph graph, PairRows pairs) {
        Set<Map.Entry<PairRows.Way, Double>> ends = new HashSet<>();
        for (int at = 0; at < rows.size(); at++) {
            int row = rows.get(at);
            if (graph.start(row) < graph.end(row)) {
                ends.add(Map.entry(pairs.way(row), graph.end(row)));
            }
        }
        for (int at = 0; at < rows.size(); at++) {
            int row = rows.get(at);
            if (graph.start(row) < graph.end(row) && ends.contains(Map.entry(pairs.way(row), graph.start(row)))) {
                return true;
            }
        }
        return false;
    }
}
