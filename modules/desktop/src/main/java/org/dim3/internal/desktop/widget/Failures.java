package org.dim3.internal.desktop.widget;

import java.util.concurrent.CancellationException;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.dim3.core.InputException;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;

/** Puts what went wrong in the background into one line for the user. */
public final class Failures {
    private Failures() {}

    public static void tell(Throwable failure) {
        if (!(failure instanceof CancellationException)) {
            DialogDisplayer.getDefault()
                    .notifyLater(new NotifyDescriptor.Message(explain(failure), NotifyDescriptor.ERROR_MESSAGE));
        }
    }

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
