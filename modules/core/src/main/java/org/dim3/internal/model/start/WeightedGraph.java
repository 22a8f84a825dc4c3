package org.dim3.internal.model.start;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.dim3.internal.model.likelihood.Observations;
import org.dim3.internal.model.machine.Memory;
import org.dim3.internal.model.network.Neighbours;

/** An undirected graph, with each edge held at both ends and no loops. */
final class WeightedGraph {
    /** For a vertex and its arrays, here and in {@link Louvain}. */
    private static final long BYTES_PER_VERTEX = 90;

    final int size;

    /** Both are indexed [vertex][edge]. */
    final int[][] others;

    final float[][] weights;

    /** Each vertex's weight, loops included. */
    final double[] strength;

    private WeightedGraph(int vertices) {
        Memory.require(BYTES_PER_VERTEX * vertices, "Proposing communities");
        size = vertices;
        others = new int[vertices][];
        weights = new float[vertices][];
        strength = new double[vertices];
    }

    /** Sums the ties inside one part, with a vertex for each of its stays. The weights are by tie. */
    static WeightedGraph ofPart(Observations data, IntToDoubleFunction weights, Stays stays, int part) {
        int start = stays.first(part);
        WeightedGraph graph = new WeightedGraph(stays.first(part + 1) - start);
        int[] same = IntStream.range(0, graph.size).toArray();
        int[] partners = new int[data.mostEntries];
        float[] amounts = new float[partners.length];
        Row row = new Row(graph.size);
        for (int vertex = 0; vertex < graph.size; vertex++) {
            int count = gather(data, weights, stays, start + vertex, partners, amounts);
            row.addAll(partners, amounts, graph.keepInside(vertex, start, count, partners, amounts), same);
            graph.take(vertex, row);
        }
        return graph;
    }

    /** Writes the stay at the other end and the weight of each of a stay's ties, and returns their number. */
    private static int gather(
            Observations data, IntToDoubleFunction weights, Stays stays, int stay, int[] partners, float[] amounts) {
        Neighbours neighbours = data.neighbours;
        int count = 0;
        for (int slot = data.slots.first(stays.node(stay)); slot < data.slots.first(stays.node(stay) + 1); slot++) {
            int end = stays.of(slot) == stay ? neighbours.first(slot + 1) : 0;
            for (int entry = neighbours.first(slot); entry < end; entry++) {
                partners[count] = neighbours.other(entry);
                amounts[count++] = (float) weights.applyAsDouble(neighbours.pair(slot, entry, data.ties));
            }
        }
        for (int at = 0; at < count; at++) {
            partners[at] = stays.of(partners[at]);
        }
        return count;
    }

    /** Turns stays into vertices, drops those of other parts, and returns how many are left. */
    private int keepInside(int vertex, int start, int count, int[] partners, float[] amounts) {
        int kept = 0;
        for (int at = 0; at < count; at++) {
            if (partners[at] >= start && partners[at] < start + size) {
                strength[vertex] += amounts[at];
                partners[kept] = partners[at] - start;
                amounts[kept++] = amounts[at];
            }
        }
        return kept;
    }

    WeightedGraph contract(int[] vertexOf, int vertices) {
        int[] head = new int[vertices];
        Arrays.fill(head, -1);
        int[] next = new int[size];
        for (int member = size - 1; member >= 0; member--) {
            next[member] = head[vertexOf[member]];
            head[vertexOf[member]] = member;
        }
        WeightedGraph graph = new WeightedGraph(vertices);
        Row row = new Row(vertices);
        for (int vertex = 0; vertex < vertices; vertex++) {
            for (int member = head[vertex]; member >= 0; member = next[member]) {
                row.addAll(others[member], weights[member], others[member].length, vertexOf);
                graph.strength[vertex] += strength[member];
            }
            graph.take(vertex, row);
        }
        return graph;
    }

    double volume() {
        double volume = 0;
        for (double own : strength) {
            volume += own;
        }
        return volume;
    }

    private void take(int vertex, Row row) {
        int edges = row.sums[vertex] == 0 ? row.size : row.size - 1;
        others[vertex] = new int[edges];
        weights[vertex] = new float[edges];
        for (int index = 0, edge = 0; edge < edges; index++) {
            if (row.keys[index] != vertex) {
                others[vertex][edge] = row.keys[index];
                weights[vertex][edge++] = row.sums[row.keys[index]];
            }
        }
        row.clear();
    }

    /** Sums positive weights by key, and clears in the time that it took to fill. */
    static final class Row {
        final int[] keys;
        final float[] sums;
        int size;

        Row(int bound) {
            keys = new int[bound + 1];
            sums = new float[bound];
        }

        /** Adds the first so many weights, each under the key of its vertex. It has no branch to mispredict. */
        void addAll(int[] vertices, float[] weights, int count, int[] keyOf) {
            for (int index = 0; index < count; index++) {
                int key = keyOf[vertices[index]];
                keys[size] = key;
                size += (Float.floatToRawIntBits(sums[key]) - 1) >>> 31;
                sums[key] += weights[index];
            }
        }

        void clear() {
            for (int index = 0; index < size; index++) {
                sums[keys[index]] = 0;
            }
            size = 0;
        }
    }
}
