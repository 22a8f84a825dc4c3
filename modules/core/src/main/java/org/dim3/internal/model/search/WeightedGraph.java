package org.dim3.internal.model.search;

import java.util.Arrays;
import org.dim3.internal.model.machine.Memory;
import org.dim3.internal.model.network.Neighbours;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.model.numerics.Row;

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

    /** Sums the ties inside one part, with a vertex for each of its stays. The weights are by entry. */
    static WeightedGraph ofPart(Slots slots, Neighbours neighbours, float[] weights, Stays stays, int part) {
        int start = stays.first(part);
        WeightedGraph graph = new WeightedGraph(stays.first(part + 1) - start);
        Row row = new Row(graph.size);
        for (int vertex = 0; vertex < graph.size; vertex++) {
            int node = stays.node(start + vertex);
            for (int slot = slots.first(node); slot < slots.first(node + 1); slot++) {
                int end = stays.of(slot) == start + vertex ? neighbours.first(slot + 1) : 0;
                for (int entry = neighbours.first(slot); entry < end; entry++) {
                    int other = stays.of(neighbours.other(entry)) - start;
                    if (other >= 0 && other < graph.size) {
                        graph.strength[vertex] += weights[entry];
                        row.add(other, weights[entry]);
                    }
                }
            }
            graph.take(vertex, row);
        }
        return graph;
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
}
