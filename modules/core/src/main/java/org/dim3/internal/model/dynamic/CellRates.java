package org.dim3.internal.model.dynamic;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.dim3.internal.model.numerics.Variates;

/**
 * A positive parameter for each cell. Those of communities are gamma around their snapshot's mean, and the snapshots'
 * means are gamma around a common one. The means and both shapes are estimated. The unaligned are exponential with
 * mean 1.
 */
final class CellRates {
    /** A proposal's width, in posterior deviations. */
    private static final double STRIDE = 2;

    double[] values = new double[0];

    private final double[] means;
    private double common = 1;
    private double shape = 1;
    private double snapshotShape = 1;
    /** Around the mode, a cell's likelihood is that of a Poisson count with this size and exposure. */
    private double[] counts = values;

    private double[] exposures = values;
    private Cells cells;

    CellRates(Cells cells) {
        this.cells = cells;
        means = new double[cells.snapshots()];
        Arrays.fill(means, 1);
    }

    /** The shapes start loose again, since they were estimated for other cells. */
    void reset(Cells next) {
        cells = next;
        values = new double[cells.size()];
        Arrays.setAll(values, this::mean);
        counts = new double[values.length];
        exposures = new double[values.length];
        shape = 1;
        snapshotShape = 1;
    }

    double shape(int cell) {
        return cell < cells.firstOfCommunities() ? 1 : shape;
    }

    /** The prior's shape over its mean. */
    double decay(int cell) {
        return shape(cell) / mean(cell);
    }

    private double mean(int cell) {
        return cell < cells.firstOfCommunities() ? 1 : means[cells.snapshot(cell)];
    }

    /** The positive x at which constant = linear x + quadratic x^2. */
    static double root(double constant, double linear, double quadratic) {
        double radical = Math.sqrt(linear * linear + 4 * constant * quadratic);
        return linear > 0 ? 2 * constant / (linear + radical) : (radical - linear) / (2 * quadratic);
    }

    /** Takes the posterior mode of the cell's logarithm, and the likelihood's curvature there. */
    void setMode(int cell, double mode, double information) {
        values[cell] = mode;
        counts[cell] = information;
        exposures[cell] = Math.max(0, (information + shape(cell)) / mode - decay(cell));
    }

    /** One step towards the priors under which the modes that were set are most likely. */
    void learn() {
        int first = cells.firstOfCommunities();
        double[] pooledCounts = new double[means.length];
        double[] pooledExposures = new double[means.length];
        for (int cell = first; cell < values.length; cell++) {
            double weight = 1 / (1 + exposures[cell] / decay(cell));
            pooledCounts[cells.snapshot(cell)] += weight * counts[cell];
            pooledExposures[cells.snapshot(cell)] += weight * exposures[cell];
        }
        double count = 0.1;
        double exposure = 0.1 / common;
        for (int snapshot = 0; snapshot < means.length; snapshot++) {
            double weight = 1 / (1 + pooledExposures[snapshot] * common / snapshotShape);
            count += weight * pooledCounts[snapshot];
            exposure += weight * pooledExposures[snapshot];
        }
        common = Math.max(1e-6, count / exposure);
        snapshotShape = Concentration.estimate(snapshotShape, tried -> {
            double sum = 0;
            for (int snapshot = 0; snapshot < means.length; snapshot++) {
                sum += logMarginal(pooledCounts[snapshot], pooledExposures[snapshot], tried, common);
            }
            return sum;
        });
        Arrays.setAll(means, at -> (pooledCounts[at] + snapshotShape) / (pooledExposures[at] + snapshotShape / common));
        shape = Concentration.estimate(
                shape,
                tried -> Concentration.sumOverSample(
                        first, values.length, cell -> logMarginal(counts[cell], exposures[cell], tried, mean(cell))));
    }

    private static double logMarginal(double count, double exposure, double shape, double mean) {
        return Concentration.logRising(shape, count)
                - shape * Math.log1p(exposure * mean / shape)
                - count * Math.log(shape / mean + exposure);
    }

    /** One Metropolis step on the logarithm. */
    void draw(int cell, DoubleUnaryOperator logLikelihood, Variates random) {
        double old = values[cell];
        double step = STRIDE * random.normal() / Math.sqrt(shape(cell) + counts[cell]);
        double tried = old * Math.exp(step);
        double logRatio = logLikelihood.applyAsDouble(tried)
                - logLikelihood.applyAsDouble(old)
                + shape(cell) * step
                - decay(cell) * (tried - old);
        if (logRatio > -random.exponential()) {
            values[cell] = tried;
        }
    }

    /** The prior's density at the mode times the posterior's width. It is exact where the likelihood is Poisson. */
    double logOccamFactor(int cell) {
        double ratio = values[cell] / mean(cell);
        return shape(cell) * (Math.log(ratio) - ratio + 1)
                + logWidth(shape(cell) + counts[cell])
                - logWidth(shape(cell));
    }

    /** What a cell with this much information would pay for its parameter, at about the prior's mean. */
    double price(double information) {
        return 0.5 * Math.log1p(information / shape);
    }

    double information(int cell) {
        return counts[cell];
    }

    static double logWidth(double shape) {
        return Concentration.logGamma(shape) - shape * Math.log(shape) + shape;
    }
}
