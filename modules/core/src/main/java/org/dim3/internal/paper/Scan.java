package org.dim3.internal.paper;

/** The part of a sweep in which the samplers differ. */
interface Scan {
    /** Redraws every pair's labels, and adds the tables of the new labels. */
    void run(Tables tables);

    /** Adds the tables of the labels as they are. */
    void seat(Tables tables);
}
