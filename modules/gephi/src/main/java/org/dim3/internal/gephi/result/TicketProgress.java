package org.dim3.internal.gephi.result;

import java.util.function.BooleanSupplier;
import org.dim3.core.Progress;
import org.gephi.utils.progress.ProgressTicket;
import org.jspecify.annotations.Nullable;

/** Shows a run on Gephi's progress bar, which the Toolkit does not have. */
public final class TicketProgress implements Progress {
    private static final int UNITS = 1000;

    private final @Nullable ProgressTicket ticket;
    private final BooleanSupplier cancelled;
    private int done;

    public TicketProgress(@Nullable ProgressTicket ticket, BooleanSupplier cancelled) {
        this.ticket = ticket;
        this.cancelled = cancelled;
        if (ticket != null) {
            ticket.start(UNITS);
        }
    }

    @Override
    public synchronized void report(String stage, double fraction) {
        // The bar logs a warning if it is moved back.
        done = Math.max(done, (int) Math.min(UNITS, fraction * UNITS));
        if (ticket != null) {
            ticket.progress(stage, done);
        }
    }

    @Override
    public boolean isCancelled() {
        return cancelled.getAsBoolean();
    }
}
