package org.dim3.internal.input.edgelist;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.core.Direction;
import org.dim3.core.InputException;
import org.dim3.core.Settings;
import org.dim3.internal.input.cells.Cells;
import org.dim3.internal.input.cells.HeaderNames;
import org.dim3.internal.input.cells.Polarity;
import org.dim3.internal.input.cells.TimeColumns;
import org.dim3.internal.input.cells.TimeRequest;
import org.dim3.internal.input.cells.Weights;
import org.dim3.internal.input.layout.Layouts;
import org.dim3.internal.input.layout.TieTable;
import org.dim3.internal.input.plan.Columns;
import org.dim3.internal.input.plan.TablePlan;
import org.dim3.internal.input.rows.RowsAhead;
import org.dim3.internal.input.rows.Sample;
import org.dim3.internal.input.rows.Sheet;
import org.dim3.internal.model.snapshots.IntList;
import org.dim3.internal.model.snapshots.Limits;
import org.dim3.internal.model.snapshots.TimedGraph;
import org.dim3.internal.model.snapshots.Words;
import org.jspecify.annotations.Nullable;

/** The rows of one or more edge lists, by column, before it is known which column is the time. */
final class EdgeRows {
    /** Numbers the cells that name nodes. It has no rows yet. */
    final TimedGraph cells = TimedGraph.ofEdgeList();

    final List<String> warnings = new ArrayList<>();
    final BitSet hostile = new BitSet();
    final BitSet removals = new BitSet();
    final IntList sources = new IntList();
    final IntList targets = new IntList();
    final BitSet undirected = new BitSet();
    /** The nodes that a file declares by their number, whether or not they have ties. */
    final BitSet declaredSources = new BitSet();

    final BitSet declaredTargets = new BitSet();
    /** Where each sheet's rows end. */
    final IntList sheetEnds = new IntList();
    /** The text of the other columns, if it is being kept. */
    final Map<String, List<String>> attributes = new LinkedHashMap<>();
    /** One of each for every sheet. */
    final List<Columns> columns = new ArrayList<>();

    final List<TablePlan> plans = new ArrayList<>();
    TimeColumns times;

    @Nullable
    Cells weights;

    private final Map<String, Direction> directions = new HashMap<>();

    /** The ends of the last few rows, which are quicker to number together. */
    private final String[] waiting = new String[64];

    private int waitingCount;
    private final Settings settings;
    private final boolean keepAttributes;
    private final Map<String, Polarity> polarities = new HashMap<>();
    /** It stays empty while no row has a kind. */
    private final List<String> kinds = new ArrayList<>();

    private final Map<String, String> kindNames = new HashMap<>();

    EdgeRows(List<Sheet> sheets, Settings settings, boolean keepAttributes) {
        this.settings = settings;
        this.keepAttributes = keepAttributes;
        times = new TimeColumns(List.of(), Set.of(), new TimeRequest(settings), false);
        for (Sheet sheet : sheets) {
            try (Sample sample = sheet.open()) {
                read(Layouts.of(sheet, sample, settings), sheet.name());
            } catch (IOException e) {
                throw sheet.file().unreadable(e);
            }
        }
    }

    Columns firstColumns() {
        return columns.get(0);
    }

    /** The cells on one side of any row, with the nodes that the file declares for that side. */
    BitSet cellsOf(boolean source) {
        BitSet side = (BitSet) (source ? declaredSources : declaredTargets).clone();
        for (int row = 0; row < sources.size(); row++) {
            side.set((source ? sources : targets).get(row));
        }
        return side;
    }

    /** Empty if the row has none. */
    String kind(int row) {
        return row < kinds.size() ? kinds.get(row) : "";
    }

    private void read(TieTable layout, String name) throws IOException {
        Columns chosen = new Columns(layout, settings, name, warnings::add);
        if (columns.isEmpty()) {
            times = new TimeColumns(chosen.timeCandidates(), Set.of(), chosen.time(), false);
        } else if (!timeKeys(chosen).equals(timeKeys(firstColumns()))) {
            throw new InputException(name + " has the columns " + Words.quoteAll(chosen.names()) + ", whose time is not"
                    + " where the first file has it. Give all files the same header.");
        }
        columns.add(chosen);
        TablePlan plan = new TablePlan(name, layout);
        plan.setNodesAndWeight(chosen);
        plans.add(plan);
        if (chosen.weight() >= 0 && weights == null) {
            weights = Weights.newColumn(chosen.names().get(chosen.weight()));
            for (int row = 0; row < sources.size(); row++) {
                weights.add("", () -> "");
            }
        }
        int first = sources.size();
        try (RowsAhead ahead = settings.threads() == 1 ? null : new RowsAhead(layout.rows)) {
            EdgeTable table = new EdgeTable(
                    ahead == null ? layout.rows : ahead,
                    name,
                    layout.isHeaded() ? layout.header : chosen.names(),
                    chosen.source(),
                    chosen.target());
            readRows(table, chosen);
            table.explain("no source or no target", warnings::add);
        }
        if (sources.size() == first && !layout.data.isEmpty()) {
            throw new InputException(name + " has no rows with a source and a target.");
        }
        undirected.set(first, layout.isUndirected() || chosen.isTogether() ? sources.size() : first);
        IntStream.rangeClosed(1, layout.declaredSources())
                .forEach(id -> declaredSources.set(cells.node(Integer.toString(id))));
        IntStream.rangeClosed(1, layout.declaredTargets())
                .forEach(id -> declaredTargets.set(cells.node(Integer.toString(id))));
        sheetEnds.add(sources.size());
    }

    private static Set<String> timeKeys(Columns columns) {
        List<String> names = columns.timeCandidates();
        return (columns.time().isAutomatic()
                        ? names.stream().filter(HeaderNames::suggestsTime)
                        : columns.time().positionsIn(names).stream().map(names::get))
                .map(HeaderNames::key)
                .collect(Collectors.toSet());
    }

    private void readRows(EdgeTable table, Columns chosen) throws IOException {
        Supplier<String> place = table::place;
        Set<String> others = new HashSet<>(chosen.others());
        int type = HeaderNames.find(table.names(), "type");
        int weight = chosen.weight();
        Cells[] timeCells = times.wanted().values().toArray(new Cells[0]);
        int[] timeAt = times.wanted().keySet().stream()
                .mapToInt(name -> HeaderNames.find(table.names(), name))
                .toArray();
        for (String[] row = table.next(); row != null; row = table.next()) {
            if (type >= 0 && direction(row[type]) == Direction.UNDIRECTED) {
                undirected.set(rowCount());
            }
            for (int column = 0; column < timeAt.length; column++) {
                timeCells[column].add(timeAt[column] < 0 ? "" : row[timeAt[column]], place);
            }
            if (weights != null) {
                weights.add(weight < 0 ? "" : chosen.weightsAreWords() ? asNumber(row[weight]) : row[weight], place);
            }
            describe(row, chosen);
            if (keepAttributes) {
                keep(row, table, others, type);
            }
            waiting[waitingCount++] = row[chosen.source()];
            waiting[waitingCount++] = row[chosen.target()];
            if (waitingCount == waiting.length) {
                numberWaiting();
            }
        }
        numberWaiting();
    }

    private void describe(String[] row, Columns chosen) {
        if (chosen.sign() >= 0 && polarity(row[chosen.sign()]).isNegative()) {
            hostile.set(rowCount());
        }
        if (chosen.change() >= 0 && polarity(row[chosen.change()]).isNegative()) {
            removals.set(rowCount());
        }
        if (chosen.kind() >= 0) {
            kinds.addAll(Collections.nCopies(rowCount() - kinds.size(), ""));
            kinds.add(kindNames.computeIfAbsent(row[chosen.kind()], Words::oneLine));
        }
    }

    private Polarity polarity(String cell) {
        return polarities.computeIfAbsent(cell, Polarity::of);
    }

    private String asNumber(String sign) {
        return !polarity(sign).isWord() ? sign : polarity(sign).isNegative() ? "-1" : "1";
    }

    private int rowCount() {
        return sources.size() + waitingCount / 2;
    }

    private void numberWaiting() {
        int[] numbers = new int[waitingCount];
        cells.nodes(waiting, waitingCount, numbers);
        for (int at = 0; at < waitingCount; at += 2) {
            sources.add(numbers[at]);
            targets.add(numbers[at + 1]);
        }
        waitingCount = 0;
    }

    /** What a Type says about direction. It may instead be a kind of tie, such as "friend". */
    private Direction direction(String type) {
        return directions.computeIfAbsent(type, HeaderNames::direction);
    }

    boolean typeGivesDirection() {
        return directions.values().stream().anyMatch(direction -> direction != Direction.AUTO);
    }

    /** A misspelt Type would quietly make an undirected graph a mixed one. */
    void warnOfOddTypes() {
        if (directions.containsValue(Direction.UNDIRECTED) && directions.containsValue(Direction.AUTO)) {
            Set<String> odd = new TreeSet<>(directions.keySet());
            odd.removeIf(type -> directions.get(type) != Direction.AUTO);
            warnings.add(
                    "Rows with the Type " + Words.quoteAll(odd)
                            + " were read as directed, beside undirected ones. If no tie has a direction, pass --undirected (in Gephi: Direction).");
        }
    }

    private void keep(String[] row, EdgeTable table, Set<String> others, int type) {
        Limits.requireRoomForText(rowCount(), others.size());
        for (int column = 0; column < row.length; column++) {
            String name = table.names().get(column);
            boolean direction = column == type && direction(row[column]) != Direction.AUTO;
            if (!row[column].isEmpty() && !direction && !table.isUnnamed(column) && others.contains(name)) {
                List<String> values = attributes.computeIfAbsent(name, key -> new ArrayList<>());
                while (values.size() < rowCount()) {
                    values.add("");
                }
                values.add(row[column].intern());
            }
        }
    }
}
