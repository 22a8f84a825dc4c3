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
import org.jspecify.annotations.Nullable;

/** Writes all of a fit's files, side by side where one does not need another. */
final class FitFiles {
    private final Input input;
    private final Presentation shown;
    private final boolean laysOut;
    private final OutputFolder folder;
    private @Nullable GraphFile graph;
    private Optional<String> noGraph = Optional.empty();

    FitFiles(Input input, Presentation shown, boolean newLayout, OutputFolder folder) {
        this.input = input;
        this.shown = shown;
        laysOut = newLayout || !input.hasPositions();
        this.folder = folder;
    }

    /** Returns why Gephi cannot hold the graph, if so. That must not cost the user a finished fit. */
    Optional<String> write(Progress progress) {
        Fit fit = shown.fit();
        try (Workers workers = new Workers(fit.settings().threads(), progress)) {
            progress.report("Writing the tables and the report", 0);
            workers.checkCancelled();
            workers.runAll(
                    this::prepareGraph,
                    () -> ResultTables.write(shown, folder, workers),
                    () -> folder.writeText(OutputFolder.REPORT, Report.html(shown)));
            progress.report("Writing the graph", 0.5);
            GraphFile prepared = graph;
            if (prepared == null) {
                folder.writeText(OutputFolder.EXPLORER, Explorer.html(shown, PagePlaces.moving(fit), Optional.empty()));
            } else {
                Positions positions = prepared.positions();
                workers.checkCancelled();
                workers.runAll(
                        () -> prepared.write(folder),
                        () -> Drawing.write(fit.network(), positions::x, positions::y, folder),
                        () -> folder.writeText(OutputFolder.EXPLORER, explorer(positions)));
            }
        }
        return noGraph;
    }

    private void prepareGraph() {
        try {
            graph = GraphFile.of(input, shown);
        } catch (InputException e) {
            noGraph = Optional.of(String.valueOf(e.getMessage()));
            return;
        }
        if (laysOut) {
            graph.layOut();
        }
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
