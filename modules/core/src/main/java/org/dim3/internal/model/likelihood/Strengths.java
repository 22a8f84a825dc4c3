package org.dim3.internal.model.likelihood;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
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

    /** Of the logistic distribution with a variance of 1. It stands in for the normal, whose quantiles are slow. */
    private static final double LOGISTIC_SCALE = Math.sqrt(3) / Math.PI;

    /** Ties are compared within so many bands of their expected weight. */
    private static final int BANDS = 32;

    /** Counts bend away from the sum of two levels by up to so many deviations. A larger bend is groups that differ in level. */
    private static final double MOST_BEND = 0.3;

    /** A band's mean and variance are shrunk to the common ones by so many ties. */
    private static final double SHRINKAGE = 10;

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
        double[] steps = Arrays.stream(logs).distinct().sorted().toArray();
        fillGaps(network, logs, steps);
        double[] expected = removeLevels(network, neighbours, logs, (steps[0] + steps[1]) / 2);
        double left = Math.sqrt(StatUtils.sumSq(logs) / ties);
        if (left < 1 / STEPS) {
            return Optional.empty();
        }
        float[] values = standardise(logs, expected, left);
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
    private static void fillGaps(Network network, double[] logs, double[] steps) {
        for (int tie = 0; tie < logs.length; tie++) {
            int at = Arrays.binarySearch(steps, logs[tie]);
            double offset = place(network, tie) - 0.5;
            int gap = Math.max(1, Math.min(steps.length - 1, offset < 0 ? at : at + 1));
            logs[tie] += offset * (steps[gap] - steps[gap - 1]);
        }
    }

    /** A fixed random number strictly between 0 and 1, the same for all of a pair's ties. */
    private static double place(Network network, int tie) {
        Slots slots = network.slots();
        long order = Habits.order(
                slots.node(network.ties().source(tie)),
                slots.node(network.ties().target(tie)));
        return ((char) (order >>> 16) + 0.5) / (Character.MAX_VALUE + 1);
    }

    /**
     * Backfitting, with each slot's level shrunk by the noise left, as a random effect would be. Returns what the levels
     * expect of each tie. The lightest weight is censored: a count cannot go below 1, however idle the two ends are.
     */
    private static double[] removeLevels(Network network, Neighbours neighbours, double[] residuals, double floor) {
        Pairs ties = network.ties();
        Slots slots = network.slots();
        double[] logs = residuals.clone();
        int[] censored =
                IntStream.range(0, logs.length).filter(tie -> logs[tie] < floor).toArray();
        double[][] levels = new double[2][slots.size()];
        for (int round = 0; round < ROUNDS; round++) {
            if (round > 0) {
                double scale = LOGISTIC_SCALE * Math.sqrt(StatUtils.sumSq(residuals) / logs.length) + Double.MIN_NORMAL;
                for (int tie : censored) {
                    double expected = logs[tie] - residuals[tie];
                    double below = place(network, tie) / (1 + Math.exp(Math.min(30, (expected - floor) / scale)));
                    residuals[tie] = Math.min(floor - expected, scale * Math.log(below / (1 - below)));
                    logs[tie] = expected + residuals[tie];
                }
            }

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
        Arrays.setAll(logs, tie -> logs[tie] - residuals[tie]);
        return logs;
    }

    /** Centres the residuals at every expected weight, and scales them to a variance of at most 1. */
    private static float[] standardise(double[] residuals, double[] expected, double deviation) {
        double lowest = StatUtils.min(expected);
        double width = (StatUtils.max(expected) - lowest) / (BANDS - 1) + 1 / STEPS;
        int[] bands = Arrays.stream(expected)
                .mapToInt(value -> (int) ((value - lowest) / width))
                .toArray();
        double[] counts = new double[BANDS];

        double[] sums = new double[BANDS];
        double[] squares = new double[BANDS];
        for (int tie = 0; tie < bands.length; tie++) {
            counts[bands[tie]]++;
            sums[bands[tie]] += residuals[tie];

            squares[bands[tie]] += residuals[tie] * residuals[tie];
        }
        float[] values = new float[bands.length];
        for (int tie = 0; tie < bands.length; tie++) {
            double count = counts[bands[tie]] + SHRINKAGE;
            double bend = clip(sums[bands[tie]] / count, MOST_BEND * deviation);
            double spread = Math.sqrt((squares[bands[tie]] + SHRINKAGE * deviation * deviation) / count);
            values[tie] = (float) clip((residuals[tie] - bend) / Math.max(deviation, spread), FURTHEST);
        }

        return values;
    }

    private static double clip(double value, double bound) {
        return Math.max(-bound, Math.min(bound, value));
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
