package org.dim3.internal.model.chain;

/** A chain that visits every pair, and so draws the chance of each tie itself. */
public interface PairChain extends Chain {
    /** Writes how many ties a full member of each label expects, up to a factor. Colour follows weight times this. */
    void tieShares(int snapshot, double[] shares);

    /** The probability of a tie from a full member of one label to a full member of another. */
    double compatibility(int from, int to);

    /** The probability, in the current state, that a pair of the network's hidden ones is a tie. */
    double hiddenProbability(int pair);
}
