package org.dim3.internal.input.edgelist;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.dim3.core.Direction;
import org.dim3.core.InputException;
import org.dim3.internal.input.cells.Cells;
import org.dim3.internal.input.cells.HeaderNames;
import org.dim3.internal.input.cells.TimeColumns;
import org.dim3.internal.input.cells.TimeRequest;
import org.dim3.internal.input.cells.Weights;
import org.dim3.internal.input.rows.Sample;
import org.dim3.internal.input.rows.Sheet;
import org.dim3.internal.model.snapshots.IntList;
import org.dim3.internal.model.snapshots.Limits;
import org.dim3.internal.model.snapshots.TimedGraph;
import org.dim3.internal.model.snapshots.Words;
import org.jspecify.annotations.Nullable;

/** The rows of one or more edge lists, by column, before it is known which column is the time. */
final class EdgeRows {
    final IntList sources = new IntList();
    final IntList targets = new IntList();
    final BitSet undirected = new BitSet();
    /** Where each sheet's rows end. */
    final IntList sheetEnds = new IntList();
    /** The text of the other columns, if it is being kept. */
    final Map<String, List<String>> attributes = new LinkedHashMap<>();

    /** The first sheet's columns, apart from its nodes and weight. */
    List<String> names = List.of();

    TimeColumns times;

    @Nullable
    Cells weights;

    private final Map<String, Direction> directions = new HashMap<>();
    private final TimedGraph graph;
    private final TimeRequest request;
    private final boolean keepAttributes;

    EdgeRows(TimedGraph graph, TimeRequest request, boolean keepAttributes) {
        this.graph = graph;
        this.request = request;
        this.keepAttributes = keepAttributes;
        times = new TimeColumns(names, Set.of(), request, false);
    }

    void read(Sheet sheet) {
        try (Sample sample = sheet.open()) {
            EdgeLayout layout = EdgeLayout.of(sample, sheet.name(), request, graph::warn);
            List<String> all = layout.table.names();
            List<String> others = new ArrayList<>(all);
            others.removeAll(List.of(all.get(layout.source), all.get(layout.target)));
            int weight = request.positionsIn(all).contains(HeaderNames.weight(all)) ? -1 : HeaderNames.weight(all);
            if (weight >= 0) {
                others.remove(all.get(weight));
                startWeights(all.get(weight));
            }
            if (sheetEnds.size() == 0) {
                names = others;
                times = new TimeColumns(names, Set.of(), request, false);
            } else if (!timeKeys(others).equals(timeKeys(names))) {
                throw new InputException(sheet.name() + " has the columns " + Words.quoteAll(all)
                        + ", whose time is not" + " where the first file has it. Give all files the same header.");
            }
            readRows(layout, weight, others);
            layout.table.explain("no source or no target", graph::warn);
            sheetEnds.add(sources.size());
        } catch (IOException e) {
            throw sheet.file().unreadable(e);
        }
    }

    private void startWeights(String name) {
        if (weights == null) {
            weights = Weights.newColumn(name);
            for (int row = 0; row < sources.size(); row++) {
                weights.add("", () -> "");
            }
        }
    }

    private Set<String> timeKeys(List<String> columns) {
        return (request.isAutomatic()
                        ? columns.stream().filter(HeaderNames::suggestsTime)
                        : request.positionsIn(columns).stream().map(columns::get))
                .map(HeaderNames::key)
                .collect(Collectors.toSet());
    }

    private void readRows(EdgeLayout layout, int weight, List<String> others) throws IOException {
        EdgeTable table = layout.table;
        Supplier<String> place = table::place;
        int type = HeaderNames.find(table.names(), "type");
        Cells[] timeCells = times.wanted().values().toArray(new Cells[0]);
        int[] timeAt = times.wanted().keySet().stream()
                .mapToInt(name -> HeaderNames.find(table.names(), name))
                .toArray();
        for (String[] row = table.next(); row != null; row = table.next()) {
            if (type >= 0 && direction(row[type]) == Direction.UNDIRECTED) {
                undirected.set(sources.size());
            }
            for (int column = 0; column < timeAt.length; column++) {
                timeCells[column].add(timeAt[column] < 0 ? "" : row[timeAt[column]], place);
            }
            if (weights != null) {
                weights.add(weight < 0 ? "" : row[weight], place);
            }
            if (keepAttributes) {
                keep(row, table, others, type);
            }
            sources.add(graph.node(row[layout.source]));
            targets.add(graph.node(row[layout.target]));
        }
    }

    /** What a Type says about direction. It may instead be a kind of tie, such as "friend". */
    private Direction direction(String type) {
        Direction known = directions.get(type);
        if (known == null) {
            String key = HeaderNames.key(type);
            known = key.equals("undirected") || key.equals("mutual")
                    ? Direction.UNDIRECTED
                    : key.equals("directed") ? Direction.DIRECTED : Direction.AUTO;
            directions.put(type, known);
        }
        return known;
    }

    /** A misspelt Type would quietly make an undirected graph a mixed one. */
    void warnOfOddTypes() {
        if (directions.containsValue(Direction.UNDIRECTED) && directions.containsValue(Direction.AUTO)) {
            Set<String> odd = new TreeSet<>(directions.keySet());
            odd.removeIf(type -> directions.get(type) != Direction.AUTO);
            graph.warn(
                    "Rows with the Type " + Words.quoteAll(odd)
                            + " were read as directed, beside undirected ones. If no tie has a direction, pass --undirected (in Gephi: Direction).");
        }
    }

    private void keep(String[] row, EdgeTable table, List<String> others, int type) {
        Limits.requireRoomForText(sources.size(), others.size());
        for (int column = 0; column < row.length; column++) {
            String name = table.names().get(column);
            boolean direction = column == type && direction(row[column]) != Direction.AUTO;
            if (!row[column].isEmpty() && !direction && !table.isUnnamed(column) && others.contains(name)) {
                List<String> values = attributes.computeIfAbsent(name, key -> new ArrayList<>());
                while (values.size() < sources.size()) {
                    values.add("");
                }
                values.add(row[column].intern());
            }
        }
    }
}
