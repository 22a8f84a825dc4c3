package org.dim3.core;

/** A turning point: the start of a new era, as in turns.csv. Steady drift and swings in the number of ties are none. */
public interface Turn {
    /** Returns the first snapshot of the new era. */
    int snapshot();

    /** Returns what changed. */
    Kind kind();

    /** Returns the probability that there is such a turning point. It is at least 0.5. */
    double probability();

    /** Returns how many nodes regroup or, for the other kinds, how many are present. */
    int nodes();

    /** What changes at a turning point. */
    enum Kind {
        /** Far more nodes than usual change community. */
        REGROUP,
        /** Ties follow the communities less than before, or no longer at all. */
        WEAKEN,
        /** Ties follow the communities more than before, or for the first time. */
        STRENGTHEN
    }
}
