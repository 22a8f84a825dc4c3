package org.dim3.internal.cli;

import java.util.Optional;
import org.dim3.core.InputException;
import org.dim3.core.Progress;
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
    private final Input input;
    private final Presentation shown;
    private final boolean laysOut;
    private final OutputFolder folder;

    private Optional<String> noGraph = Optional.empty();

    FitFiles(Input input, Presentation shown, boolean newLayout, OutputFolder folder) {
        this.input = input;
        this.shown = shown;
        laysOut = newLayout || !input.hasPositions();
        this.folder = folder;
    }

    /** Returns why Gephi cannot hold the graph, if so. That must not cost the user a finished fit. */
    Optional<String> write(Progress progress) {
        try (Workers workers = new Workers(shown.fit().settings().threads(), progress)) {
            progress.report("Writing the tables, the report and the graph", 0);
            workers.checkCancelled();
            workers.runAll(() -> writeGraph(workers), () -> {
                folder.writeText(OutputFolder.REPORT, Report.html(shown));
                ResultTables.write(shown, folder, workers);
            });
        }
        return noGraph;
    }

    /** With the files that need its positions. */
    private void writeGraph(Workers workers) {
        Fit fit = shown.fit();
        GraphFile graph;
        try {
            graph = GraphFile.of(input, shown);
        } catch (InputException e) {
            noGraph = Optional.of(String.valueOf(e.getMessage()));
            folder.writeText(OutputFolder.EXPLORER, Explorer.html(shown, PagePlaces.moving(fit), Optional.empty()));
            return;
        }
        if (laysOut) {
            graph.layOut();
        }
        Positions positions = graph.positions();
        workers.checkCancelled();
        workers.runAll(
                () -> graph.write(folder),
                () -> Drawing.write(fit.network(), positions::x, positions::y, laysOut, folder),
                () -> folder.writeText(OutputFolder.EXPLORER, explorer(positions)));
    }

    private String explorer(Positions inGraph) {
        Fit fit = shown.fit();
        return laysOut
                ? Explorer.html(shown, PagePlaces.moving(fit, () -> inGraph), Optional.empty())
                : Explorer.html(
                        shown,
                        PagePlaces.moving(fit),
                        Optional.of(PagePlaces.bySlot(inGraph, fit.network().slots())));
    }
}
