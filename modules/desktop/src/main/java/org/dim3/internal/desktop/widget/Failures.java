package org.dim3.internal.desktop.widget;

import java.util.logging.Level;
import java.util.logging.Logger;
import org.dim3.core.InputException;

/** Puts what went wrong in the background into one line for the user. */
public final class Failures {
    private Failures() {}

    public static String explain(Throwable failure) {
        if (failure instanceof InputException) {
            return Messages.forDesktop(String.valueOf(failure.getMessage()));
        }
        if (failure instanceof OutOfMemoryError) {
            // Not logged: Gephi closes when it sees one in the log.
            return Messages.of("failure.memory");
        }
        Logger.getLogger(Failures.class.getName()).log(Level.INFO, "DIM3 failed", failure);
        return Messages.of("failure.bug", failure);
    }
}
