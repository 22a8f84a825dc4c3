package org.dim3.internal.model.start;

import java.util.Arrays;
import org.dim3.internal.model.likelihood.Observations;
import org.dim3.internal.model.network.Neighbours;

/** An undirected graph in compressed rows, with each edge held at both ends and no loops. */
final class WeightedGraph {
    final int size;
    final int[] first;
    final int[] others;
    final float[] weights;
    /** Each vertex's weight, loops included. */
    final double[] strength;

    private WeightedGraph(int[] first, int[] others, float[] weights, double[] strength) {
        this.size = strength.length;
        this.first = first;
        this.others = others;
        this.weights = weights;
        this.strength = strength;
    }

    /** Sums slots into vertices, keeping only the ties inside a part. The weights are by entry. */
    static WeightedGraph ofSlots(Observations data, float[] weights, int[] vertexOf, int vertices, int[] partOf) {
        Neighbours neighbours = data.neighbours;
        return contract(vertexOf, vertices, neighbours.size(), (slot, row) -> {
            for (int entry = neighbours.first(slot); entry < neighbours.first(slot + 1); entry++) {
                int other = neighbours.other(entry);
                if (partOf[other] == partOf[slot]) {
                    row.add(vertexOf[other], weights[entry]);
                    row.strength += weights[entry];
                }
            }
        });
    }

    WeightedGraph contract(int[] vertexOf, int vertices) {
        return contract(vertexOf, vertices, first[size], (vertex, row) -> {
            for (int edge = first[vertex]; edge < first[vertex + 1]; edge++) {
                row.add(vertexOf[others[edge]], weights[edge]);
            }
            row.strength += strength[vertex];
        });
    }

    private static WeightedGraph contract(int[] vertexOf, int vertices, int edges, Member members) {
        int[] head = new int[vertices];
        Arrays.fill(head, -1);
        int[] next = new int[vertexOf.length];
        for (int member = vertexOf.length - 1; member >= 0; member--) {
            next[member] = head[vertexOf[member]];
            head[vertexOf[member]] = member;
        }
        int capacity = (int) Math.min(edges, (long) vertices * vertices);
        WeightedGraph graph =
                new WeightedGraph(new int[vertices + 1], new int[capacity], new float[capacity], new double[vertices]);
        Row row = new Row(vertices);
        int edge = 0;
        for (int vertex = 0; vertex < vertices; vertex++) {
            for (int member = head[vertex]; member >= 0; member = next[member]) {
                members.addTo(member, row);
            }
            for (int index = 0; index < row.size; index++) {
                if (row.keys[index] != vertex) {
                    graph.others[edge] = row.keys[index];
                    graph.weights[edge++] = row.sums[row.keys[index]];
                }
            }
            graph.first[vertex + 1] = edge;
            graph.strength[vertex] = row.strength;
            row.clear();
        }
        return graph;
    }

    private interface Member {
        void addTo(int member, Row row);
    }

    /** Sums positive weights by key, and clears in the time that it took to fill. */
    static final class Row {
        final int[] keys;
        final float[] sums;
        int size;
        double strength;

        Row(int bound) {
            keys = new int[bound];
            sums = new float[bound];
        }

        void add(int key, float weight) {
            if (sums[key] == 0) {
                keys[size++] = key;
            }
            sums[key] += weight;
        }

        void clear() {
            for (int index = 0; index < size; index++) {
                sums[keys[index]] = 0;
            }
            size = 0;
            strength = 0;
        }
    }
}
