package org.dim3.internal.desktop.result;

import java.awt.EventQueue;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.dim3.internal.gephi.result.Display;
import org.dim3.internal.gephi.result.WorkspaceResult;
import org.dim3.internal.model.fit.Fit;
import org.openide.util.RequestProcessor;

/**
 * Takes the user's changes from the event thread to the graph. Recolouring waits for the graph's lock, so it is done
 * in the background, and changes that arrive meanwhile are applied in one step.
 */
final class Changes {
    private static final RequestProcessor WORKER = new RequestProcessor(Changes.class);

    private final WorkspaceResult result;
    private final Fit fit;
    private final Runnable whenApplied;
    private final List<UnaryOperator<Display>> waiting = new ArrayList<>();
    private boolean busy;

    Changes(WorkspaceResult result, Fit fit, Runnable whenApplied) {
        this.result = result;
        this.fit = fit;
        this.whenApplied = whenApplied;
    }

    void submit(UnaryOperator<Display> change) {
        waiting.add(change);
        if (!busy) {
            applyWaiting();
        }
    }

    /** While this is true, the controls are ahead of the result and must not be set from it. */
    boolean isBusy() {
        return busy;
    }

    private void applyWaiting() {
        List<UnaryOperator<Display>> batch = List.copyOf(waiting);
        waiting.clear();
        busy = !batch.isEmpty();
        if (!busy) {
            whenApplied.run();
            return;
        }
        WORKER.execute(() -> {
            try {
                // A run may have ended since, and its snapshots and communities are others.
                result.update(display -> display.fit().equals(fit) ? applied(batch, display) : display);
            } finally {
                EventQueue.invokeLater(this::applyWaiting);
            }
        });
    }

    private static Display applied(List<UnaryOperator<Display>> batch, Display display) {
        Display changed = display;
        for (UnaryOperator<Display> change : batch) {
            changed = change.apply(changed);
        }
        return changed;
    }
}
