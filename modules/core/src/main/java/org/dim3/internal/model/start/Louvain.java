package org.dim3.internal.model.start;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.dim3.internal.model.likelihood.Observations;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.numerics.Variates;

/**
 * Proposes divisions by modularity (Blondel et al. 2008, with the queue of Traag et al. 2019). Unlike a library's, it
 * divides many separate parts at once, each against its own volume, and it can be cancelled.
 */
final class Louvain {
    private final Observations data;
    private final Variates random;
    private final Workers workers;

    Louvain(Observations data, Variates random, Workers workers) {
        this.data = data;
        this.random = random;
        this.workers = workers;
    }

    /** Divides each part on the sum of its own ties. Returns a label for each slot; no label spans two parts. */
    int[] divide(IntToDoubleFunction weights, int[] partOf, int parts, double resolution) {
        int[] vertexOf = new int[partOf.length];
        int[] vertexPart = new int[partOf.length];
        int[] lastNode = new int[parts];
        int[] lastVertex = new int[parts];
        Arrays.fill(lastNode, -1);
        int vertices = 0;
        for (int slot = 0; slot < partOf.length; slot++) {
            int part = partOf[slot];
            if (lastNode[part] != data.slots.node(slot)) {
                lastNode[part] = data.slots.node(slot);
                vertexPart[vertices] = part;
                lastVertex[part] = vertices++;
            }
            vertexOf[slot] = lastVertex[part];
        }
        WeightedGraph graph = WeightedGraph.ofSlots(data, weights, vertexOf, Arrays.copyOf(vertexPart, vertices));
        double[] volume = new double[parts];
        for (int vertex = 0; vertex < vertices; vertex++) {
            volume[vertexPart[vertex]] += graph.strength[vertex];
        }
        double[] cost = new double[vertices];
        Arrays.setAll(cost, vertex -> resolution / Math.max(1e-9, volume[vertexPart[vertex]]));
        int[] clusters = cluster(graph, cost);
        Arrays.setAll(vertexOf, slot -> clusters[vertexOf[slot]]);
        return vertexOf;
    }

    private int[] cluster(WeightedGraph graph, double[] cost) {
        int[] clusters = IntStream.range(0, graph.size).toArray();
        moveVertices(graph, cost, clusters);
        int count = Labels.compact(clusters);
        if (count < graph.size) {
            double[] clusterCost = new double[count];
            for (int vertex = 0; vertex < graph.size; vertex++) {
                clusterCost[clusters[vertex]] = cost[vertex];
            }
            int[] joined = cluster(graph.contract(clusters, count), clusterCost);
            Arrays.setAll(clusters, vertex -> joined[clusters[vertex]]);
        }
        return clusters;
    }

    private void moveVertices(WeightedGraph graph, double[] cost, int[] clusters) {
        double[] totals = graph.strength.clone();
        int[] queue = new int[graph.size];
        for (int vertex = 0; vertex < graph.size; vertex++) {
            int place = random.below(vertex + 1);
            queue[vertex] = queue[place];
            queue[place] = vertex;
        }
        boolean[] settled = new boolean[graph.size];
        WeightedGraph.Row row = new WeightedGraph.Row(graph.size);
        // Where there is no structure, vertices trickle between clusters for a long time and gain nothing.
        long visits = 8L * graph.size;
        for (long head = 0, tail = graph.size; head < tail && head < visits; head++) {
            if (head % 4096 == 0) {
                workers.checkCancelled();
            }
            int vertex = queue[(int) (head % graph.size)];
            settled[vertex] = true;
            int[] others = graph.others[vertex];
            row.addAll(others, graph.weights[vertex], others.length, clusters);
            int old = clusters[vertex];
            totals[old] -= graph.strength[vertex];
            int best = bestCluster(row, totals, old, graph.strength[vertex] * cost[vertex]);
            totals[best] += graph.strength[vertex];
            clusters[vertex] = best;
            row.clear();
            for (int edge = 0; best != old && edge < others.length; edge++) {
                int other = others[edge];
                if (settled[other] && clusters[other] != best) {
                    settled[other] = false;
                    queue[(int) (tail++ % graph.size)] = other;
                }
            }
        }
    }

    private static int bestCluster(WeightedGraph.Row row, double[] totals, int current, double cost) {
        int best = current;
        double bestGain = row.sums[current] - cost * totals[current];
        for (int index = 0; index < row.size; index++) {
            int cluster = row.keys[index];
            double gain = row.sums[cluster] - cost * totals[cluster];
            if (gain > bestGain) {
                best = cluster;
                bestGain = gain;
            }
        }
        return best;
    }
}
