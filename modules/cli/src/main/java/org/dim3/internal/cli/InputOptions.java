package org.dim3.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dim3.core.DateOrder;
import org.dim3.core.Direction;
import org.dim3.core.InputException;
import org.dim3.core.IntervalEnds;
import org.dim3.core.Settings;
import org.dim3.internal.input.load.Input;
import org.dim3.internal.input.load.Inputs;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that say which files to read and how their times become snapshots. */
final class InputOptions {
    private static final Settings DEFAULTS = Settings.defaults();

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description =
                    "A timed edge list or a graph file (GEXF, GraphML, Gephi project, Excel), or one for each period.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--nodes", paramLabel = "FILE", description = "Node table: labels, attributes, nodes with no tie.")
    private @Nullable Path nodes;

    @Option(names = "--directed", description = "Ties have a direction. Default: what the file says.")
    private boolean directed;

    @Option(names = "--undirected", description = "Ties have no direction.")
    private boolean undirected;

    @Option(
            names = "--time-column",
            paramLabel = "NAME",
            description = "The column that holds the time, or two as start,end. Default: detected.")
    private String timeColumn = DEFAULTS.timeColumn();

    @Option(names = "--window", paramLabel = "SIZE", description = "Length of a snapshot, such as 5, 1d, 3mo or 1y.")
    private String window = DEFAULTS.window();

    @Option(names = "--snapshots", paramLabel = "N", description = "Cut time into N equal snapshots.")
    private int snapshots = DEFAULTS.snapshots();

    @Option(
            names = "--interval-ends",
            paramLabel = "RULE",
            completionCandidates = Ends.class,
            description = "Whether an interval includes its end: ${COMPLETION-CANDIDATES}.")
    private IntervalEnds intervalEnds = DEFAULTS.intervalEnds();

    @Option(
            names = "--date-order",
            paramLabel = "ORDER",
            completionCandidates = Orders.class,
            description = "How to read 01/02/2024: ${COMPLETION-CANDIDATES}.")
    private DateOrder dateOrder = DEFAULTS.dateOrder();

    @Option(
            names = "--min-weight",
            paramLabel = "W",
            description = "A pair whose summed weight in a snapshot is below W has no tie.")
    private double minWeight = DEFAULTS.minWeight();

    Settings settings() {
        if (directed && undirected) {
            throw new InputException("Give --directed or --undirected, not both.");
        }
        if (!window.isEmpty() && snapshots != 0) {
            throw new InputException("Give --window or --snapshots, not both.");
        }
        return DEFAULTS.withDirection(
                        directed ? Direction.DIRECTED : undirected ? Direction.UNDIRECTED : Direction.AUTO)
                .withTimeColumn(timeColumn)
                .withWindow(window)
                .withSnapshots(snapshots)
                .withIntervalEnds(intervalEnds)
                .withDateOrder(dateOrder)
                .withMinWeight(minWeight);
    }

    Input load(Settings settings) {
        return Inputs.load(files, nodes, settings);
    }

    /** Every file that is read. */
    List<Path> paths() {
        List<Path> paths = new ArrayList<>(files);
        if (nodes != null) {
            paths.add(nodes);
        }
        return paths;
    }

    static final class Ends extends Converters.Choices {
        Ends() {
            super(IntervalEnds.values());
        }
    }

    static final class Orders extends Converters.Choices {
        Orders() {
            super(DateOrder.values());
        }
    }
}
