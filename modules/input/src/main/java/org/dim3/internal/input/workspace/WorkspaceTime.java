package org.dim3.internal.input.workspace;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dim3.core.DateOrder;
import org.dim3.core.Settings;
import org.dim3.internal.input.cells.HeaderNames;
import org.dim3.internal.input.cells.NodeTimes;
import org.dim3.internal.input.cells.RowTimes;
import org.dim3.internal.input.cells.TimeRequest;
import org.dim3.internal.input.cells.Weights;
import org.dim3.internal.model.snapshots.DoubleList;
import org.dim3.internal.model.snapshots.TimeScale;
import org.dim3.internal.model.snapshots.TimedGraph;
import org.dim3.internal.model.snapshots.Words;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.TimeFormat;
import org.jspecify.annotations.Nullable;

/**
 * Decides where a workspace's time is, and fills a timed graph. A column that the user names comes first, then Gephi's
 * own timesets and dynamic weights, then a column that is named like a time, and last the edges' dynamic attributes.
 */
final class WorkspaceTime {
    private final GraphModel model;
    private final GraphCopy copy;
    private final TimeRequest request;
    private final TimedGraph graph;
    private @Nullable TimeScale scale;
    private String origin = "";

    private WorkspaceTime(GraphModel model, GraphCopy copy, TimeRequest request, TimedGraph graph) {
        this.model = model;
        this.copy = copy;
        this.request = request;
        this.graph = graph;
    }

    static void fill(TimedGraph graph, GraphModel model, GraphCopy copy, Settings settings) {
        TimeRequest request = new TimeRequest(settings);
        List<String> names = Stream.concat(copy.edgeColumns.names().stream(), copy.nodeColumns.names().stream())
                .distinct()
                .collect(Collectors.toList());
        boolean found = copy.edgeColumns.isNamed() || copy.nodeColumns.isNamed() || request.isTimeset();
        if (request.namesColumns() && !found) {
            throw request.notFoundAmong(names);
        }
        WorkspaceTime time = new WorkspaceTime(model, copy, request, graph);
        for (int node = 0; node < copy.ids.length; node++) {
            graph.setLabel(graph.node(copy.ids[node]), copy.labels[node]);
        }
        time.addNodeTimes(time.addEdges(settings.dateOrder()));
        graph.kinds().choose(copy.kindOrigin, settings, graph::warn);
        graph.setTime(time.scale == null ? TimeScale.NUMBERS : time.scale, time.origin);
        names.removeIf(name -> !HeaderNames.suggestsTime(name));
        if (time.scale == null && request.isAutomatic() && !names.isEmpty()) {
            graph.warn("No time was used. If it is in " + Words.quoteAll(names) + ", name that column with "
                    + Words.TIME_COLUMN + "; a comma after the name makes it a start with no end.");
        }
    }

    /** Returns the order of day and month, if the edges settled it. */
    private DateOrder addEdges(DateOrder asked) {
        if (copy.edgesTimed && !copy.edgeColumns.isNamed() && !request.isNone()) {
            addEdgesWithOwnTime();
            return asked;
        }
        RowTimes times = copy.edgeColumns.parse(copy::edgePlace).choose(asked, graph::warn);
        if (times != null
                && copy.nodesTimed
                && !copy.edgeColumns.isNamed()
                && !times.scale().agreesWith(ownScale())) {
            graph.warn("The edges' " + Words.quoteAll(times.names()) + " is not the same kind of time as the nodes'"
                    + " timeline, and was not used. To use it instead, name it with " + Words.TIME_COLUMN + ".");
            times = null;
        }
        if (times != null) {
            scale = times.scale();
            origin = "Time comes from " + times.origin() + " of the edges.";
            addEdges(times::spells, times::isUnread);
            if (times.excludesEnds()) {
                graph.excludeEnds();
            }
            warnIfMerged(times);
            return times.dateOrder();
        }
        if (request.isAutomatic() && TimeValues.anyFinite(copy.attributeSpells)) {
            scale = ownScale();
            origin = "Time comes from the edges' dynamic attributes.";
            addEdges(edge -> copy.attributeSpells[edge], edge -> false);
        } else {
            addEdges(edge -> TimeValues.NONE, edge -> false);
        }
        return asked;
    }

    private void addEdgesWithOwnTime() {
        scale = ownScale();
        origin = TimeValues.anyFinite(copy.edgeSpells)
                ? "Time comes from the timeline."
                : "Time comes from the edges' dynamic weights.";
        for (int edge = 0; edge < copy.sources.length; edge++) {
            int source = copy.sources[edge];
            int target = copy.targets[edge];
            boolean undirected = copy.undirected.get(edge);
            int first = graph.rowCount();
            double[] values = copy.weightValues[edge];
            if (copy.dynamicWeights || values.length > 0) {
                graph.addEdge(source, target, undirected, copy.edgeSpells[edge], copy.weightSpells[edge], values);
            } else {
                graph.addEdge(source, target, undirected, copy.edgeSpells[edge], copy.weights[edge]);
            }
            graph.kinds().set(first, graph.rowCount(), copy.kinds[edge]);
        }
    }

    /** The weights' own times mean nothing beside these, so a changing weight counts as its sum. */
    private void addEdges(IntFunction<double[]> spells, IntPredicate setAside) {
        for (int edge = 0; edge < copy.sources.length; edge++) {
            if (setAside.test(edge)) {
                continue;
            }
            double[] values = copy.weightValues[edge];
            int first = graph.rowCount();
            for (double weight : values.length > 0 ? Weights.sumsBySign(values) : new double[] {copy.weights[edge]}) {
                graph.addEdge(
                        copy.sources[edge], copy.targets[edge], copy.undirected.get(edge), spells.apply(edge), weight);
            }
            graph.kinds().set(first, graph.rowCount(), copy.kinds[edge]);
        }
    }

    private void addNodeTimes(DateOrder order) {
        IntFunction<double[]> spells = node -> TimeValues.NONE;
        if (copy.nodesTimed && !copy.nodeColumns.isNamed()) {
            if (!request.isNone() && !copy.edgeColumns.isNamed()) {
                origin = scale == null ? "Time comes from the nodes' timeline." : origin;
                scale = scale == null ? ownScale() : scale;
                spells = node -> copy.nodeSpells[node];
            }
        } else {
            RowTimes times = NodeTimes.choose(copy.nodeColumns.parse(copy::nodePlace), scale, order, graph::warn);
            if (times != null) {
                origin += " Nodes take their time from " + times.origin() + ".";
                scale = scale == null ? times.scale() : scale;
                spells = times::spells;
            }
        }
        for (int node = 0; node < copy.ids.length; node++) {
            graph.addPresence(node, spells.apply(node));
        }
    }

    private TimeScale ownScale() {
        if (model.getTimeFormat() != TimeFormat.DOUBLE) {
            return TimeScale.dates(Zones.of(model));
        }
        DoubleList times = new DoubleList();
        for (double[][] spells : List.of(copy.nodeSpells, copy.edgeSpells, copy.weightSpells, copy.attributeSpells)) {
            for (double[] ofOne : spells) {
                for (double time : ofOne) {
                    times.add(time);
                }
            }
        }
        return TimeScale.ofUnconverted(times);
    }

    /** Gephi's spreadsheet import leaves one edge for each pair, with the last row's time and the sum of the weights. */
    private void warnIfMerged(RowTimes times) {
        long heavy = Arrays.stream(copy.weights).filter(weight -> weight > 1).count();
        Set<Long> pairs = new HashSet<>();
        boolean varied = false;
        for (int edge = 0; heavy > 0 && edge < copy.sources.length; edge++) {
            if (!pairs.add((long) copy.sources[edge] * copy.ids.length + copy.targets[edge])
                    || times.spells(edge).length > 2) {
                return;
            }
            varied |= !Arrays.equals(times.spells(edge), times.spells(0));
        }
        if (varied) {
            graph.warn("No pair of nodes has more than one time, and the weight is above 1 on "
                    + Words.count(heavy, "edge")
                    + ". Gephi's spreadsheet import merges a pair's rows and keeps only the last time. If that"
                    + " happened here, import the file with DIM3's own import command, or choose \"Don't merge\".");
        }
    }
}
