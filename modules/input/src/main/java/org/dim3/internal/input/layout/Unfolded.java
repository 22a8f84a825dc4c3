package org.dim3.internal.input.layout;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.dim3.core.Settings;
import org.dim3.internal.input.cells.Reading;
import org.dim3.internal.input.rows.Comments;
import org.dim3.internal.input.rows.Rows;
import org.dim3.internal.input.rows.Sample;
import org.jspecify.annotations.Nullable;

/** Rows of ties, made from a table in which one row holds any number of them. */
abstract class Unfolded implements Rows {
    private final Rows table;
    private final boolean weighted;
    private final Deque<String[]> pending = new ArrayDeque<>();
    private final Set<String> notes = new TreeSet<>();
    private boolean ended;

    Unfolded(Rows table, Settings settings) {
        this.table = table;
        weighted = !settings.weightColumn().strip().equalsIgnoreCase("none");
    }

    /** Calls {@link #add} for each tie in the row. */
    abstract void unfold(String[] row);

    /** Called once after the last row. */
    void finish() {}

    final void note(String warning) {
        notes.add(warning);
    }

    final void add(String... tie) {
        pending.add(tie);
    }

    /** The weight that a cell stands for: "0" for no tie, and 1 for a cross. Other text is left to be refused. */
    final String weight(String cell) {
        if (cell.equals("0") || cell.isEmpty()) {
            return "0";
        }
        if (isMark(cell)) {
            return cell.matches("(?i)no|false|\\.") ? "0" : "1";
        }
        Reading number = Reading.of(cell);
        return number != null && !(Math.abs(number.value()) > 0) ? "0" : weighted ? cell : "1";
    }

    static boolean isMark(String cell) {
        return !cell.isEmpty()
                && !Character.isDigit(cell.charAt(0))
                && cell.matches("(?i)x|yes|true|no|false|\\.|\u2713");
    }

    /** Whether the cell could be in the body of a matrix. */
    static boolean isEntry(String cell) {
        Reading number = Reading.of(cell);
        return (number != null && number.isNumber()) || isMark(cell);
    }

    @Override
    public final String @Nullable [] next() throws IOException {
        while (pending.isEmpty() && !ended) {
            String[] row = table.next();
            ended = row == null;
            if (row == null) {
                finish();
            } else if (!Comments.isCertain(row[0]) || (table.isLiteral() && Sample.width(row) > 1)) {
                unfold(row);
            }
        }
        return pending.poll();
    }

    @Override
    public final boolean isLiteral() {
        return true;
    }

    @Override
    public final long line() {
        return table.line();
    }

    @Override
    public final void explain(Consumer<String> warnings) {
        table.explain(warnings);
        notes.forEach(warnings);
    }

    @Override
    public final void close() throws IOException {
        table.close();
    }
}
