package org.dim3.core;

/** Whether sources and targets are different kinds of node, such as people and events. */
public enum Modes {
    /** Detect it. */
    AUTO,
    /** Any node may tie to any other. */
    ONE,
    /** Ties run only between the two kinds. A community holds both. */
    TWO
}
