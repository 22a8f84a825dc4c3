package org.dim3.internal.desktop.result;

import java.util.stream.Collectors;
import org.dim3.gephi.Dim3;
import org.dim3.internal.desktop.widget.FormRows;
import org.dim3.internal.desktop.widget.LateNote;
import org.dim3.internal.desktop.widget.Messages;
import org.dim3.internal.desktop.widget.Note;
import org.dim3.internal.desktop.widget.Widgets;
import org.dim3.internal.gephi.result.Display;

/** What this run shares with the one before it, and a way back to that one. */
final class PreviousRun extends FormRows {
    private final Dim3 dim3;
    private final LateNote shared = new LateNote();

    PreviousRun(Stage stage, Display previous, Changes changes) {
        dim3 = Dim3.of(stage.model);
        addRow(Note.hint(Messages.of("previous.had", previous.legend().count())));
        addRow(Widgets.button("previous.back", () -> changes.then(stage::bringBackPrevious)));
        addRow(shared);
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        shared.setVisible(visible);
    }

    void show(Display display) {
        shared.describe(
                display.presentation(),
                () -> dim3.previousAnalysis().stream()
                        .flatMap(previous -> dim3.analysis().compareWith(previous).sentences().stream())
                        .map(line -> line.startsWith(" ")
                                ? "\u2022 " + line.strip().replace(", which --json lists", "")
                                : "\n" + line)
                        .collect(Collectors.joining("\n"))
                        .strip());
    }
}
