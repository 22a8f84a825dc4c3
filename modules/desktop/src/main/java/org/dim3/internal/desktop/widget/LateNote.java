package org.dim3.internal.desktop.widget;

import java.awt.EventQueue;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.openide.util.RequestProcessor;

/** Paragraphs that are slow to work out. That is done in the background, and only once their {@link Fold} is open. */
public final class LateNote extends FormRows {
    private static final RequestProcessor WORKER = new RequestProcessor(LateNote.class);

    private final Note note = Note.hint(Messages.of("late"));
    private Object subject = List.of();
    private @Nullable Supplier<String> waiting;

    public LateNote() {
        addRow(note);
        addComponentListener(new ComponentAdapter() {
            @Override
            public void componentShown(ComponentEvent event) {
                fetch();
            }
        });
    }

    /** The text is asked for again only when it is about something else. */
    public void describe(Object next, Supplier<String> text) {
        if (!next.equals(subject)) {
            subject = next;
            waiting = text;
            fetch();
        }
    }

    private void fetch() {
        Supplier<String> text = waiting;
        if (text != null && isVisible()) {
            waiting = null;
            WORKER.execute(() -> {
                try {
                    String words = text.get();
                    EventQueue.invokeLater(() -> note.showPlain(words));
                } catch (RuntimeException | OutOfMemoryError e) {
                    String reason = Failures.explain(e);
                    EventQueue.invokeLater(() -> note.showWarning(reason));
                }
            });
        }
    }
}
