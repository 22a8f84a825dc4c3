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
import org.dim3.internal.input.workspace.Zones;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.snapshots.Slicer;
import org.dim3.internal.model.snapshots.TimeScale;
import org.dim3.internal.model.snapshots.TimedGraph;
import org.dim3.internal.model.snapshots.Words;
import org.jspecify.annotations.Nullable;

/** Reads tables with DIM3's own reader, and graph files through Gephi's importers. */
public final class Inputs {
    private static final int SHOWN_TIES = 5;
    private static final int MOST_ROWS_EARLY = 2_000_000;

    private Inputs() {}

    /** Several files are parts of one network: with no time of their own, one for each period. None is read later. */
    public static Input load(List<Path> paths, @Nullable Path nodeTable, Settings settings) {
        return load(paths, nodeTable, settings, true);
    }

    /** Quicker and smaller, for a caller that will not want the graph: an edge list's other columns are not kept. */
    public static Input loadNetwork(List<Path> paths, @Nullable Path nodeTable, Settings settings) {
        return load(paths, nodeTable, settings, false);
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
            return GraphFiles.load(graphs, nodes, settings).readFrom(graphs, nodes);
        }
        Sheets sheets = sheets(tables, settings);
        EdgeList list =
                forGraph ? EdgeList.withAttributes(sheets, nodes, settings) : EdgeList.read(sheets, nodes, settings);
        Supplier<ListedGraph> listed = forGraph ? listedEarly(list, settings) : () -> new ListedGraph(list, settings);
        Network network = requireTies(Slicer.slice(list.graph(), settings), tables.get(0));
        return new Input(
                        withAttributes(network, list),
                        kept -> withAttributes(Slicer.slice(list.graph(), settings, kept), list),
                        false,
                        list.plans(),
                        firstTies(list.graph()),
                        // Gephi 0.11 cannot reopen a project that has timestamps.
                        () -> EdgeListWorkspace.build(
                                listed.get(), tables.get(0).name(), Zones.areJavaTime()))
                .ofEdgeList(listed)
                .readFrom(tables, nodes);
    }

    private static Network withAttributes(Network network, EdgeList list) {
        return network.withAttributes(list.nodes().attributesOf(network));
    }

    static Network requireTies(Network network, InputFile file) {
        if (network.ties().size() + network.hostileTieCount() == 0) {
            long loops = network.provenance().selfLoops();
            throw new InputException((file.name() + " gives no ties. "
                            + (loops > 0 ? "Left out " + Words.count(loops, "self loop") + ". " : "")
                            + String.join(" ", network.provenance().warnings()))
                    .strip());
        }
        return network;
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
        tables.forEach(sheets::add);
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
