package org.dim3.internal.input.load;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.dim3.internal.model.snapshots.IntList;
import org.dim3.internal.model.snapshots.PairRows;
import org.dim3.internal.model.snapshots.PairRows.Way;
import org.dim3.internal.model.snapshots.TimedGraph;

/**
 * Rows of one pair that fit on one Gephi edge. An edge's spells cannot overlap, so rows that do go on a parallel edge;
 * joining them would lose their weights and their ends. So do rows of another kind or sign.
 */
final class PairEdge {
    final Way way;
    final int number;
    private final TimedGraph graph;

    /** In time order. Rows with the very same spell share it. */
    private int[] rows;
    /** Where each spell's rows end. */
    private int[] spellEnds = {1};

    private int spellCount = 1;

    private PairEdge(TimedGraph graph, Way way, int number, int firstRow) {
        this.graph = graph;
        this.way = way;
        this.number = number;
        rows = new int[] {firstRow};
    }

    static List<PairEdge> of(IntList rows, TimedGraph graph, PairRows pairs) {
        if (rows.size() == 1) {
            return List.of(new PairEdge(graph, pairs.way(rows.get(0)), 0, rows.get(0)));
        }
        List<PairEdge> edges = new ArrayList<>();
        List<Integer> ordered = new ArrayList<>(rows.size());
        for (int at = 0; at < rows.size(); at++) {
            ordered.add(rows.get(at));
        }
        ordered.sort(Comparator.comparing(pairs::way)
                .thenComparing(graph.kinds()::of)
                .thenComparingDouble(graph::start)
                .thenComparingDouble(graph::end)
                .thenComparing(row -> graph.weight(row) < 0));
        ordered.forEach(row -> place(row, pairs.way(row), edges, graph));
        return edges;
    }

    private static void place(int row, Way way, List<PairEdge> edges, TimedGraph graph) {
        int number = 0;
        for (PairEdge edge : edges) {
            if (edge.way == way && edge.kind().equals(graph.kinds().of(row))) {
                if (edge.accept(row)) {
                    return;
                }
                number++;
            }
        }
        edges.add(new PairEdge(graph, way, number, row));
    }

    private boolean accept(int row) {
        int last = spellCount - 1;
        boolean stated = !Double.isNaN(graph.weight(row));
        if (stated != isWeighted() || (graph.weight(row) < 0) != (graph.weight(firstRow()) < 0)) {
            return false;
        }
        if (stated && graph.start(row) == start(last) && graph.end(row) == end(last)) {
            add(row, last);
            return true;
        }
        boolean intervals = start(last) < end(last) && graph.start(row) < graph.end(row);
        boolean follows = graph.start(row) > end(last) || (intervals && graph.start(row) == end(last));
        if (follows) {
            add(row, spellCount);
        }
        return follows;
    }

    /** To the last spell, or to a new one after it. */
    private void add(int row, int spell) {
        int at = spellEnds[spellCount - 1];
        spellCount = spell + 1;
        rows = withRoomFor(at, rows);
        spellEnds = withRoomFor(spell, spellEnds);
        rows[at] = row;
        spellEnds[spell] = at + 1;
    }

    private static int[] withRoomFor(int index, int[] values) {
        return index < values.length ? values : Arrays.copyOf(values, 2 * index);
    }

    private int firstOf(int spell) {
        return spell == 0 ? 0 : spellEnds[spell - 1];
    }

    String kind() {
        return graph.kinds().of(firstRow());
    }

    int spellCount() {
        return spellCount;
    }

    IntStream rows(int spell) {
        return Arrays.stream(rows, firstOf(spell), spellEnds[spell]);
    }

    int firstRow() {
        return rows[0];
    }

    double start(int spell) {
        return graph.start(rows[firstOf(spell)]);
    }

    double end(int spell) {
        return graph.end(rows[firstOf(spell)]);
    }

    /** The start and the end of each spell. */
    double[] bounds() {
        double[] bounds = new double[2 * spellCount];
        for (int spell = 0; spell < spellCount; spell++) {
            bounds[2 * spell] = start(spell);
            bounds[2 * spell + 1] = end(spell);
        }
        return bounds;
    }

    double weight(int spell) {
        double sum = 0;
        for (int at = firstOf(spell); at < spellEnds[spell]; at++) {
            sum += graph.weight(rows[at]);
        }
        return sum;
    }

    boolean isWeighted() {
        return !Double.isNaN(graph.weight(firstRow()));
    }

    /** Whether one static weight would do. */
    boolean hasSteadyWeight() {
        double first = weight(0);
        for (int spell = 1; spell < spellCount; spell++) {
            if (weight(spell) != first) {
                return false;
            }
        }
        return isWeighted();
    }
}
