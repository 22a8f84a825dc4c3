package org.dim3.core;

/** Whether ties have a direction. */
public enum Direction {
    /** As the input says. A table that says nothing is undirected if all its ties follow one order of the nodes. */
    AUTO,
    /** A tie runs from its source to its target. */
    DIRECTED,
    /** A tie joins its two nodes both ways. */
    UNDIRECTED
}
