package org.dim3.internal.model.paper;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.core.Sampler;
import org.dim3.core.Settings;

/** The exact posterior for two communities, fixed hyperparameters with gamma = 2, and one hidden pair. */
final class Enumeration {
    /** Gamma = 2 makes beta uniform. The prior is a polynomial in it, summed at this many midpoints. */
    private static final int GRID = 40;

    private Enumeration() {}

    static Map<String, Double> named(double[] statistics) {
        return IntStream.range(0, statistics.length)
                .boxed()
                .collect(Collectors.toMap(index -> "statistic " + index, index -> statistics[index]));
    }

    private static int size(Toy toy) {
        return 1 + toy.ends() * (toy.ends() - 1) / 2;
    }

    /** Adds the chance of the hidden tie, and then whether each two ends have the same label. */
    static void add(double[] sums, int[] labels, double forecast, double weight) {
        int index = 0;
        sums[index++] += weight * forecast;
        for (int end = 0; end < labels.length; end++) {
            for (int other = 0; other < end; other++) {
                sums[index++] += labels[end] == labels[other] ? weight : 0;
            }
        }
    }

    static double[] expectations(Toy toy, boolean[] ties, Settings settings) {
        double[] sums = new double[size(toy)];
        double total = 0;
        int[] labels = new int[toy.ends()];
        for (int code = 0; code < 1 << labels.length; code++) {
            for (int end = 0; end < labels.length; end++) {
                labels[end] = code >> end & 1;
            }
            double weight = 0;
            for (int point = 0; point < GRID; point++) {
                weight += prior(toy, labels, (point + 0.5) / GRID, settings);
            }
            double forecast = 0;
            for (int pair = 0; pair < ties.length; pair++) {
                if (toy.isHidden(pair)) {
                    forecast = tieChance(toy, labels, ties, pair, ties.length, settings);
                } else {
                    double chance = tieChance(toy, labels, ties, pair, pair, settings);
                    weight *= ties[pair] ? chance : 1 - chance;
                }
            }
            add(sums, labels, forecast, weight);
            total += weight;
        }
        double scale = total;
        return Arrays.stream(sums).map(sum -> sum / scale).toArray();
    }

    private static double prior(Toy toy, int[] labels, double betaOfOne, Settings settings) {
        boolean mti = settings.sampler() == Sampler.MTI;
        double kappa = settings.concentration().value() * settings.stickiness().value();
        double alpha = settings.concentration().value() - kappa;
        int[][] seated = new int[labels.length][2];
        double product = 1;
        for (int end = 0; end < labels.length; end++) {
            int[] counts = seated[toy.restaurant(end, labels, mti)];
            int[] parents = toy.parents(end, mti);
            double weight = counts[labels[end]] + alpha * (labels[end] == 1 ? betaOfOne : 1 - betaOfOne);
            for (int parent : parents) {
                weight += labels[parent] == labels[end] ? kappa / parents.length : 0;
            }
            product *= weight / (counts[0] + counts[1] + alpha + (parents.length > 0 ? kappa : 0));
            counts[labels[end]]++;
        }
        return product;
    }

    /** Given the observed pairs below the limit. */
    private static double tieChance(Toy toy, int[] labels, boolean[] ties, int pair, int limit, Settings settings) {
        double found = settings.lambda1();
        double seen = settings.lambda1() + settings.lambda2();
        for (int other = 0; other < limit; other++) {
            if (!toy.isHidden(other) && toy.block(other, labels) == toy.block(pair, labels)) {
                found += ties[other] ? 1 : 0;
                seen++;
            }
        }
        return found / seen;
    }
}
