package org.dim3.internal.model.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.dim3.internal.model.dynamic.Cells;
import org.dim3.internal.model.dynamic.Labels;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.network.Neighbours;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.model.numerics.Row;
import org.dim3.internal.model.numerics.Variates;

/**
 * Proposes divisions by modularity (Blondel et al. 2008, with the queue of Traag et al. 2019). Unlike a library's, it
 * divides parts of the slots where they lie, and it can be cancelled.
 */
final class Louvain {
    private final Slots slots;
    private final Neighbours neighbours;
    private final float[] weights;
    private final Variates random;
    private final Workers workers;

    /** The weights are by entry. */
    Louvain(Slots slots, Neighbours neighbours, float[] weights, Variates random, Workers workers) {
        this.slots = slots;
        this.neighbours = neighbours;
        this.weights = weights;
        this.random = random;
        this.workers = workers;
    }

    /** Divides each part on the sum of its own ties. No label spans two parts. A slot in part -1 stays unaligned. */
    int[] divide(int[] partOf) {
        int parts = Labels.bound(partOf);
        Stays stays = new Stays(slots, partOf, parts);
        int[] clusterOf = new int[stays.size()];
        int clusters = 1;
        // One part at a time, so that only its graph is held, and stays in the cache.
        for (int part = 0; part < parts; part++) {
            WeightedGraph graph = WeightedGraph.ofPart(slots, neighbours, weights, stays, part);
            int[] found = cluster(graph, 1 / Math.max(1e-9, graph.volume()));
            gatherLoners(graph, found);
            for (int vertex = 0; vertex < found.length; vertex++) {
                clusterOf[stays.first(part) + vertex] = clusters + found[vertex];
            }
            clusters += Labels.bound(found);
        }
        int[] labels = new int[partOf.length];
        Arrays.setAll(labels, slot -> partOf[slot] < 0 ? Cells.UNALIGNED : clusterOf[stays.of(slot)]);
        return labels;
    }

    /** Vertices with no tie in the part would each be a cluster. They go with its best-tied vertex. */
    private static void gatherLoners(WeightedGraph graph, int[] clusters) {
        int hub = 0;
        for (int vertex = 0; vertex < graph.size; vertex++) {
            hub = graph.strength[vertex] > graph.strength[hub] ? vertex : hub;
        }
        for (int vertex = 0; vertex < graph.size; vertex++) {
            clusters[vertex] = clusters[graph.strength[vertex] > 0 ? vertex : hub];
        }
    }

    private int[] cluster(WeightedGraph graph, double cost) {
        int[] clusters = IntStream.range(0, graph.size).toArray();
        moveVertices(graph, cost, clusters);
        Arrays.setAll(clusters, vertex -> clusters[vertex] + 1);
        int count = Labels.compact(clusters);
        Arrays.setAll(clusters, vertex -> clusters[vertex] - 1);
        if (count < graph.size) {
            int[] joined = cluster(graph.contract(clusters, count), cost);
            Arrays.setAll(clusters, vertex -> joined[clusters[vertex]]);
        }
        return clusters;
    }

    private void moveVertices(WeightedGraph graph, double cost, int[] clusters) {
        double[] totals = graph.strength.clone();
        int[] queue = new int[graph.size];
        for (int vertex = 0; vertex < graph.size; vertex++) {
            int place = random.below(vertex + 1);
            queue[vertex] = queue[place];
            queue[place] = vertex;
        }
        boolean[] settled = new boolean[graph.size];
        Row row = new Row(graph.size);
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
            int best = bestCluster(row, totals, old, graph.strength[vertex] * cost);
            totals[best] += graph.strength[vertex];
            clusters[vertex] = best;
            row.clear();
            if (best != old) {
                tail += wake(others, best, clusters, settled, queue, (int) (tail % graph.size));
            }
        }
    }

    /** Queues those of a moved vertex's partners that might follow it, from {@code tail} on, and returns their number. */
    private static int wake(int[] others, int cluster, int[] clusters, boolean[] settled, int[] queue, int tail) {
        int woken = 0;
        for (int other : others) {
            if (settled[other] && clusters[other] != cluster) {
                settled[other] = false;
                queue[(tail + woken++) % queue.length] = other;
            }
        }
        return woken;
    }

    private static int bestCluster(Row row, double[] totals, int current, double cost) {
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
