package org.dim3.internal.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A table under a caption. Cells are added from left to right, row after row. */
public final class MarkdownTable {
    private final String caption;
    private final List<String> header;
    private final List<String> cells = new ArrayList<>();

    public MarkdownTable(String caption, List<String> header) {
        this.caption = caption;
        this.header = List.copyOf(header);
    }

    public MarkdownTable text(Object cell) {
        cells.add(cell.toString());
        return this;
    }

    /** Adds one cell, formatted in no locale. */
    public MarkdownTable numbers(String format, double... numbers) {
        return text(String.format(
                Locale.ROOT, format, Arrays.stream(numbers).boxed().toArray()));
    }

    @Override
    public String toString() {
        List<List<String>> rows = new ArrayList<>(List.of(header, Collections.nCopies(header.size(), "---")));
        for (int start = 0; start < cells.size(); start += header.size()) {
            rows.add(cells.subList(start, start + header.size()));
        }
        return rows.stream()
                .map(row -> "| " + String.join(" | ", row) + " |\n")
                .collect(Collectors.joining("", caption + "\n\n", "\n"));
    }
}
