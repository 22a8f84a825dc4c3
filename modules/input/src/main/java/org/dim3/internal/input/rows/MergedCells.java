package org.dim3.internal.input.rows;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Gives every cell of a merged range the value that the file keeps in its first cell only. */
final class MergedCells {
    static final String ELEMENT = "mergeCell";
    private static final int COLUMNS = 16_384;
    private static final Pattern RANGE = Pattern.compile("([A-Z]+)([0-9]{1,9}):([A-Z]+)([0-9]{1,9})");

    private static final class Range {
        final int left;
        final int top;
        final int right;
        final int bottom;
        String value = "";

        Range(Matcher reference) {
            left = column(reference.group(1));
            top = Integer.parseInt(reference.group(2));
            right = column(reference.group(3));
            bottom = Integer.parseInt(reference.group(4));
        }
    }

    private final Deque<Range> coming;
    private final List<Range> open = new ArrayList<>();

    MergedCells(List<String> references) {
        coming = references.stream()
                .map(RANGE::matcher)
                .filter(Matcher::matches)
                .map(Range::new)
                .sorted(Comparator.comparingInt(range -> range.top))
                .collect(Collectors.toCollection(ArrayDeque::new));
    }

    /** B7 is in column 1. */
    static int column(String reference) {
        int column = 0;
        for (int at = 0; at < reference.length() && reference.charAt(at) >= 'A'; at++) {
            column = Math.min(COLUMNS, 26 * column + reference.charAt(at) - 'A' + 1);
        }
        return column - 1;
    }

    /** Call it for each row that is not blank, in order. A title that is merged across the table stays one cell. */
    void fill(long row, List<String> cells) {
        while (!coming.isEmpty() && coming.peek().top <= row) {
            Range range = coming.remove();
            if (range.top == row && range.left < cells.size()) {
                range.value = cells.get(range.left);
                open.add(range);
            }
        }
        open.removeIf(range -> range.bottom < row);
        for (Range range : open) {
            boolean title = range.top == row
                    && cells.stream().filter(cell -> !cell.isEmpty()).count() == 1;
            for (int column = range.left; !title && column <= range.right; column++) {
                cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
                cells.set(column, range.value);
            }
        }
    }
}
