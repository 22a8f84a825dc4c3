package org.dim3.core;

/** The stretch of time that one snapshot covers. Dates are epoch milliseconds. */
public interface Period {
    /** Returns the snapshot's number, from 1. */
    int number();

    /** Returns the first time that it holds. */
    double start();

    /** Returns the time at which a window ends, which it does not hold, or the start again for an instant. */
    double end();

    /** Returns a short name for it, such as a year or a date. */
    String label();
}
