package org.dim3.core;

import java.util.Map;

/** How one node is divided among the communities in one snapshot. Weights are posterior means. */
public interface Membership {
    /** Returns the main community, from 1. */
    int community();

    /** Returns the posterior probability that {@link #community()} is the main one. */
    double certainty();

    /** Returns whether the node prefers no community. It still has a main one, which then means little. */
    boolean unaligned();

    /** Returns the finer group inside the main community, from 1 and numbered across the whole network. */
    int subcommunity();

    /** Returns 0 for a node in one community, rising to 1 for one spread evenly over all. */
    double mixedness();

    /** Returns the share of one community, from 0 to 1. */
    double weight(int community);

    /** Returns the share of each community, heaviest first. What passing groups held is left out, so they may sum to less than 1. */
    Map<Integer, Double> weights();
}
