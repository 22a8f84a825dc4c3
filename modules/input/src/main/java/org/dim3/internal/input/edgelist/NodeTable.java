package org.dim3.internal.input.edgelist;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.core.DateOrder;
import org.dim3.core.InputException;
import org.dim3.core.Settings;
import org.dim3.internal.input.cells.HeaderNames;
import org.dim3.internal.input.cells.NodeHeaders;
import org.dim3.internal.input.cells.RowTimes;
import org.dim3.internal.input.cells.TimeColumns;
import org.dim3.internal.input.cells.TimeRequest;
import org.dim3.internal.input.rows.InputFile;
import org.dim3.internal.input.rows.Sample;
import org.dim3.internal.input.rows.Sheet;
import org.dim3.internal.model.network.Attribute;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.model.network.Snapshot;
import org.dim3.internal.model.snapshots.Limits;
import org.dim3.internal.model.snapshots.TimeScale;
import org.dim3.internal.model.snapshots.Words;
import org.jspecify.annotations.Nullable;

/** A table of nodes, as text. A node may have several rows, as when it has several spells. */
public final class NodeTable {
    private final String name;
    private final List<String> ids = new ArrayList<>();
    private final Map<String, String> labels = new HashMap<>();
    private final List<String> places = new ArrayList<>();
    private final Map<String, List<String>> columns = new LinkedHashMap<>();

    /** When each row begins to hold, if nodes have rows for several times; or else empty. */
    private double[] starts = {};

    private NodeTable(String name) {
        this.name = name;
    }

    static NodeTable empty() {
        return new NodeTable("");
    }

    /** The graph's ids show which column holds them, if several could. */
    public static NodeTable read(InputFile file, List<String> graphIds, Consumer<String> warnings) {
        List<Sheet> sheets = Sheet.allIn(file, NodeHeaders::ofNodes, warnings);
        Sheet sheet = sheets.stream().filter(Sheets::holdsNodes).findFirst().orElse(sheets.get(0));
        if (sheets.size() > 1) {
            warnings.accept("Only " + sheet.name() + " was read as the node table.");
        }
        return read(sheet, graphIds, warnings);
    }

    static NodeTable read(Sheet sheet, List<String> graphIds, Consumer<String> warnings) {
        try (Sample sample = sheet.open()) {
            int known = sample.header(NodeHeaders::ofNodes);
            int header = known >= 0 || sample.body().isEmpty()
                    ? known
                    : sample.rows().indexOf(sample.body().get(0));
            int id = header < 0 || sample.names(header).stream().anyMatch("target"::equalsIgnoreCase)
                    ? -1
                    : idColumn(sample, header, graphIds);
            if (id < 0) {
                throw new InputException("The node table " + sheet.name()
                        + " needs a header with an Id column, and a row for each node.");
            }
            sample.skipTo(header + 1);
            EdgeTable table = new EdgeTable(sample, sheet.name(), sample.names(header), id);
            NodeTable nodes = new NodeTable(sheet.name());
            nodes.fill(table, id);
            table.explain("no id", warnings);
            return nodes;
        } catch (IOException e) {
            throw sheet.file().unreadable(e);
        }
    }

    /** The column with the most of the graph's ids, among those named like ids and the first; or -1. */
    private static int idColumn(Sample sample, int header, List<String> graphIds) {
        List<Integer> candidates = NodeHeaders.ids(sample.names(header));
        if (candidates.equals(List.of(0))) {
            return 0;
        }
        Set<String> known = new HashSet<>(graphIds);
        int best = candidates.isEmpty() ? -1 : candidates.get(0);
        // A first row that names a node is no header.
        if (!known.contains(sample.names(header).get(0))
                && !sample.names(header).get(0).isEmpty()) {
            candidates.add(0);
        }
        long most = 0;
        for (int column : candidates) {
            long matches = sample.rows().stream()
                    .skip(header + 1L)
                    .filter(row -> column < row.length && known.contains(row[column]))
                    .count();
            if (matches > 2 * most) {
                best = column;
                most = matches;
            }
        }
        return best;
    }

    private void fill(EdgeTable table, int id) throws IOException {
        List<String> names = table.names();
        int named = HeaderNames.find(names, "label");
        int label = named >= 0 ? named : HeaderNames.find(names, "name");
        for (String[] row = table.next(); row != null; row = table.next()) {
            Limits.requireRoomForText(ids.size(), row.length + 1);
            ids.add(row[id]);
            if (label >= 0 && !row[label].isEmpty()) {
                // Of several labels the first in the alphabet wins, so that the order of rows cannot matter.
                labels.merge(row[id], row[label], (one, other) -> one.compareTo(other) < 0 ? one : other);
            }
            places.add(table.place());
            for (int column = 0; column < row.length; column++) {
                if (column != id && column != label && !table.isUnnamed(column)) {
                    columns.computeIfAbsent(names.get(column), key -> new ArrayList<>())
                            .add(row[column]);
                }
            }
        }
    }

    void append(NodeTable other) {
        other.columns
                .keySet()
                .forEach(column ->
                        columns.computeIfAbsent(column, key -> new ArrayList<>(Collections.nCopies(ids.size(), ""))));
        columns.forEach((column, cells) ->
                cells.addAll(other.columns.getOrDefault(column, Collections.nCopies(other.ids.size(), ""))));
        ids.addAll(other.ids);
        places.addAll(other.places);
        other.labels.forEach(labels::putIfAbsent);
    }

    /** Where nodes have several rows, finds the time of each: that of the node's presence, or else a column of its own. */
    public void findChanges(@Nullable RowTimes presence, @Nullable TimeScale scale, Consumer<String> warnings) {
        if (scale == null || new HashSet<>(ids).size() == ids.size()) {
            return;
        }
        RowTimes times = presence != null ? presence : ownTimes(warnings);
        if (times == null) {
            return;
        }
        double[] found = IntStream.range(0, ids.size())
                .mapToDouble(row -> times.spells(row).length == 0 ? Double.NEGATIVE_INFINITY : times.spells(row)[0])
                .toArray();
        if (!scale.agreesWith(times.scale())) {
            if (!scale.isCalendar()
                    || !Arrays.stream(found).allMatch(year -> Double.isInfinite(year) || (year >= 1 && year < 3000))) {
                warnings.accept(Words.quoteAll(times.names()) + " in " + name
                        + " is not the same kind of time as the edges', so each node's values were joined.");
                return;
            }
            Arrays.setAll(
                    found,
                    row -> Double.isInfinite(found[row])
                            ? found[row]
                            : (double) LocalDate.of((int) found[row], 1, 1).toEpochDay() * TimeScale.DAY_MILLIS);
        }
        starts = found;
        times.names().forEach(columns::remove);
    }

    private @Nullable RowTimes ownTimes(Consumer<String> warnings) {
        try {
            return timeColumns(new TimeRequest(Settings.defaults()), false).choose(DateOrder.AUTO, warnings);
        } catch (InputException e) {
            warnings.accept("The time of the rows of " + name
                    + " is not clear, so each node's values were joined. Keep one column of dates or numbers for it.");
            return null;
        }
    }

    /** Each node's values in a column, by the time from which they hold. One that never changes holds from minus infinity. */
    public Map<String, NavigableMap<Double, String>> history(String column) {
        List<String> cells = columns.getOrDefault(column, List.of());
        Map<String, NavigableMap<Double, Set<String>>> written = new HashMap<>();
        for (int row = 0; row < cells.size(); row++) {
            if (!cells.get(row).isEmpty()) {
                written.computeIfAbsent(ids.get(row), id -> new TreeMap<>())
                        .computeIfAbsent(
                                starts.length == 0 ? Double.NEGATIVE_INFINITY : starts[row], time -> new TreeSet<>())
                        .add(cells.get(row));
            }
        }
        boolean changes = written.values().stream().anyMatch(own -> new HashSet<>(own.values()).size() > 1);
        Map<String, NavigableMap<Double, String>> history = new HashMap<>();
        written.forEach((id, own) -> own.forEach((time, values) -> history.computeIfAbsent(id, key -> new TreeMap<>())
                .put(changes ? time : Double.NEGATIVE_INFINITY, String.join("; ", values))));
        return history;
    }

    /** The columns as attributes of the network's nodes. In a snapshot, a node has the last value that had begun in it. */
    public List<Attribute> attributesOf(Network network) {
        List<Attribute> attributes = new ArrayList<>();
        Slots slots = network.slots();
        for (String column : columns.keySet()) {
            Map<String, NavigableMap<Double, String>> history = history(column);
            if (history.values().stream().allMatch(own -> Double.isInfinite(own.lastKey()))) {
                String[] values = new String[network.nodeCount()];
                Arrays.setAll(values, node -> latest(history.get(network.id(node)), Double.POSITIVE_INFINITY));
                attributes.add(new Attribute(column, slot -> values[slots.node(slot)]));
            } else {
                String[] values = new String[slots.size()];
                Arrays.setAll(
                        values,
                        slot -> latest(
                                history.get(network.id(slots.node(slot))),
                                lastMoment(network.snapshot(slots.snapshot(slot)))));
                attributes.add(new Attribute(column, slot -> values[slot]));
            }
        }
        return attributes;
    }

    private static double lastMoment(Snapshot snapshot) {
        return Math.max(snapshot.start(), Math.nextDown(snapshot.end()));
    }

    private static String latest(@Nullable NavigableMap<Double, String> values, double time) {
        Map.Entry<Double, String> value = values == null ? null : values.floorEntry(time);
        return value == null ? "" : value.getValue();
    }

    /** The id in each row. */
    public List<String> ids() {
        return ids;
    }

    public Optional<String> label(String id) {
        return Optional.ofNullable(labels.get(id));
    }

    /** The other columns by name, with a value for each row. */
    public Map<String, List<String>> columns() {
        return columns;
    }

    TimeColumns timeColumns(TimeRequest request, boolean ofPresence) {
        List<String> names = columns.keySet().stream()
                .filter(column -> ofPresence || HeaderNames.suggestsTime(column))
                .collect(Collectors.toList());
        TimeColumns times = new TimeColumns(names, Set.of(), request, ofPresence);
        times.wanted().forEach((column, cells) -> {
            List<String> values = columns.getOrDefault(column, List.of());
            for (int row = 0; row < values.size(); row++) {
                String place = places.get(row);
                cells.add(values.get(row), () -> place);
            }
        });
        return times;
    }

    /** Warns if the table and the graph disagree on who is in the network. */
    public void compare(List<String> graphIds, Consumer<String> warnings) {
        Set<String> listed = new HashSet<>(ids);
        List<String> missing = new ArrayList<>(graphIds);
        missing.removeIf(listed::contains);
        if (!ids.isEmpty() && !missing.isEmpty()) {
            missing.sort(null);
            warnings.accept("The node table " + name + " lacks " + Words.count(missing.size(), "node") + ", such as "
                    + Words.quote(missing.get(0)) + ". They are kept, with no attributes.");
        }
    }
}
