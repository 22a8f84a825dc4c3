package org.dim3.internal.input.load;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.core.InputException;
import org.dim3.core.Progress;
import org.dim3.core.Settings;
import org.dim3.internal.input.edgelist.EdgeList;
import org.dim3.internal.input.edgelist.Sheets;
import org.dim3.internal.input.graphs.Formats;
import org.dim3.internal.input.rows.InputFile;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.snapshots.Slicer;
import org.dim3.internal.model.snapshots.TimeScale;
import org.dim3.internal.model.snapshots.TimedGraph;
import org.jspecify.annotations.Nullable;

/** Reads tables with DIM3's own reader, and graph files through Gephi's importers. */
public final class Inputs {
    private static final int SHOWN_TIES = 5;
    private static final int MOST_ROWS_EARLY = 2_000_000;

    private Inputs() {}

    /** Several files are parts of one network: with no time of their own, one for each period. */
    public static Input load(List<Path> paths, @Nullable Path nodeTable, Settings settings) {
        return load(paths, nodeTable, settings, false);
    }

    /** For a caller that will want the graph as well as the network. It may hold the rows until then. */
    public static Input loadForGraph(List<Path> paths, @Nullable Path nodeTable, Settings settings) {
        return load(paths, nodeTable, settings, true);
    }

    private static Input load(List<Path> paths, @Nullable Path nodeTable, Settings settings, boolean forGraph) {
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
        Sheets sheets = sheets(tables, settings);
        EdgeList list = EdgeList.read(sheets, nodes, settings);
        // Reading again costs less than holding every row's text through the fit. Numbers alone are small.
        Supplier<ListedGraph> listed = forGraph && !list.hasOtherColumns()
                ? listedEarly(list, settings)
                : () -> new ListedGraph(EdgeList.withAttributes(sheets, nodes, settings), settings);
        return new Input(
                        Slicer.slice(list.graph(), settings),
                        false,
                        list.plans(),
                        firstTies(list.graph()),
                        () -> EdgeListWorkspace.build(
                                listed.get(), tables.get(0).name()))
                .ofEdgeList(list.nodes(), listed);
    }

    /** A core is idle while a fit begins. A long list waits all the same, since its fit needs the memory. */
    private static Supplier<ListedGraph> listedEarly(EdgeList list, Settings settings) {
        Supplier<ListedGraph> listed = () -> new ListedGraph(list, settings);
        try (Workers workers = new Workers(1, Progress.NONE)) {
            return settings.threads() == 1 || list.graph().rowCount() > MOST_ROWS_EARLY
                    ? listed
                    : workers.begin(listed);
        }
    }

    static Sheets sheets(List<InputFile> tables, Settings settings) {
        Sheets sheets = new Sheets(settings);
        for (InputFile file : tables) {
            if (Formats.isOldWorkbook(file)) {
                sheets.add(OldWorkbook.sheets(file));
            } else {
                sheets.add(file);
            }
        }
        return sheets;
    }

    private static List<List<String>> firstTies(TimedGraph graph) {
        return IntStream.range(0, Math.min(SHOWN_TIES, graph.rowCount()))
                .mapToObj(row -> {
                    String start = graph.scale().text(graph.start(row));
                    String time = graph.start(row) == graph.end(row)
                            ? start
                            : start + " to " + graph.scale().text(graph.end(row));
                    return List.of(
                            graph.ids().get(graph.source(row)),
                            graph.ids().get(graph.target(row)),
                            graph.isTimed(row) ? time : "",
                            Double.isNaN(graph.weight(row)) ? "" : TimeScale.NUMBERS.text(graph.weight(row)));
                })
                .collect(Collectors.toList());
    }
}
