package org.dim3.core;

/** How finely to divide the network when the number of communities is inferred. */
public enum Level {
    /** The level that a person would most likely want to colour. */
    AUTO,
    /** Communities that are close to each other are joined. */
    COARSE,
    /** Every block that the evidence supports. */
    FINE
}
