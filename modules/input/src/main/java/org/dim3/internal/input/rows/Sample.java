package org.dim3.internal.input.rows;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Rows whose first thousand or so can be looked at before they are read. */
public final class Sample implements Rows {
    private static final int ROWS = 2000;
    /** Fewer rows are sampled if they are wide or long. */
    private static final int CHARACTERS = 2_000_000;

    private static final int COST_OF_CELL = 8;
    /** Below this many full rows, a row that looks like a header is data. */
    private static final int MOST_ROWS_ABOVE = 20;

    private final Rows rest;
    private final List<String[]> rows = new ArrayList<>();
    private final List<Long> lines = new ArrayList<>();
    private final BitSet literal = new BitSet();
    private final List<String[]> content = new ArrayList<>();
    private final int usualWidth;
    private boolean whole;
    private int next;
    private long line;
    private boolean lastIsLiteral;

    public Sample(Rows rest) throws IOException {
        this.rest = rest;
        long characters = 0;
        while (rows.size() < ROWS && characters < CHARACTERS) {
            String[] row = rest.next();
            if (row == null) {
                whole = true;
                break;
            }
            literal.set(rows.size(), rest.isLiteral());
            rows.add(row);
            lines.add(rest.line());
            if (!Comments.isCertain(row[0]) || (rest.isLiteral() && width(row) > 1)) {
                content.add(row);
            }
            for (String cell : row) {
                characters += COST_OF_CELL + cell.length();
            }
        }
        usualWidth = commonestWidth(body());
    }

    public List<String[]> rows() {
        return rows;
    }

    /** The rows that are not plainly comments. */
    public List<String[]> content() {
        return content;
    }

    /** The content below the lines of prose, each one cell, that may come first. */
    public List<String[]> body() {
        int first = 0;
        while (first < content.size() && width(content.get(first)) < 2) {
            first++;
        }
        return first == content.size() ? content : content.subList(first, content.size());
    }

    /** Whether these are all the rows. */
    public boolean isWhole() {
        return whole;
    }

    /** The number of cells up to the last that is filled. */
    public static int width(String[] row) {
        int width = row.length;
        while (width > 0 && row[width - 1].isEmpty()) {
            width--;
        }
        return width;
    }

    /** The commonest width, or the larger of two that are equally common. */
    public int usualWidth() {
        return usualWidth;
    }

    private static int commonestWidth(List<String[]> rows) {
        Map<Integer, Long> counts = rows.stream().collect(Collectors.groupingBy(Sample::width, Collectors.counting()));
        return counts.entrySet().stream()
                .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .orElse(0);
    }

    /** The row read as a header, which may be written as a comment. */
    public List<String> names(int row) {
        return names(rows.get(row), usualWidth());
    }

    private static List<String> names(String[] row, int usualWidth) {
        List<String> names = new ArrayList<>(Arrays.asList(row));
        if (Comments.isPossible(row[0])) {
            names.set(0, Comments.withoutMark(row[0]));
            // In "# source target", the mark is a cell of its own.
            if (names.get(0).isEmpty() && names.size() == usualWidth + 1) {
                names.remove(0);
            }
        }
        return names;
    }

    /**
     * Returns the position of the header, or -1. It is the first row that passes and is as long as the next, or else the
     * first that passes, or else a comment as wide as the data.
     */
    public int header(Predicate<List<String>> test) {
        int usual = usualWidth();
        int comment = -1;
        int uneven = -1;
        int full = 0;
        for (int at = 0; at < rows.size(); at++) {
            String[] row = rows.get(at);
            if (!Comments.isPossible(row[0])) {
                if (test.test(names(row, usual))) {
                    if (at + 1 == rows.size() || rows.get(at + 1).length == row.length) {
                        return uneven < 0 || width(rows.get(uneven)) != width(row) ? at : uneven;
                    }
                    uneven = uneven < 0 ? at : uneven;
                }
                if (width(row) >= Math.max(usual, 2) && ++full > MOST_ROWS_ABOVE) {
                    break;
                }
                continue;
            }
            List<String> names = names(row, usual);
            boolean fits = names.size() == usual || content().stream().allMatch(data -> data.length == names.size());
            if (full == 0 && fits && test.test(names)) {
                comment = at;
            }
        }
        return uneven >= 0 ? uneven : comment;
    }

    /** Makes reading start at this sampled row. */
    public void skipTo(int row) {
        next = row;
    }

    @Override
    public String @Nullable [] next() throws IOException {
        if (next < rows.size()) {
            line = lines.get(next);
            lastIsLiteral = literal.get(next);
            return rows.get(next++);
        }
        String[] row = rest.next();
        line = rest.line();
        lastIsLiteral = rest.isLiteral();
        return row;
    }

    @Override
    public boolean isLiteral() {
        return lastIsLiteral;
    }

    @Override
    public long line() {
        return line;
    }

    @Override
    public void explain(Consumer<String> warnings) {
        rest.explain(warnings);
    }

    @Override
    public void close() throws IOException {
        rest.close();
    }
}
