package org.dim3.internal.model.dynamic;

import org.dim3.internal.model.numerics.Variates;

/**
 * One kind of evidence about the labels, with its parameters: a summand of the score. Its log likelihood is relative to
 * a network with no communities.
 */
interface Term {
    /** Takes new paths, and counts from scratch. {@link #fit} must follow. */
    void reset(Paths paths);

    /** Offers the labels that the slot's evidence points to. They may not depend on the node's own labels. */
    default void nominate(int slot, Choices choices) {}

    /** Adds the log likelihood of each living choice for the slot, up to a constant. */
    void weigh(int slot, Choices choices, double[] logWeights);

    /** Updates the counts for a slot that is about to leave its label for another. */
    void move(int slot, int label);

    /** Sets the parameters to their posterior mode, and estimates their priors. */
    void fit();

    /** Sets the rates inside every community to this multiple of those between, if the term has such rates. */
    default void quench(double contrast) {}

    /** Samples the communities' own parameters. Priors, and rates that rest on a whole snapshot, keep their estimates. */
    default void draw(Variates random) {}

    double logLikelihood();

    /** What integrating over the fitted parameters adds to the log likelihood. */
    double logOccamFactor();

    /**
     * Estimates the mutual information between the labels of different nodes, from the labels before and after a sweep.
     * An estimate of the evidence that treats the nodes one at a time falls short by this much.
     */
    default double coupling(int[] before) {
        return 0;
    }

    /** Adds what each joined cell would gain over its parts, with all else held still. */
    void addGains(Join join, double[] gains);

    /** How much better a community's cell explains the evidence than if its members had no preference. */
    double cohesion(int cell);

    /** Whether this evidence hardly tells two cells apart. */
    default boolean mingle(int one, int other) {
        return false;
    }
}
