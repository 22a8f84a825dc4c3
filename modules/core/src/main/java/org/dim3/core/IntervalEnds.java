package org.dim3.core;

/** Whether an interval includes its end. */
public enum IntervalEnds {
    /** Included, unless the spells in the input touch end to start. */
    AUTO,
    /** Included, as in Gephi. */
    INCLUSIVE,
    /** Left out. */
    EXCLUSIVE
}
