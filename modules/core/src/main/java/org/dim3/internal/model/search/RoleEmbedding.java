package org.dim3.internal.model.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.math3.ml.clustering.CentroidCluster;
import org.apache.commons.math3.ml.clustering.DoublePoint;
import org.apache.commons.math3.ml.clustering.KMeansPlusPlusClusterer;
import org.apache.commons.math3.ml.distance.EuclideanDistance;
import org.apache.commons.math3.random.Well1024a;
import org.dim3.internal.model.dynamic.Model;
import org.dim3.internal.model.dynamic.TieData;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.network.Neighbours;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.model.numerics.Variates;
import org.dim3.internal.model.numerics.Vectors;

/**
 * Places nodes near each other if they tie to the same others, whether or not they tie to each other, which modularity
 * cannot see. Random vectors go back and forth through the normalised adjacency matrix, so its leading singular vectors
 * come to dominate them.
 */
final class RoleEmbedding {
    private static final int WIDTH = 12;
    private static final int ROUND_TRIPS = 3;
    private static final int SAMPLED_NODES = 1000;

    private final Slots slots;
    private final TieData data;
    private final Variates random;
    private final int nodes;
    private final double[][] points;

    RoleEmbedding(Model model, Variates random, Workers workers) {
        this.random = random;
        data = model.ties;
        slots = model.network.slots();
        nodes = model.network.nodeCount();
        double[] sendScale = scale(data.sending);
        double[] receiveScale = scale(data.receiving);
        double[][] receivers = new double[nodes][WIDTH];
        for (double[] point : receivers) {
            Arrays.setAll(point, axis -> random.normal());
        }
        double[][] senders = receivers;
        for (int trip = 0; trip < ROUND_TRIPS; trip++) {
            workers.checkCancelled();
            senders = step(receivers, receiveScale, sendScale, true);
            workers.checkCancelled();
            receivers = step(senders, sendScale, receiveScale, false);
        }
        points = new double[nodes][2 * WIDTH];
        for (int node = 0; node < nodes; node++) {
            copyAsUnit(senders[node], points[node], 0);
            copyAsUnit(receivers[node], points[node], WIDTH);
        }
    }

    /** Makes at most so many groups by k-means. Returns a label from 1 for each slot. */
    int[] divide(int groups) {
        List<DoublePoint> sample = new ArrayList<>();
        for (int draw = 0; draw < Math.min(SAMPLED_NODES, 3 * nodes); draw++) {
            sample.add(new DoublePoint(points[slots.node(random.below(slots.size()))]));
        }
        List<double[]> centres = centres(sample, groups);
        int[] labels = new int[slots.size()];
        for (int slot = 0; slot < labels.length; slot++) {
            labels[slot] = slots.hasPrevious(slot) ? labels[slot - 1] : 1 + nearest(centres, points[slots.node(slot)]);
        }
        return labels;
    }

    private List<double[]> centres(List<DoublePoint> sample, int pieces) {
        int count = Math.min(pieces, new HashSet<>(sample).size());
        if (count < 2) {
            return List.of();
        }
        return new KMeansPlusPlusClusterer<DoublePoint>(
                        count,
                        6,
                        new EuclideanDistance(),
                        new Well1024a(random.bits()),
                        KMeansPlusPlusClusterer.EmptyClusterStrategy.FARTHEST_POINT)
                .cluster(sample).stream()
                        .map((CentroidCluster<DoublePoint> cluster) ->
                                cluster.getCenter().getPoint())
                        .collect(Collectors.toList());
    }

    private static int nearest(List<double[]> centres, double[] point) {
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int index = 0; index < centres.size(); index++) {
            double[] centre = centres.get(index);
            double distance = Vectors.dot(centre, centre) - 2 * Vectors.dot(centre, point);
            if (distance < least) {
                least = distance;
                nearest = index;
            }
        }
        return nearest;
    }

    /** Adding the mean degree keeps the singular vectors from settling on a few thinly tied nodes. */
    private double[] scale(float[] degrees) {
        double[] sums = new double[nodes];
        for (int slot = 0; slot < degrees.length; slot++) {
            sums[slots.node(slot)] += degrees[slot] > 0
                    ? data.degrees[slot] * degrees[slot] / (data.sending[slot] + data.receiving[slot])
                    : 0;
        }
        double mean = Math.max(1, Arrays.stream(sums).sum() / nodes);
        return Arrays.stream(sums).map(degree -> 1 / Math.sqrt(degree + mean)).toArray();
    }

    /** Multiplies by the adjacency matrix, less what the degrees alone explain. */
    private double[][] step(double[][] partners, double[] partnerScale, double[] ownScale, boolean sending) {
        double[][] result = new double[nodes][WIDTH];
        double[] degrees = new double[nodes];
        Neighbours neighbours = data.neighbours;
        boolean both = !data.directed;
        for (int slot = 0; slot < slots.size(); slot++) {
            int first = sending || both ? neighbours.first(slot) : neighbours.firstIncoming(slot);
            int end = sending && !both ? neighbours.firstIncoming(slot) : neighbours.first(slot + 1);
            int node = slots.node(slot);
            for (int entry = first; entry < end; entry++) {
                int partner = slots.node(neighbours.other(entry));
                Vectors.add(result[node], partners[partner], partnerScale[partner] * data.worths[entry]);
                degrees[node] += data.worths[entry];
            }
        }
        double[] mean = new double[WIDTH];
        double volume = Math.max(1, Arrays.stream(degrees).sum());
        for (double[] point : result) {
            Vectors.add(mean, point, 1 / volume);
        }
        for (int node = 0; node < nodes; node++) {
            for (int axis = 0; axis < WIDTH; axis++) {
                result[node][axis] = (result[node][axis] - degrees[node] * mean[axis]) * ownScale[node];
            }
        }
        return result;
    }

    private static void copyAsUnit(double[] vector, double[] into, int offset) {
        double length = Math.max(Math.sqrt(Vectors.dot(vector, vector)), Double.MIN_NORMAL);
        for (int axis = 0; axis < vector.length; axis++) {
            into[offset + axis] = vector[axis] / length;
        }
    }
}
