package org.dim3.core;

/** One node's change of community, as in moves.csv. A node may have several. */
public interface NodeMove {
    /** Returns the node's id. */
    String node();

    /** Returns the likeliest first snapshot in the new community. */
    int snapshot();

    /** Returns the start of the range of snapshots that holds 90% of the chance of being the first. */
    int earliest();

    /** Returns the last snapshot of that range. */
    int latest();

    /** Returns the community that the node leaves. */
    int from();

    /** Returns the community that it joins. */
    int to();

    /** Returns the probability that the node made this move, whenever it did. It is at least 0.5. */
    double probability();
}
