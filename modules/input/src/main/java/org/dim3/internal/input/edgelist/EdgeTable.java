package org.dim3.internal.input.edgelist;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.dim3.core.InputException;
import org.dim3.internal.input.cells.HeaderNames;
import org.dim3.internal.input.rows.Comments;
import org.dim3.internal.input.rows.Rows;
import org.dim3.internal.input.rows.Sample;
import org.dim3.internal.model.snapshots.Words;
import org.jspecify.annotations.Nullable;

/** The data rows under a header, each as wide as it, without comments, repeated headers and rows that name no node. */
final class EdgeTable {
    private final Rows rows;
    private final String name;
    private final List<String> written;
    private final List<String> names;
    private final int[] required;
    private final boolean numbered;
    private long skipped;
    private long firstSkipped;
    private long commentedOut;
    private long firstCommentedOut;

    /** Rows in which a required column is empty are skipped and counted. */
    EdgeTable(Rows rows, String name, List<String> header, int... required) {
        this.rows = rows;
        this.name = name;
        this.required = required;
        written = header;
        numbered =
                IntStream.range(0, header.size()).anyMatch(at -> header.get(at).equals(Integer.toString(at + 1)));
        names = HeaderNames.distinct(header);
    }

    /** Distinct and not empty. */
    List<String> names() {
        return names;
    }

    boolean isUnnamed(int column) {
        return written.get(column).isEmpty();
    }

    String @Nullable [] next() throws IOException {
        for (String[] row = rows.next(); row != null; row = rows.next()) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            boolean marked = Comments.isPossible(row[0]);
            if (marked && (row.length != names.size() || (Comments.isCertain(row[0]) && !rows.isLiteral()))) {
                // With spaces between cells, the mark is a cell of its own.
                if (row.length == names.size()
                        && !lacksRequired(row)
                        && !Comments.withoutMark(row[0]).isEmpty()
                        && commentedOut++ == 0) {
                    firstCommentedOut = rows.line();
                }
                continue;
            }
            String[] cells = row.length == names.size() ? row : fitted(row);
            if (!lacksRequired(cells)) {
                if (!repeatsHeader(cells)) {
                    return cells;
                }
            } else if (!marked && skipped++ == 0) {
                firstSkipped = rows.line();
            }
        }
        return null;
    }

    private boolean lacksRequired(String[] cells) {
        for (int column : required) {
            if (cells[column].isEmpty() || cells[column].equals(Rows.UNSAVED_FORMULA)) {
                return true;
            }
        }
        return false;
    }

    /** A table with no header has its columns' numbers instead, and "1 2" is a good row. */
    private boolean repeatsHeader(String[] cells) {
        if (numbered) {
            return false;
        }
        for (int column = 0; column < cells.length; column++) {
            if (!cells[column].equalsIgnoreCase(written.get(column))) {
                return false;
            }
        }
        return true;
    }

    private String[] fitted(String[] row) {
        List<String> cells = new ArrayList<>(Arrays.asList(row).subList(0, Sample.width(row)));
        // Spaces as separators split "2024-01-31 09:30" in two.
        for (int at = cells.size() - 1; at > 0 && cells.size() > names.size(); at--) {
            if (cells.get(at).matches("[0-9]{1,2}:[0-9]{2}.*")) {
                cells.set(at - 1, cells.get(at - 1) + " " + cells.remove(at));
            }
        }
        if (cells.size() > names.size()) {
            throw new InputException("There are " + cells.size() + " cells in " + place() + ", but the table has "
                    + Words.count(names.size(), "column") + ". Put quotation marks round any value that holds the"
                    + " separator, and give every column a name.");
        }
        while (cells.size() < names.size()) {
            cells.add("");
        }
        return cells.toArray(new String[0]);
    }

    /** Where the last row is. */
    String place() {
        return "line " + rows.line() + " of " + name;
    }

    void explain(String lack, Consumer<String> warnings) {
        rows.explain(warnings);
        if (commentedOut > 0) {
            warnings.accept(
                    "Skipped " + Words.count(commentedOut, "full row") + " in " + name + " as comments, first at line "
                            + firstCommentedOut + ". If a name starts with such a mark, put quotation marks round it.");
        }
        if (skipped > 0) {
            warnings.accept("Skipped " + Words.count(skipped, "row") + " with " + lack + " in " + name
                    + ", first at line " + firstSkipped + ".");
        }
    }
}
