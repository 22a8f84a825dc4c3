package org.dim3.internal.desktop.form;

import java.awt.EventQueue;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.dim3.internal.gephi.result.WorkspaceResult;
import org.gephi.graph.api.GraphModel;
import org.jspecify.annotations.Nullable;
import org.openide.util.RequestProcessor;

/** Keeps an {@link Outlook} up to date in the background. Gephi sends no event for an edit, so it polls the graph. */
final class OutlookWatch {
    private static final int TYPING_MILLIS = 250;
    private static final int POLL_MILLIS = 700;
    private static final RequestProcessor WORKER = new RequestProcessor(OutlookWatch.class);

    private final Consumer<Outlook> listener;
    private volatile @Nullable Poll current;

    /** The listener is called on the event thread, and never with an answer to an earlier question. */
    OutlookWatch(Consumer<Outlook> listener) {
        this.listener = listener;
    }

    void watch(GraphModel model, boolean visibleOnly, Supplier<Outlook> reader) {
        Poll poll = new Poll(model, visibleOnly, reader);
        current = poll;
        WORKER.post(poll, TYPING_MILLIS);
    }

    void stop() {
        current = null;
    }

    private final class Poll implements Runnable {
        private final GraphModel model;
        private final boolean visibleOnly;
        private final Supplier<Outlook> reader;
        private List<Object> read = List.of();
        private List<Object> seen = List.of();

        Poll(GraphModel model, boolean visibleOnly, Supplier<Outlook> reader) {
            this.model = model;
            this.visibleOnly = visibleOnly;
            this.reader = reader;
        }

        @Override
        public void run() {
            if (!equals(current)) {
                return;
            }
            List<Object> state = state();
            // A graph that is still changing, as in an import, is left until it rests.
            if (read.isEmpty() || (state.equals(seen) && !state.equals(read))) {
                Outlook outlook = reader.get();
                read = state;
                EventQueue.invokeLater(() -> {
                    if (equals(current)) {
                        listener.accept(outlook);
                    }
                });
            }
            seen = state;
            WORKER.post(this, POLL_MILLIS);
        }

        private List<Object> state() {
            return List.of(
                    model.getGraph().getVersion(),
                    model.getEdgeTable().countColumns(),
                    model.getNodeTable().countColumns(),
                    visibleOnly ? WorkspaceResult.of(model).usersView() : false);
        }
    }
}
