package org.dim3.internal.gephi.files;

import java.util.Optional;
import java.util.function.Consumer;
import org.dim3.core.InputException;
import org.dim3.core.Progress;
import org.dim3.internal.gephi.project.FitFile;
import org.dim3.internal.input.load.Input;
import org.dim3.internal.layout.PagePlaces;
import org.dim3.internal.layout.Positions;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.output.explore.Explorer;
import org.dim3.internal.output.names.Presentation;
import org.dim3.internal.output.report.Report;
import org.dim3.internal.output.tables.Drawing;
import org.dim3.internal.output.tables.OutputFolder;
import org.dim3.internal.output.tables.ResultTables;

/** Writes all of a fit's files, side by side where one does not need another. */
final class FitFiles {
    private final Fitted fitted;
    private final Presentation shown;
    private final Fit fit;
    private final Handover earlier;
    private final OutputFolder folder;
    private final Consumer<String> notes;
    private Optional<String> noGraph = Optional.empty();
    private Fitted written;

    FitFiles(Fitted fitted, Handover earlier, OutputFolder folder, Consumer<String> notes) {
        this.fitted = fitted;
        this.earlier = earlier;
        this.folder = folder;
        this.notes = notes;
        written = fitted;
        shown = fitted.shown();
        fit = shown.fit();
    }

    /** Returns why Gephi cannot hold the graph, if so. That must not cost the user a finished fit. */
    Optional<String> write(Progress progress) {
        try (Workers workers = new Workers(fit.settings().threads(), progress)) {
            progress.report(
                    fitted.tablesOnly() ? "Writing the tables" : "Writing the tables, the report and the graph", 0);
            workers.checkCancelled();
            if (fitted.tablesOnly()) {
                ResultTables.write(shown, folder, workers);
                if (earlier.hasPositions() || continuesUsersPlaces()) {
                    Positions fresh = PagePlaces.still(fit);
                    edited(fresh).or(() -> continued(fresh)).ifPresent(positions -> writeDrawing(positions, false));
                }
            } else {
                workers.runAll(() -> writeGraph(workers), () -> {
                    folder.writeText(OutputFolder.REPORT, Report.linkedHtml(shown));
                    ResultTables.write(shown, folder, workers);
                });
            }
        }
        return noGraph;
    }

    /** The fit with the positions that it was written with. */
    Fitted written() {
        return written;
    }

    /** With the files that need its positions. */
    private void writeGraph(Workers workers) {
        Input input = fitted.input;
        GraphFile graph;
        try {
            graph = input == null ? null : GraphFile.of(input, shown);
        } catch (InputException e) {
            noGraph = Optional.of(String.valueOf(e.getMessage()));
            folder.writeText(OutputFolder.EXPLORER, Explorer.html(shown, PagePlaces.moving(fit), Optional.empty()));
            return;
        }
        boolean laysOut = input == null
                ? fitted.positions == null || fitted.automatic
                : fitted.newLayout || !input.hasPositions();
        if (laysOut && graph != null) {
            graph.layOut();
        }
        Positions fresh =
                graph != null ? graph.positions() : fitted.positions != null ? fitted.positions : PagePlaces.still(fit);
        Optional<Positions> edited = edited(fresh);
        Optional<Positions> kept =
                edited.or(() -> laysOut || continuesUsersPlaces() ? continued(fresh) : Optional.empty());
        Positions positions = kept.orElse(fresh);
        boolean byUser = edited.isPresent() || (input == null && fitted.placedByUser) || continuesUsersPlaces();
        boolean automatic = laysOut && !byUser;
        written = fitted.placedAt(positions, automatic, byUser);
        if (graph != null && kept.isPresent()) {
            graph.place(positions);
        }
        workers.checkCancelled();
        workers.runAll(
                () -> Optional.ofNullable(graph).ifPresent(file -> file.write(folder)),
                () -> writeDrawing(positions, automatic),
                () -> folder.write(
                        OutputFolder.FIT, new FitFile(fit, fitted.attributes, positions, automatic, byUser)::write),
                () -> folder.writeText(OutputFolder.EXPLORER, explorer(shown, positions, automatic)));
    }

    private Optional<Positions> edited(Positions fresh) {
        Optional<Positions> kept = fitted.newLayout ? Optional.empty() : earlier.placed(fit, fresh);
        kept.ifPresent(any -> notes.accept(
                "The nodes kept their places in " + Drawing.POSITIONS + ". To place them afresh, pass --new-layout."));
        return kept;
    }

    private boolean continuesUsersPlaces() {
        return !fitted.newLayout && fitted.earlier != null && fitted.earlier.placedByUser;
    }

    private Optional<Positions> continued(Positions fresh) {
        Fitted before = fitted.earlier;
        return fitted.newLayout || before == null || before.positions == null
                ? Optional.empty()
                : KeptPlaces.of(before.shown().fit().network(), before.positions, community -> true, fit, fresh);
    }

    private void writeDrawing(Positions positions, boolean automatic) {
        Drawing.write(fit.network(), positions::x, positions::y, automatic, folder);
    }

    /** Positions that are not DIM3's own are offered beside its moving layout. */
    static String explorer(Presentation shown, Positions positions, boolean automatic) {
        Fit fit = shown.fit();
        return automatic
                ? Explorer.html(shown, PagePlaces.moving(fit, () -> positions), Optional.empty())
                : Explorer.html(
                        shown,
                        PagePlaces.moving(fit),
                        Optional.of(PagePlaces.bySlot(positions, fit.network().slots())));
    }
}
