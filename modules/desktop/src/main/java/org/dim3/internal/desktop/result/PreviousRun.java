package org.dim3.internal.desktop.result;

import org.dim3.internal.desktop.widget.FormRows;
import org.dim3.internal.desktop.widget.Messages;
import org.dim3.internal.desktop.widget.Note;
import org.dim3.internal.desktop.widget.Widgets;
import org.dim3.internal.gephi.result.Display;

/** What this run shares with the one before it, and a way back to that one. */
final class PreviousRun extends FormRows {
    PreviousRun(Stage stage, Display display, Display previous, Changes changes) {
        Note shared = new Note();
        addRow(Note.hint(Messages.of("previous.had", previous.legend().count())));
        addRow(shared);
        addRow(Widgets.button("previous.back", () -> changes.then(stage::bringBackPrevious)));
    }
}
