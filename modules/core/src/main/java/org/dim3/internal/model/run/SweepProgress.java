package org.dim3.internal.model.run;

import org.dim3.core.Progress;

/** Moves the progress bar as chains sweep. */
final class SweepProgress {
    /** The part of the bar that the search takes. */
    private static final double SEARCH_SHARE = 0.3;

    private final Progress progress;
    private final long planned;
    private long finished;

    SweepProgress(Progress progress, long planned) {
        this.progress = progress;
        this.planned = planned;
        progress.report("Sampling", SEARCH_SHARE);
    }

    /** The planned sweeps fill most of the bar, and any further ones creep towards its end. */
    synchronized void count() {
        double done = ++finished / (double) planned;
        progress.report("Sampling", SEARCH_SHARE + (done <= 1 ? 0.5 * done : 0.68 - 0.18 / done));
    }

    synchronized long finished() {
        return finished;
    }
}
