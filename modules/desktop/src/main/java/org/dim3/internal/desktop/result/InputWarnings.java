package org.dim3.internal.desktop.result;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.dim3.internal.desktop.widget.FormRows;
import org.dim3.internal.desktop.widget.Messages;
import org.dim3.internal.desktop.widget.Note;
import org.dim3.internal.desktop.widget.Widgets;
import org.dim3.internal.model.fit.Fit;

/** What is doubtful about how the graph was read, with a button for each remedy. A clear result may rest on it. */
public final class InputWarnings extends FormRows {
    /** Warnings are stored as text, in projects too, so their words are all there is to tell a remedy by. */
    private static final Pattern NEEDS_IMPORT = Pattern.compile("import command|Import Timed Edge List");

    private static final Pattern NEEDS_SETTING = Pattern.compile("in Gephi: |whole graph");

    private final boolean doubts;

    public InputWarnings(Fit fit, List<String> importWarnings, Runnable showSettings, Runnable startImport) {
        Set<String> warnings = new LinkedHashSet<>(importWarnings);
        warnings.addAll(fit.network().provenance().warnings());
        boolean ignored = fit.settings().timeColumn().strip().equalsIgnoreCase("none");
        boolean timeless = !ignored && !fit.network().provenance().timed();
        if (ignored) {
            warnings.add(Messages.of("input.timeIgnored"));
        }
        for (String warning : warnings) {
            Note note = new Note();
            note.showWarning(Messages.forDesktop(warning));
            addRow(note);
        }
        if (timeless) {
            // Many graphs have no time, but nothing tells them from one whose times Gephi's import dropped.
            addRow(Note.hint(Messages.of("input.noTime")));
        }
        if (timeless || warnings.stream().anyMatch(NEEDS_IMPORT.asPredicate())) {
            addRow(Widgets.button("import", startImport));
        }
        if (warnings.stream().anyMatch(NEEDS_SETTING.asPredicate())) {
            addRow(Widgets.button("input.settings", showSettings));
        }

        doubts = !warnings.isEmpty();
        setVisible(timeless || doubts);
    }

    /** Whether any is a warning, and not just a remark. */
    boolean doubts() {
        return doubts;
    }
}
