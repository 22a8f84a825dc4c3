package org.dim3.internal.input.load;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dim3.core.InputException;
import org.dim3.core.Settings;
import org.dim3.internal.input.edgelist.EdgeList;
import org.dim3.internal.input.edgelist.Sheets;
import org.dim3.internal.input.rows.InputFile;
import org.dim3.internal.input.rows.Sheet;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.snapshots.Slicer;
import org.jspecify.annotations.Nullable;

/** Reads tables with DIM3's own reader, and graph files through Gephi's importers. */
public final class Inputs {
    private Inputs() {}

    /** Several files are parts of one network: with no time of their own, one for each period. */
    public static Input load(List<Path> paths, @Nullable Path nodeTable, Settings settings) {
        List<InputFile> tables = new ArrayList<>();
        List<InputFile> graphs = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Path path : paths) {
            InputFile file = InputFile.of(path);
            if (!seen.add(file.fullName())) {
                throw new InputException(file.name() + " is given twice.");
            }
            (Formats.graphFormat(file).isEmpty() ? tables : graphs).add(file);
        }
        if (paths.isEmpty()) {
            throw new InputException("No file was given.");
        }
        if (!tables.isEmpty() && !graphs.isEmpty()) {
            throw new InputException(graphs.get(0).name() + " is a graph file and "
                    + tables.get(0).name() + " is a table. Give files of one kind; a node table goes with --nodes.");
        }
        InputFile nodes = nodeTable == null ? null : InputFile.of(nodeTable);
        if (tables.isEmpty()) {
            return GraphFiles.load(graphs, nodes, settings);
        }
        Sheets sheets = new Sheets();
        tables.forEach(file -> sheets.add(sheets(file)));
        Network network = Slicer.slice(EdgeList.graph(sheets, nodes, settings), settings);
        // Reading again costs less than holding every row's text through the fit.
        return new Input(
                network,
                false,
                () -> EdgeListWorkspace.build(
                        EdgeList.withAttributes(sheets, nodes, settings),
                        settings,
                        tables.get(0).name()));
    }

    private static List<Sheet> sheets(InputFile file) {
        return Formats.isOldWorkbook(file) ? OldWorkbook.sheets(file) : Sheet.allIn(file, Sheets::isHeader);
    }
}
