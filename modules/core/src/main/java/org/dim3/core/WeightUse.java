package org.dim3.core;

/** What the sparse sampler does with the weights of ties. */
public enum WeightUse {
    /** Use them, in any unit, where they help. */
    AUTO,
    /** A pair is tied or it is not. */
    IGNORE,
    /** Round them, and read them as numbers of contacts. */
    COUNTS
}
