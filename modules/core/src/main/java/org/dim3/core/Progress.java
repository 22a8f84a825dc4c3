package org.dim3.core;

import java.util.concurrent.CancellationException;

/** Follows a run and can cancel it. Both methods may be called from any thread. */
@FunctionalInterface
public interface Progress {
    /** Ignores progress and never cancels. */
    Progress NONE = (stage, fraction) -> {};

    /** Receives the current stage in plain words, and the finished share of the whole run, from 0 to 1. */
    void report(String stage, double fraction);

    /** Once this returns true, the run soon ends with a {@link CancellationException} and changes nothing. */
    default boolean isCancelled() {
        return false;
    }
}
