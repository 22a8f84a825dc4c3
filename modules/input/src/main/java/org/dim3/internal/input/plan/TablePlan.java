package org.dim3.internal.input.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.internal.input.cells.HeaderNames;
import org.dim3.internal.input.cells.RowTimes;
import org.dim3.internal.input.layout.TieTable;
import org.jspecify.annotations.Nullable;

/** How one table was read, for the user to see and correct. */
public final class TablePlan {
    private static final int ROWS = 10;

    private final String name;
    private final String description;
    private final List<String> columns;
    private final List<Part> parts;
    private final List<List<String>> rows;

    /** Every column is undecided. */
    public TablePlan(String name, TieTable layout) {
        this.name = name;
        description = layout.description();
        columns = HeaderNames.distinct(layout.header);
        parts = new ArrayList<>(Collections.nCopies(columns.size(), Part.UNDECIDED));
        rows = layout.data.stream()
                .limit(ROWS)
                .map(row -> IntStream.range(0, columns.size())
                        .mapToObj(at -> at < row.length ? row[at] : "")
                        .collect(Collectors.toList()))
                .collect(Collectors.toList());
    }

    public void setNodesAndWeight(Columns chosen) {
        chosen.parts().forEach(parts::set);
    }

    /** Decides the other columns, once the whole table has shown where its time is. */
    public void finish(Columns chosen, @Nullable RowTimes times, boolean weighted, boolean directionByType) {
        parts.replaceAll(part -> part == Part.UNDECIDED || (part == Part.WEIGHT && !weighted) ? Part.ATTRIBUTE : part);
        set(chosen, directionByType ? "type" : "", Part.DIRECTION);
        for (int at = 0; times != null && at < times.names().size(); at++) {
            set(chosen, times.names().get(at), !times.isSpan() ? Part.TIME : at == 0 ? Part.START : Part.END);
        }
    }

    private void set(Columns chosen, String column, Part part) {
        int at = HeaderNames.find(chosen.names, column);
        if (at >= 0) {
            parts.set(at, part);
        }
    }

    /** The file, and the sheet if it has several. */
    public String name() {
        return name;
    }

    /** Such as "a square matrix". */
    public String description() {
        return description;
    }

    /** Their names, or their numbers in a table with no header. The settings take either. */
    public List<String> columns() {
        return columns;
    }

    public List<Part> parts() {
        return List.copyOf(parts);
    }

    /** The first few, as written. */
    public List<List<String>> rows() {
        return rows;
    }
}
