package org.dim3.internal.input.workspace;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.dim3.core.InputException;
import org.dim3.internal.input.cells.HeaderNames;
import org.dim3.internal.model.snapshots.Words;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Table;
import org.jspecify.annotations.Nullable;

/** Finds the user's own columns in a workspace's edge table. */
final class EdgeColumns {
    private final Table table;
    private final List<Column> columns;

    EdgeColumns(Table table) {
        this.table = table;
        columns = Arrays.stream(table.toArray())
                .filter(column -> !column.isProperty())
                .collect(Collectors.toList());
    }

    static String title(Column column) {
        return Objects.requireNonNullElse(column.getTitle(), column.getId());
    }

    private static List<String> titles(List<Column> columns) {
        return columns.stream().map(EdgeColumns::title).collect(Collectors.toList());
    }

    /** By its title or its id. */
    Column named(String wanted, String option) {
        int found = HeaderNames.find(titles(columns), wanted);
        if (found < 0 && !table.hasColumn(wanted.strip())) {
            throw new InputException("The edges have no column " + Words.quote(wanted) + ". Give "
                    + (columns.isEmpty() ? "" : "one of " + Words.quoteAll(titles(columns)) + " or ") + "'none' with "
                    + option + ".");
        }
        return found < 0 ? table.getColumn(wanted.strip()) : columns.get(found);
    }

    /** Those with one value for each edge. */
    List<Column> plain() {
        return columns.stream()
                .filter(column -> !column.isDynamic() && !column.isArray())
                .collect(Collectors.toList());
    }

    /** The choice gives a position among the titles, or -1. */
    @Nullable
    Column plain(ToIntFunction<List<String>> choice) {
        int found = choice.applyAsInt(titles(plain()));
        return found < 0 ? null : plain().get(found);
    }
}
