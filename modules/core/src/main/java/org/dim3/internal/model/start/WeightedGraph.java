package org.dim3.internal.model.start;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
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

    private WeightedGraph(int[] vertexOf, int vertices, Member members) {
        Memory.require(BYTES_PER_VERTEX * vertices, "Proposing communities");
        size = vertices;
        others = new int[vertices][];
        weights = new float[vertices][];
        strength = new double[vertices];
        int[] head = new int[vertices];
        Arrays.fill(head, -1);
        int[] next = new int[vertexOf.length];
        for (int member = vertexOf.length - 1; member >= 0; member--) {
            next[member] = head[vertexOf[member]];
            head[vertexOf[member]] = member;
        }
        Row row = new Row(vertices);
        for (int vertex = 0; vertex < vertices; vertex++) {
            for (int member = head[vertex]; member >= 0; member = next[member]) {
                strength[vertex] += members.addTo(member, row);
            }
            take(vertex, row);
        }
    }

    /** Sums slots into vertices, keeping only the ties inside a part. The weights are by tie. */
    static WeightedGraph ofSlots(Observations data, IntToDoubleFunction weights, int[] vertexOf, int[] partOf) {
        Neighbours neighbours = data.neighbours;
        int[] partners = new int[neighbours.mostEntries(data.slots)];
        float[] amounts = new float[partners.length];
        return new WeightedGraph(vertexOf, partOf.length, (slot, row) -> {
            int size = 0;
            double sum = 0;
            for (int entry = neighbours.first(slot); entry < neighbours.first(slot + 1); entry++) {
                partners[size] = neighbours.other(entry);
                amounts[size] = (float) weights.applyAsDouble(neighbours.pair(slot, entry, data.ties));
                boolean inside = partOf[vertexOf[partners[size]]] == partOf[vertexOf[slot]];
                sum += inside ? amounts[size] : 0;
                size += inside ? 1 : 0;
            }
            row.addAll(partners, amounts, size, vertexOf);
            return sum;
        });
    }

    WeightedGraph contract(int[] vertexOf, int vertices) {
        return new WeightedGraph(vertexOf, vertices, (vertex, row) -> {
            row.addAll(others[vertex], weights[vertex], others[vertex].length, vertexOf);
            return strength[vertex];
        });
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

    private interface Member {
        /** Returns the member's strength. */
        double addTo(int member, Row row);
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
