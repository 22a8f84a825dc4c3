package org.dim3.internal.model.likelihood;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.dim3.internal.model.network.Neighbours;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Pairs;
import org.dim3.internal.model.network.Slots;

/**
 * How much heavier each tie is than its two ends usually make theirs: its log weight, less a level for the snapshot and
 * one for each end. Strengths have a variance of 1, so neither the unit nor a power of the weights shows in them.
 */
public final class Strengths {
    /** Log weights are rounded to this many steps in a deviation, so that a change of unit leaves no rounding trace. */
    private static final double STEPS = 16;

    /** Strengths are clipped here, since a normal model would build a community around any rare heavy tie. */
    private static final double FURTHEST = 3;

    private static final int ROUNDS = 12;

    private final float[] values;
    private final float[] worths;

    /** Takes over the arrays, which are indexed by tie. */
    public Strengths(float[] values, float[] worths) {
        this.values = values;
        this.worths = worths;
    }

    /** Empty if the weights say nothing that the nodes' own levels do not. */
    static Optional<Strengths> of(Network network, Neighbours neighbours) {
        int ties = network.ties().size();
        if (!network.weighted()) {
            return Optional.empty();
        }
        double[] logs = new double[ties];
        Arrays.setAll(logs, tie -> Math.log(Math.max(Float.MIN_VALUE, Math.min(Float.MAX_VALUE, network.weight(tie)))));
        double mean = StatUtils.mean(logs);
        double deviation = Math.sqrt(StatUtils.populationVariance(logs, mean));
        if (!(deviation > 0)) {
            return Optional.empty();
        }
        Arrays.setAll(logs, tie -> Math.rint((logs[tie] - mean) / deviation * STEPS) / STEPS);
        fillGaps(network, logs);
        removeLevels(network, neighbours, logs);
        double left = Math.sqrt(StatUtils.sumSq(logs) / ties);
        if (left < 1 / STEPS) {
            return Optional.empty();
        }
        float[] values = new float[ties];
        for (int tie = 0; tie < ties; tie++) {
            values[tie] = (float) Math.max(-FURTHEST, Math.min(FURTHEST, logs[tie] / left));
        }
        return Optional.of(new Strengths(values, worths(network, values)));
    }

    public double value(int tie) {
        return values[tie];
    }

    /** What the tie's strength counts for, up to 1. A pair that repeats its weight over time says it only once. */
    public double worth(int tie) {
        return worths[tie];
    }

    /**
     * Moves each value to a fixed random place, the same for all of a pair's ties, between the midpoints to its neighbours.
     * Counts that are nearly all 1 are far from normal, and a community could be built around the few that are not.
     */
    private static void fillGaps(Network network, double[] logs) {
        double[] steps = Arrays.stream(logs).distinct().sorted().toArray();
        Slots slots = network.slots();
        for (int tie = 0; tie < logs.length; tie++) {
            int at = Arrays.binarySearch(steps, logs[tie]);
            long order = Habits.order(
                    slots.node(network.ties().source(tie)),
                    slots.node(network.ties().target(tie)));
            double offset = (char) (order >>> 16) / (double) Character.MAX_VALUE - 0.5;
            int gap = Math.max(1, Math.min(steps.length - 1, offset < 0 ? at : at + 1));
            logs[tie] += offset * (steps[gap] - steps[gap - 1]);
        }
    }

    /** Backfitting, with each slot's level shrunk by the noise left, as a random effect would be. */
    private static void removeLevels(Network network, Neighbours neighbours, double[] residuals) {
        Pairs ties = network.ties();
        Slots slots = network.slots();

        double[][] levels = new double[2][slots.size()];
        for (int round = 0; round < ROUNDS; round++) {
            double[] sums = new double[network.snapshotCount()];
            for (int tie = 0; tie < ties.size(); tie++) {
                sums[slots.snapshot(ties.source(tie))] += residuals[tie];
            }
            for (int tie = 0; tie < ties.size(); tie++) {
                int snapshot = slots.snapshot(ties.source(tie));
                residuals[tie] -= sums[snapshot] / network.tieCount(snapshot);
            }
            double noise = 2 * StatUtils.sumSq(residuals) / ties.size();
            for (int slot = 0; slot < slots.size(); slot++) {
                int middle = network.directed() ? neighbours.firstIncoming(slot) : neighbours.first(slot + 1);
                int[] bounds = {neighbours.first(slot), middle, neighbours.first(slot + 1)};
                for (int side = 0; side < 2 && bounds[side] < bounds[2]; side++) {
                    double sum = -noise * levels[side][slot];
                    for (int entry = bounds[side]; entry < bounds[side + 1]; entry++) {
                        sum += residuals[neighbours.pair(slot, entry, ties)];
                    }
                    double step = sum / Math.max(1, bounds[side + 1] - bounds[side] + noise);
                    levels[side][slot] += step;
                    for (int entry = bounds[side]; entry < bounds[side + 1]; entry++) {
                        residuals[neighbours.pair(slot, entry, ties)] -= step;
                    }
                }
            }
        }
    }

    /** One over the design effect, 1 + (n - 1) c, for a pair with n ties whose strengths have the correlation c. */
    private static float[] worths(Network network, float[] values) {
        Pairs ties = network.ties();
        Slots slots = network.slots();
        long[] keys = new long[ties.size()];
        Arrays.setAll(keys, tie -> Pairs.key(slots.node(ties.source(tie)), slots.node(ties.target(tie)), false));
        long[] pairs = Pairs.distinct(keys.clone());
        int[] pairOf = Arrays.stream(keys)
                .mapToInt(key -> Arrays.binarySearch(pairs, key))
                .toArray();
        int[] counts = new int[pairs.length];
        double[] sums = new double[pairs.length];
        double products = 0;
        for (int tie = 0; tie < keys.length; tie++) {
            products += sums[pairOf[tie]] * values[tie];
            sums[pairOf[tie]] += values[tie];
            counts[pairOf[tie]]++;
        }
        double squares = Double.MIN_NORMAL;
        for (int tie = 0; tie < keys.length; tie++) {
            squares += (counts[pairOf[tie]] - 1) * values[tie] * values[tie] / 2.0;
        }
        double correlation = Math.max(0, products / squares);
        float[] worths = new float[keys.length];
        for (int tie = 0; tie < keys.length; tie++) {
            worths[tie] = (float) (1 / (1 + (counts[pairOf[tie]] - 1) * correlation));
        }
        return worths;
    }
}
