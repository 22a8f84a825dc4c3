package org.dim3.internal.model.dynamic;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.dim3.internal.model.network.Covariate;
import org.dim3.internal.model.numerics.Variates;
import org.dim3.internal.model.numerics.Vectors;

/**
 * What a node's attribute says. Each community has its own shares of the categories, which are Dirichlet around those of
 * all nodes. The concentration is estimated, so an unrelated attribute leaves every community with the common shares.
 */
final class AttributeTerm implements Term {
    private final Covariate attribute;

    /** By slot. A value that lasts counts once, so its slots share a worth of 1. */
    private final float[] worths;

    private final double[] common;
    /** By category, the community in which it has the largest share. */
    private final int[] likeliest;

    private double concentration = 1;
    private Paths paths;

    /** Both are indexed [label][category]. The second is the log of a community's share over the common one. */
    private double[][] counts = new double[0][];

    private double[][] logRatios = counts;

    AttributeTerm(Covariate attribute, Paths paths) {
        this.attribute = attribute;
        this.paths = paths;
        worths = new float[paths.labels.length];
        common = new double[attribute.categoryCount()];
        likeliest = new int[common.length];
        for (int from = 0, to; from < worths.length; from = to) {
            to = from + 1;
            while (paths.slots.hasNext(to - 1) && attribute.category(to) == attribute.category(from)) {
                to++;
            }
            if (attribute.category(from) >= 0) {
                Arrays.fill(worths, from, to, 1f / (to - from));
                common[attribute.category(from)]++;
            }
        }
        double total = StatUtils.sum(common);
        Arrays.setAll(common, category -> (common[category] + 1e-3) / (total + 1e-3 * common.length));
        reset(paths);
    }

    @Override
    public void reset(Paths next) {
        paths = next;
        counts = new double[next.cells.communities() + 1][common.length];
        logRatios = new double[counts.length][common.length];
        concentration = 1;
        for (int slot = 0; slot < worths.length; slot++) {
            shift(slot, next.labels[slot], 1);
        }
    }

    private void shift(int slot, int label, int sign) {
        if (worths[slot] > 0) {
            int category = attribute.category(slot);
            counts[label][category] = Math.max(0, counts[label][category] + sign * worths[slot]);
        }
    }

    @Override
    public void nominate(int slot, Choices choices) {
        choices.add(worths[slot] > 0 ? likeliest[attribute.category(slot)] : Cells.UNALIGNED);
    }

    @Override
    public void weigh(int slot, Choices choices, double[] logWeights) {
        for (int place = 0; place < choices.size && worths[slot] > 0; place++) {
            logWeights[place] += worths[slot] * logRatios[choices.labels[place]][attribute.category(slot)];
        }
    }

    @Override
    public void move(int slot, int label) {
        shift(slot, paths.labels[slot], -1);
        shift(slot, label, 1);
    }

    @Override
    public void fit() {
        concentration = Concentration.estimate(concentration, this::logMarginal);
        setShares(weight -> weight);
    }

    @Override
    public void draw(Variates random) {
        setShares(random::gamma);
    }

    private void setShares(DoubleUnaryOperator ofWeight) {
        Arrays.fill(likeliest, Cells.UNALIGNED);
        for (int label = 1; label < counts.length; label++) {
            double[] own = counts[label];
            double[] shares = new double[own.length];
            Arrays.setAll(
                    shares,
                    category ->
                            Math.max(1e-30, ofWeight.applyAsDouble(own[category] + concentration * common[category])));
            double total = StatUtils.sum(shares);
            for (int category = 0; category < shares.length; category++) {
                logRatios[label][category] = Math.log(shares[category] / total / common[category]);
                if (logRatios[label][category] > logRatios[likeliest[category]][category]) {
                    likeliest[category] = label;
                }
            }
        }
    }

    private double logMarginal(double tried) {
        return Arrays.stream(counts, 1, counts.length)
                .mapToDouble(own -> logMarginal(own, tried))
                .sum();
    }

    private double logMarginal(double[] own, double tried) {
        double sum = -Concentration.logRising(tried, StatUtils.sum(own));
        for (int category = 0; category < own.length; category++) {
            sum += own[category] > 0
                    ? Concentration.logRising(tried * common[category], own[category])
                            - own[category] * Math.log(common[category])
                    : 0;
        }
        return sum;
    }

    @Override
    public double logLikelihood() {
        return IntStream.range(1, counts.length)
                .mapToDouble(label -> Vectors.dot(counts[label], logRatios[label]))
                .sum();
    }

    @Override
    public double logOccamFactor() {
        return logMarginal(concentration) - logLikelihood();
    }

    /** The shares hold for a community's whole life, so each of its snapshots takes an equal part of the gain. */
    @Override
    public void addGains(Join join, double[] gains) {
        double[][] joined = new double[join.cells.communities() + 1][common.length];
        double[] apart = new double[joined.length];
        for (int label = 1; label < counts.length; label++) {
            if (join.parents[label] < joined.length) {
                Vectors.add(joined[join.parents[label]], counts[label], 1);
                apart[join.parents[label]] += logMarginal(counts[label], concentration);
            }
        }
        double[] forLife = new double[joined.length];
        Arrays.setAll(forLife, parent -> logMarginal(joined[parent], concentration) - apart[parent]);
        for (int cell = join.cells.firstOfCommunities(); cell < gains.length; cell++) {
            int parent = join.cells.label(cell);
            gains[cell] += forLife[parent] / (join.cells.end(parent) - join.cells.birth(parent));
        }
    }

    /** Like values alone do not make a community. */
    @Override
    public double cohesion(int cell) {
        return 0;
    }
}
