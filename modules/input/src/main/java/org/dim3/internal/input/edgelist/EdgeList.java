package org.dim3.internal.input.edgelist;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dim3.core.DateOrder;
import org.dim3.core.Direction;
import org.dim3.core.InputException;
import org.dim3.core.Settings;
import org.dim3.internal.input.cells.HeaderNames;
import org.dim3.internal.input.cells.NodeTimes;
import org.dim3.internal.input.cells.RowTimes;
import org.dim3.internal.input.cells.TimeColumns;
import org.dim3.internal.input.cells.TimeRequest;
import org.dim3.internal.input.cells.Weights;
import org.dim3.internal.input.plan.Columns;
import org.dim3.internal.input.plan.TablePlan;
import org.dim3.internal.input.rows.InputFile;
import org.dim3.internal.model.snapshots.IntList;
import org.dim3.internal.model.snapshots.TimeScale;
import org.dim3.internal.model.snapshots.TimedGraph;
import org.dim3.internal.model.snapshots.Words;
import org.jspecify.annotations.Nullable;

/** A graph read from timed edge lists, and perhaps a node table. Every row is kept. */
public final class EdgeList {
    private static final double[] NO_TIME = {};

    private final TimedGraph graph;
    private final List<TablePlan> plans;
    private final TimeRequest request;
    private final NodeTable nodes;
    private final Map<String, List<String>> attributes;
    /** The table row behind each of the graph's rows, if attributes are kept. */
    private final IntList origins = new IntList();

    private @Nullable TimeScale scale;
    private String origin = "";

    private EdgeList(Sheets sheets, @Nullable InputFile nodeFile, Settings settings, boolean keepAttributes) {
        sheets.requireEdges();
        List<String> warnings = new ArrayList<>(sheets.warnings);
        EdgeRows rows = new EdgeRows(sheets.edges, settings, keepAttributes);
        nodes = nodeFile == null
                ? sheets.nodeTable(rows.cells.ids(), warnings::add)
                : NodeTable.read(nodeFile, rows.cells.ids(), warnings::add);
        Columns columns = rows.firstColumns();
        RowEnds ends = new RowEnds(rows, nodes.ids(), settings, warnings::add);
        graph = ends.graph;
        rows.warnOfOddTypes();
        rows.warnings.forEach(graph::warn);
        warnings.forEach(graph::warn);
        plans = rows.plans;
        request = columns.time();
        attributes = rows.attributes;
        List<String> names = columns.others();
        if (rows.sources.size() == 0) {
            throw new InputException(sheets.edges.get(0).name() + " has no rows with a source and a target.");
        }
        TimeColumns nodeColumns = nodes.timeColumns(request.forNodes(names), true);
        if (request.namesColumns() && !rows.times.isNamed() && !nodeColumns.isNamed()) {
            throw request.notFoundAmong(Stream.concat(names.stream(), nodes.columns().keySet().stream())
                    .collect(Collectors.toList()));
        }
        DateOrder order = addEdges(rows, ends, sheets, settings);
        ends.explain(graph::warn);
        graph.kinds()
                .choose(
                        columns.kind() < 0
                                ? "the files"
                                : "the column " + Words.quote(columns.names().get(columns.kind())),
                        settings,
                        graph::warn);
        boolean stated =
                settings.direction() != Direction.AUTO || rows.typeGivesDirection() || columns.statesDirection();
        if (!stated) {
            graph.detectDirection();
        }
        OddIds.explain(graph.ids(), graph::warn);
        nodes.compare(graph.ids(), graph::warn);
        addNodes(NodeTimes.choose(nodeColumns, scale, order, graph::warn));
        graph.setTime(scale == null ? TimeScale.NUMBERS : scale, origin);
        if (scale == null && request.isAutomatic() && !names.stream().allMatch(EdgeList::isPlainlyNotTime)) {
            graph.warn("No time was found. If one of " + Words.quoteAll(names) + " is the time, name it with "
                    + Words.TIME_COLUMN + ".");
        }
    }

    /** Reads only what a network needs. */
    public static EdgeList read(Sheets sheets, @Nullable InputFile nodeFile, Settings settings) {
        return new EdgeList(sheets, nodeFile, settings, false);
    }

    /** Also keeps the other columns, for a workspace. */
    public static EdgeList withAttributes(Sheets sheets, @Nullable InputFile nodeFile, Settings settings) {
        return new EdgeList(sheets, nodeFile, settings, true);
    }

    private static boolean isPlainlyNotTime(String column) {
        return HeaderNames.key(column).matches("id|label|type|kind|timeset|column[0-9]+");
    }

    /** Returns the order of day and month, if the edges settled it. */
    private DateOrder addEdges(EdgeRows rows, RowEnds ends, Sheets sheets, Settings settings) {
        DateOrder asked = settings.dateOrder();
        RowTimes times = rows.times.choose(asked, graph::warn);
        DateOrder order = times == null ? asked : times.dateOrder();
        Weights weights = rows.weights == null
                ? null
                : Weights.of(rows.weights, rows.firstColumns().isWeightChosen(), order, graph::warn);
        for (int sheet = 0; sheet < plans.size(); sheet++) {
            plans.get(sheet).finish(rows.columns.get(sheet), times, weights != null, rows.typeGivesDirection());
        }
        if (times != null) {
            rows.firstColumns()
                    .doubtOfTime()
                    .filter(question -> !isOrdered(times, rows))
                    .ifPresent(question -> {
                        throw question;
                    });
            if (times.excludesEnds()) {
                graph.excludeEnds();
            }
        }
        RowTimes weightTimes = weights == null ? null : weights.times();
        RowTimes main = times != null || request.isNone() ? times : weightTimes;
        FilePeriods periods = null;
        if (main != null) {
            scale = main.scale();
            origin = "Time comes from " + main.origin() + ".";
            main.names().forEach(attributes::remove);

        } else if (sheets.edges.size() > 1 && request.isAutomatic()) {
            List<String> names = sheets.edges.stream()
                    .map(sheet -> sheet.title().isEmpty()
                            ? sheet.file().fullName()
                            : sheet.file().fullName() + "/" + sheet.title())
                    .collect(Collectors.toList());
            periods = FilePeriods.of(names, asked, graph::warn);
            scale = periods.scale();
            origin = periods.description();
        }
        if (times != null && weightTimes != null && !times.scale().agreesWith(weightTimes.scale())) {
            throw new InputException(
                    "One of " + Words.quoteAll(times.names()) + " and " + Words.quoteAll(weightTimes.names())
                            + " has dates and the other has numbers. Write both one way.");
        }
        rows.columns.stream()
                .map(own -> own.passedOver(main == null ? List.of() : main.names()))
                .filter(line -> !line.isEmpty())
                .distinct()
                .forEach(graph::warn);
        if (times != null && !rows.removals.isEmpty()) {
            addChanges(
                    rows,
                    ends,
                    Removals.spells(rows, times, settings.direction() == Direction.UNDIRECTED, graph::warn),
                    weights);
        } else {
            addRows(rows, ends, times, periods, weights);
        }
        return order;
    }

    private void addChanges(EdgeRows rows, RowEnds ends, double[][] spells, @Nullable Weights weights) {
        graph.excludeEnds();
        for (int row = 0; row < spells.length; row++) {
            if (spells[row].length > 0) {
                addEdges(rows, ends, row, spells[row], weights);
            }
        }
    }

    private void addRows(
            EdgeRows rows,
            RowEnds ends,
            @Nullable RowTimes times,
            @Nullable FilePeriods periods,
            @Nullable Weights weights) {
        if (!rows.removals.isEmpty()) {
            throw new InputException(
                    "Some rows remove a tie, but no column says when. Name it with " + Words.TIME_COLUMN + ".");
        }
        long untimed = 0;
        for (int sheet = 0; sheet < plans.size(); sheet++) {
            int first = sheet == 0 ? 0 : rows.sheetEnds.get(sheet - 1);
            int end = rows.sheetEnds.get(sheet);
            double[] period = periods != null
                    ? new double[] {periods.time(sheet), periods.time(sheet)}
                    : times != null && plans.size() > 1 ? onlyTime(times, first, end) : NO_TIME;
            for (int row = first; row < end; row++) {
                double[] own = times == null ? NO_TIME : times.spells(row);
                if (times != null && own.length == 0 && times.isUnread(row)) {
                    continue;
                }
                int before = graph.rowCount();
                addEdges(rows, ends, row, own.length > 0 ? own : period, weights);
                untimed += graph.rowCount() == before || graph.isTimed(graph.rowCount() - 1) ? 0 : 1;
            }
        }
        if (scale != null && untimed > 0) {
            graph.warn("Found " + Words.count(untimed, "row") + " with no time. Such a tie holds whenever both its"
                    + " nodes are present.");
        }
    }

    /** Whether the times never fall, and tell several files apart. */
    private static boolean isOrdered(RowTimes times, EdgeRows rows) {
        double previous = Double.NEGATIVE_INFINITY;
        int rises = 0;
        for (int row = 0; row < rows.sources.size(); row++) {
            double[] spells = times.spells(row);
            if (spells.length > 0 && spells[0] != previous) {
                if (spells[0] < previous && row < rows.sheetEnds.get(0)) {
                    return false;
                }
                previous = spells[0];
                rises++;
            }
        }
        return rises > 1 || rows.sheetEnds.size() == 1;
    }

    /** The time that all of a file's timed rows share, if they do: it is the time of its other rows too. */
    private static double[] onlyTime(RowTimes times, int first, int end) {
        double[] only = NO_TIME;
        for (int row = first; row < end; row++) {
            double[] spells = times.spells(row);
            if (only.length == 0) {
                only = spells;
            } else if (spells.length > 0 && !Arrays.equals(spells, only)) {
                return NO_TIME;
            }
        }
        return only;
    }

    private void addEdges(EdgeRows rows, RowEnds ends, int row, double[] spells, @Nullable Weights weights) {
        int first = graph.rowCount();
        boolean undirected = rows.undirected.get(row);
        DoubleUnaryOperator signed =
                rows.hostile.get(row) ? weight -> -Math.abs(weight) : DoubleUnaryOperator.identity();
        RowTimes weightTimes = weights == null ? null : weights.times();
        double[] weightSpells = weightTimes == null ? NO_TIME : weightTimes.spells(row);
        ends.forEach(row, (source, target) -> {
            if (weights == null || weightSpells.length == 0) {
                graph.addEdge(
                        source,
                        target,
                        undirected,
                        spells,
                        signed.applyAsDouble(weights == null ? 1 : weights.single(row)));
                return;
            }
            double[] listed = Arrays.stream(weights.listed(row)).map(signed).toArray();
            if (request.isNone()) {
                Arrays.stream(Weights.sumsBySign(listed))
                        .forEach(sum -> graph.addEdge(source, target, undirected, NO_TIME, sum));
            } else {
                graph.addEdge(source, target, undirected, spells, weightSpells, listed);
            }
        });
        graph.kinds().set(first, graph.rowCount(), rows.kind(row));
        while (!attributes.isEmpty() && origins.size() < graph.rowCount()) {
            origins.add(row);
        }
    }

    private void addNodes(@Nullable RowTimes times) {
        for (int row = 0; row < nodes.ids().size(); row++) {
            int node = graph.node(nodes.ids().get(row));
            nodes.label(nodes.ids().get(row)).ifPresent(label -> graph.setLabel(node, label));
            graph.addPresence(node, times == null ? NO_TIME : times.spells(row));
        }
        if (times != null) {
            scale = scale == null ? times.scale() : scale;
            origin += " Nodes take their time from " + times.origin() + ".";
            times.names().forEach(nodes.columns()::remove);
        }
        nodes.findChanges(times, scale, graph::warn);
    }

    public TimedGraph graph() {
        return graph;
    }

    /** How each edge list was read. */
    public List<TablePlan> plans() {
        return plans;
    }

    /** The node table, without the columns that became the nodes' time. */
    public NodeTable nodes() {
        return nodes;
    }

    /** The names of the edge list's other columns. */
    public Set<String> attributeNames() {
        return attributes.keySet();
    }

    /** The text in one of those columns behind one of the graph's rows; may be empty. */
    public String attribute(String name, int row) {
        List<String> values = attributes.getOrDefault(name, List.of());
        return origins.get(row) < values.size() ? values.get(origins.get(row)) : "";
    }
}
