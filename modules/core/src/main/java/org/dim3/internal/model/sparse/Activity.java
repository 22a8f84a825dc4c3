package org.dim3.internal.model.sparse;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.model.numerics.LogProduct;
import org.dim3.internal.model.numerics.SliceStep;
import org.dim3.internal.model.numerics.Variates;

/**
 * How much each slot ties (theta), as a sender or as a receiver. It is Gamma(steadiness) with a mean of one over the
 * node's reserve times the snapshot's quiet. Reserves are Gamma(likeness) with mean 1, and so are the quiets.
 */
final class Activity {
    static final double QUIET_SHAPE = 2;
    /** Both sampled shapes have a Gamma(2, 0.1) prior. */
    static final double SHAPE_PRIOR_SHAPE = 2;

    static final double SHAPE_PRIOR_RATE = 0.1;
    private static final double LEAST = 1e-30;

    private final Slots slots;
    /** The nodes that have this side. The others keep an activity of 0. */
    private final int[] nodes;

    final double[] values;
    final double[] reserves;
    final double[] quiets;
    double steadiness = 10;
    double likeness = 4;

    Activity(Network network, IntPredicate hasSide) {
        slots = network.slots();
        nodes = IntStream.range(0, network.nodeCount()).filter(hasSide).toArray();
        values = new double[slots.size()];
        Arrays.stream(nodes).forEach(node -> Arrays.fill(values, slots.first(node), slots.first(node + 1), 1));
        reserves = ones(network.nodeCount());
        quiets = ones(network.snapshotCount());
    }

    private static double[] ones(int size) {
        double[] ones = new double[size];
        Arrays.fill(ones, 1);
        return ones;
    }

    /** Draws one slot's activity, given its contacts and the number that it would expect at an activity of 1. */
    void draw(int slot, double contacts, double exposure, Variates random) {
        if (values[slot] == 0) {
            return;
        }
        double rate = priorRate(slot) + exposure;
        values[slot] = Math.max(LEAST, random.gamma(steadiness + contacts) / rate);
    }

    /** The log probability of a slot's contacts with its activity summed out, up to a constant. */
    double logMarginal(int slot, double contacts, double exposure) {
        return values[slot] == 0 ? 0 : -(steadiness + contacts) * Math.log(priorRate(slot) + exposure);
    }

    private double priorRate(int slot) {
        return steadiness * reserves[slots.node(slot)] * quiets[slots.snapshot(slot)];
    }

    void updateLevels(Variates random) {
        double[] snapshotSums = new double[quiets.length];
        int[] present = new int[quiets.length];
        double reserveSpread = 0;
        for (int node : nodes) {
            double sum = 0;
            for (int slot = slots.first(node); slot < slots.first(node + 1); slot++) {
                sum += values[slot] * quiets[slots.snapshot(slot)];
            }
            int appearances = slots.first(node + 1) - slots.first(node);
            reserves[node] =
                    Math.max(LEAST, random.gamma(likeness + steadiness * appearances) / (likeness + steadiness * sum));
            reserveSpread += Math.log(reserves[node]) - reserves[node];
            for (int slot = slots.first(node); slot < slots.first(node + 1); slot++) {
                snapshotSums[slots.snapshot(slot)] += values[slot] * reserves[node];
                present[slots.snapshot(slot)]++;
            }
        }
        for (int snapshot = 0; snapshot < quiets.length; snapshot++) {
            quiets[snapshot] = random.gamma(QUIET_SHAPE + steadiness * present[snapshot])
                    / (QUIET_SHAPE + steadiness * snapshotSums[snapshot]);
        }
        LogProduct product = new LogProduct();
        double sum = 0;
        for (int node : nodes) {
            for (int slot = slots.first(node); slot < slots.first(node + 1); slot++) {
                double relative = values[slot] * reserves[node] * quiets[slots.snapshot(slot)];
                product.times(relative);
                sum += relative;
            }
        }
        steadiness = drawShape(steadiness, Arrays.stream(present).sum(), product.log() - sum, random);
        likeness = drawShape(likeness, nodes.length, reserveSpread, random);
    }

    /** The shape of gamma variables with mean 1, given their number and the sum of log x - x. */
    private static double drawShape(double current, int count, double spread, Variates random) {
        return SliceStep.draw(
                current,
                shape -> (SHAPE_PRIOR_SHAPE - 1) * Math.log(shape)
                        - SHAPE_PRIOR_RATE * shape
                        + count * (shape * Math.log(shape) - Gamma.logGamma(shape))
                        + shape * spread,
                random);
    }
}
