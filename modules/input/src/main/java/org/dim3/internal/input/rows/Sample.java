package org.dim3.internal.input.rows;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Rows whose first few hundred can be looked at before they are read. */
public final class Sample implements Rows {
    private static final int ROWS = 300;
    /** Below this many full rows, a row that looks like a header is data. */
    private static final int MOST_ROWS_ABOVE = 20;

    private final Rows rest;
    private final List<String[]> rows = new ArrayList<>();
    private final List<Long> lines = new ArrayList<>();
    private int next;
    private long line;

    public Sample(Rows rest) throws IOException {
        this.rest = rest;
        while (rows.size() < ROWS) {
            String[] row = rest.next();
            if (row == null) {
                break;
            }
            rows.add(row);
            lines.add(rest.line());
        }
    }

    public List<String[]> rows() {
        return rows;
    }

    /** The rows that are not plainly comments. */
    public List<String[]> content() {
        return rows.stream().filter(row -> !Comments.isCertain(row[0])).collect(Collectors.toList());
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
        Map<Integer, Long> counts =
                content().stream().collect(Collectors.groupingBy(Sample::width, Collectors.counting()));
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

    /** Returns the position of the header: the first row that passes, or else a comment as wide as the data. Or -1. */
    public int header(Predicate<List<String>> test) {
        int usual = usualWidth();
        int comment = -1;
        int full = 0;
        for (int at = 0; at < rows.size(); at++) {
            String[] row = rows.get(at);
            if (!Comments.isPossible(row[0])) {
                if (test.test(names(row, usual))) {
                    return at;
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
        return comment;
    }

    /** Makes reading start at this sampled row. */
    public void skipTo(int row) {
        next = row;
    }

    @Override
    public String @Nullable [] next() throws IOException {
        if (next < rows.size()) {
            line = lines.get(next);
            return rows.get(next++);
        }
        String[] row = rest.next();
        line = rest.line();
        return row;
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
