package org.dim3.internal.input.workspace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.dim3.internal.input.cells.HeaderNames;
import org.dim3.internal.input.cells.Reading;
import org.dim3.internal.input.cells.TimeColumns;
import org.dim3.internal.input.cells.TimeRequest;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Table;
import org.gephi.graph.api.types.TimeSet;
import org.jspecify.annotations.Nullable;

/** The columns of a node or edge table that could hold time without being Gephi's own timeset. */
final class PlainColumns {
    private static final int SAMPLE = 20;

    private final Map<String, Column> byName = new LinkedHashMap<>();
    private final Map<String, @Nullable Object[]> copies = new HashMap<>();
    private final TimeColumns times;

    PlainColumns(Table table, TimeRequest request, boolean nodes) {
        List<Column> columns = Arrays.stream(table.toArray())
                .filter(column -> !column.isProperty() && !column.isArray() && !isResult(column, table))
                .filter(column -> !column.isDynamic() || isTimeSet(column))
                .collect(Collectors.toList());
        for (Column column : columns) {
            boolean titled = column.getTitle() != null && !byName.containsKey(column.getTitle());
            byName.putIfAbsent(titled ? column.getTitle() : column.getId(), column);
        }
        if (request.namesColumns() && request.positionsIn(names()).isEmpty()) {
            // Scripts know columns by id, and people by title.
            columns.forEach(column -> byName.putIfAbsent(column.getId(), column));
        }
        Set<String> timeSets = byName.entrySet().stream()
                .filter(entry -> isTimeSet(entry.getValue()))
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
        times = new TimeColumns(names(), timeSets, request, nodes);
    }

    private static boolean isTimeSet(Column column) {
        return TimeSet.class.isAssignableFrom(column.getTypeClass());
    }

    /** DIM3's own static columns, under any prefix. */
    private static boolean isResult(Column column, Table table) {
        String sibling = column.getId().replaceFirst("_(overall|switches)$", "_community");
        return !sibling.equals(column.getId()) && table.hasColumn(sibling);
    }

    List<String> names() {
        return new ArrayList<>(byName.keySet());
    }

    boolean isNamed() {
        return times.isNamed();
    }

    /** Call it under the read lock. */
    void copy(Element[] elements) {
        byName.forEach((name, column) -> {
            if (times.wanted().containsKey(name)) {
                @Nullable Object[] values = new Object[elements.length];
                for (int at = 0; at < elements.length; at++) {
                    Object value = elements[at].getAttribute(column);
                    values[at] = isTimeSet(column) ? TimeValues.spells(value) : value;
                }
                copies.put(name, values);
            }
        });
    }

    /** Reads what was copied; needs no lock. */
    TimeColumns parse(IntFunction<String> place) {
        times.wanted().forEach((name, cells) -> {
            @Nullable Object[] values = copies.getOrDefault(name, new Object[0]);
            for (int at = 0; at < values.length; at++) {
                int element = at;
                Object value = values[at];
                if (value instanceof double[]) {
                    cells.addSpells((double[]) value);
                } else {
                    cells.add(value == null ? "" : value.toString().strip(), () -> place.apply(element));
                }
            }
        });
        return times;
    }

    /** What a user could pick: each column whose first values are times, and each start with its end. */
    List<String> choices(Element[] elements) {
        List<String> usable = names();
        usable.removeIf(name -> !holdsTimes(byName.get(name), elements));
        return HeaderNames.timeChoices(usable);
    }

    private static boolean holdsTimes(@Nullable Column column, Element[] elements) {
        if (column == null || isTimeSet(column)) {
            return column != null;
        }
        List<String> texts = Arrays.stream(elements)
                .map(element -> element.getAttribute(column))
                .filter(value -> value != null && !value.toString().isBlank())
                .limit(SAMPLE)
                .map(value -> value.toString().strip())
                .collect(Collectors.toList());
        return !texts.isEmpty() && texts.stream().allMatch(text -> text.startsWith("<[") || Reading.of(text) != null);
    }
}
