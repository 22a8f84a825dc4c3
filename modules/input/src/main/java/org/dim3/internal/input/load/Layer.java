package org.dim3.internal.input.load;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.dim3.internal.model.snapshots.IntList;
import org.dim3.internal.model.snapshots.PairRows;
import org.dim3.internal.model.snapshots.PairRows.Way;
import org.dim3.internal.model.snapshots.TimedGraph;

/**
 * Rows of one pair that fit on one Gephi edge. An edge's spells cannot overlap, so rows that do go on a parallel edge;
 * joining them would lose their weights and their ends.
 */
final class Layer {
    /** The rows of each spell, in time order. Rows with the very same spell share it. */
    final List<List<Integer>> spells = new ArrayList<>();

    final Way way;
    final int number;
    private final TimedGraph graph;

    private Layer(TimedGraph graph, Way way, int number) {
        this.graph = graph;
        this.way = way;
        this.number = number;
    }

    static List<Layer> of(IntList rows, TimedGraph graph, PairRows pairs) {
        if (rows.size() == 1) {
            Layer only = new Layer(graph, pairs.way(rows.get(0)), 0);
            only.startSpell(rows.get(0));
            return List.of(only);
        }
        List<Layer> layers = new ArrayList<>();
        IntStream.range(0, rows.size())
                .mapToObj(rows::get)
                .sorted(Comparator.comparing(pairs::way)
                        .thenComparingDouble(graph::start)
                        .thenComparingDouble(graph::end))
                .forEachOrdered(row -> place(row, pairs.way(row), layers, graph));
        return layers;
    }

    private static void place(int row, Way way, List<Layer> layers, TimedGraph graph) {
        int number = 0;
        for (Layer layer : layers) {
            if (layer.way == way) {
                if (layer.accept(row)) {
                    return;
                }
                number++;
            }
        }
        Layer layer = new Layer(graph, way, number);
        layer.startSpell(row);
        layers.add(layer);
    }

    private boolean accept(int row) {
        int last = spells.size() - 1;
        boolean stated = !Double.isNaN(graph.weight(row));
        if (stated != isWeighted()) {
            return false;
        }
        if (stated && graph.start(row) == start(last) && graph.end(row) == end(last)) {
            return spells.get(last).add(row);
        }
        boolean intervals = start(last) < end(last) && graph.start(row) < graph.end(row);
        boolean follows = graph.start(row) > end(last) || (intervals && graph.start(row) == end(last));
        if (follows) {
            startSpell(row);
        }
        return follows;
    }

    private void startSpell(int row) {
        spells.add(new ArrayList<>(List.of(row)));
    }

    int firstRow() {
        return spells.get(0).get(0);
    }

    double start(int spell) {
        return graph.start(spells.get(spell).get(0));
    }

    double end(int spell) {
        return graph.end(spells.get(spell).get(0));
    }

    double weight(int spell) {
        double sum = 0;
        for (int row : spells.get(spell)) {
            sum += graph.weight(row);
        }
        return sum;
    }

    boolean isWeighted() {
        return !Double.isNaN(graph.weight(firstRow()));
    }

    /** Whether one static weight would do. */
    boolean hasSteadyWeight() {
        double first = weight(0);
        return IntStream.range(0, spells.size()).allMatch(spell -> weight(spell) == first);
    }
}
