package org.dim3.internal.model.paper.scan;

import org.dim3.internal.model.paper.franchise.TableCounts;

/** The part of a sweep in which the samplers differ. */
public interface Scan {
    /** Redraws every pair's labels, and adds the tables of the new labels. */
    void run(TableCounts tables);

    /** Adds the tables of the labels as they are. */
    void seat(TableCounts tables);

    /** Catches up with labels that something else has changed. */
    default void recount() {}
}
