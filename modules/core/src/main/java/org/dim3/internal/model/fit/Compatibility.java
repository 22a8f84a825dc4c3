package org.dim3.internal.model.fit;

/** The probability of a tie from a typical full member of one community to one of another. */
public final class Compatibility {
    private final double[][] means;
    private final double[][] deviations;

    /** Takes over the square arrays. */
    public Compatibility(double[][] means, double[][] deviations) {
        this.means = means;
        this.deviations = deviations;
    }

    public int size() {
        return means.length;
    }

    public double probability(int from, int to) {
        return means[from][to];
    }

    public double deviation(int from, int to) {
        return deviations[from][to];
    }
}
