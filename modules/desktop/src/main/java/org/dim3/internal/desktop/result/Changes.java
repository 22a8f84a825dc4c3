package org.dim3.internal.desktop.result;

import java.awt.EventQueue;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.dim3.internal.desktop.widget.Failures;
import org.dim3.internal.gephi.result.Display;
import org.dim3.internal.model.fit.Fit;
import org.openide.util.RequestProcessor;

/**
 * Takes the user's changes from the event thread to the graph. Recolouring waits for the graph's lock, so it is done
 * in the background, and changes that arrive meanwhile are applied in one step.
 */
final class Changes {
    private static final RequestProcessor WORKER = new RequestProcessor(Changes.class);

    private final Stage stage;
    private final Fit fit;
    private final Runnable whenApplied;
    private final List<UnaryOperator<Display>> waiting = new ArrayList<>();
    private final List<Runnable> jobs = new ArrayList<>();
    private boolean timeMoved;
    private boolean busy;

    Changes(Stage stage, Fit fit, Runnable whenApplied) {
        this.stage = stage;
        this.fit = fit;
        this.whenApplied = whenApplied;
    }

    void submit(UnaryOperator<Display> change) {
        waiting.add(change);
        if (!busy) {
            applyWaiting();
        }
    }

    /** Shows a snapshot, and takes Gephi's timeline there too. */
    void showSnapshot(int snapshot) {
        timeMoved = true;
        submit(display -> display.withSnapshot(snapshot));
    }

    /** Does a job in the background, after the changes so far. */
    void then(Runnable job) {
        jobs.add(job);
        submit(UnaryOperator.identity());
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
        List<Runnable> after = List.copyOf(jobs);
        jobs.clear();
        boolean movesTimeline = timeMoved;
        timeMoved = false;
        WORKER.execute(() -> {
            try {
                // A run may have ended since, and its snapshots and communities are others.
                stage.result.update(display -> display.fit().equals(fit) ? applied(batch, display) : display);
                stage.result.display().filter(display -> movesTimeline).ifPresent(stage::moveTimeline);
                stage.matchLabels();
                after.forEach(Runnable::run);
            } catch (RuntimeException | OutOfMemoryError e) {
                Failures.tell(e);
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
