package org.dim3.internal.model.likelihood;

/** A tie's strength is normal, around a mean for its two labels. Mixed members take the mean under their memberships. */
public final class StrengthModel {
    private final Strengths strengths;
    private final double[][] means;
    private final double variance;

    /** Takes over the means, indexed [source's label][target's label]. */
    public StrengthModel(Strengths strengths, double[][] means, double variance) {
        this.strengths = strengths;
        this.means = means;
        this.variance = variance;
    }

    public double mean(int from, int to) {
        // A label that the search left empty ties as two different labels do.
        return from < means.length && to < means.length ? means[from][to] : means[0][means.length - 1];
    }

    /** The log density of a tie's strength under a mean, up to a constant. */
    public double logDensity(int tie, double mean) {
        double error = strengths.value(tie) - mean;
        return -0.5 * strengths.worth(tie) * error * error / variance;
    }
}
