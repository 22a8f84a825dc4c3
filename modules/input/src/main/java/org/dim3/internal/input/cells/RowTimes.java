package org.dim3.internal.input.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.core.DateOrder;
import org.dim3.core.InputException;
import org.dim3.internal.input.cells.Reading.Kind;
import org.dim3.internal.model.snapshots.Spells;
import org.dim3.internal.model.snapshots.TimeScale;
import org.dim3.internal.model.snapshots.Words;

/** The {@link Spells spells} of each row of a table, read from one column or from several together. */
public final class RowTimes {
    private static final double[] NONE = {};
    /** Stands for a time that is there but cannot be read. */
    private static final double[] UNREAD = {Double.NaN};

    private final List<Cells> columns;
    private final Notation notation;
    private final TimeScale scale;
    private final IntFunction<double[]> reader;
    private final String note;
    private boolean span;

    private RowTimes(
            List<Cells> columns, Notation notation, TimeScale scale, String note, IntFunction<double[]> reader) {
        this.columns = columns;
        this.notation = notation;
        this.scale = scale;
        this.note = note;
        this.reader = reader;
    }

    /** A column of single times or of Gephi's lists. */
    static RowTimes of(Cells column, DateOrder order) {
        return of(column, notation(List.of(column), order));
    }

    static RowTimes of(Cells column, Notation notation) {
        boolean instants = column.listsAreInstants();
        return new RowTimes(List.of(column), notation, notation.scale(), "", row -> {
            int first = column.firstItem(row);
            int count = column.firstItem(row + 1) - first;
            if (count == 0) {
                return column.holdsWeights() ? NONE : instant(notation, column, row, 0);
            }
            if (IntStream.range(first, first + count).anyMatch(item -> notation.isOdd(column.items(), item))) {
                return UNREAD;
            }
            double[] list = new double[count];
            Arrays.setAll(list, at -> open(notation.value(column.items(), first + at), at % 2 == 1));
            return instants ? Spells.ofInstants(Arrays.stream(list).distinct().toArray()) : list;
        });
    }

    static RowTimes between(Cells start, Cells end, DateOrder order) {
        Notation notation = plainNotation(List.of(start, end), order);
        return new RowTimes(
                        List.of(start, end),
                        notation,
                        notation.scale(),
                        "",
                        row -> notation.isOdd(start.singles(), row) || notation.isOdd(end.singles(), row)
                                ? UNREAD
                                : interval(notation.value(start.singles(), row), notation.value(end.singles(), row)))
                .asSpan();
    }

    static RowTimes from(Cells start, DateOrder order) {
        Notation notation = plainNotation(List.of(start), order);
        return new RowTimes(
                        List.of(start),
                        notation,
                        notation.scale(),
                        ", as a start with no end",
                        row -> notation.isOdd(start.singles(), row)
                                ? UNREAD
                                : interval(notation.value(start.singles(), row), Double.NaN))
                .asSpan();
    }

    private RowTimes asSpan() {
        span = true;
        return this;
    }

    /** Whether the first column is a start, and the second, if any, an end. */
    public boolean isSpan() {
        return span;
    }

    static RowTimes dateAndClock(Cells date, Cells clock, DateOrder order) {
        Notation notation = plainNotation(List.of(date), order);
        return new RowTimes(List.of(date, clock), notation, notation.scale(), "", row -> {
            double seconds = clock.singles().value(row, false);
            return instant(notation, date, row, clock.singles().kind(row) == Kind.CLOCK ? 1000 * seconds : 0);
        });
    }

    /** A day, with the times of day at which something began and ended. An end before the start is on the next day. */
    static RowTimes dateAndClocks(Cells date, Cells start, Cells end, DateOrder order) {
        RowTimes from = dateAndClock(date, start, order);
        RowTimes to = dateAndClock(date, end, order);
        return new RowTimes(List.of(date, start, end), from.notation, from.scale, "", row -> {
            double[] spell = from.reader.apply(row);
            if (spell.length == 2 && end.singles().kind(row) == Kind.CLOCK) {
                spell[1] = to.reader.apply(row)[1];
                spell[1] += spell[1] < spell[0] ? TimeScale.DAY_MILLIS : 0;
            }
            return spell;
        });
    }

    /** Columns of years and months, and perhaps days. */
    static RowTimes calendar(List<Cells> parts, DateOrder order) {
        Notation notation = plainNotation(parts, order);
        return new RowTimes(parts, notation, TimeScale.DATES, "", row -> {
            double[] numbers = {Double.NaN, 1, 1};
            for (int part = 0; part < parts.size(); part++) {
                double number = parts.get(part).singles().value(row, false);
                numbers[part] = Double.isNaN(number) ? numbers[part] : number;
            }
            if (parts.get(0).singles().kind(row) == Kind.EMPTY) {
                return NONE;
            }
            Reading date = Math.abs(numbers[0]) < 10_000
                    ? DateText.date((int) numbers[0], (int) numbers[1], (int) numbers[2], 0)
                    : null;
            return date == null ? UNREAD : instant(date.value());
        });
    }

    private static Notation plainNotation(List<Cells> columns, DateOrder order) {
        if (columns.stream().anyMatch(Cells::hasLists)) {
            throw new InputException("A list of times cannot be a start, an end or part of a date, as in "
                    + Words.quoteAll(names(columns)) + ". Choose one column with " + Words.TIME_COLUMN + ".");
        }
        return notation(columns, order);
    }

    private static Notation notation(List<Cells> columns, DateOrder order) {
        List<Values> values = new ArrayList<>();
        for (Cells column : columns) {
            if (column.fatalFault() != null) {
                throw new InputException("The column " + Words.quote(column.name()) + " holds " + column.fatalFault()
                        + ", which is not a time like the rest. Correct it, or name another column or 'none' with "
                        + Words.TIME_COLUMN + ".");
            }
            column.requireUnambiguous(order);
            values.add(column.singles());
            values.add(column.items());
        }
        Cells first = columns.get(0);
        Notation.Numbers plain =
                HeaderNames.key(first.name()).contains("date") ? Notation.Numbers.CALLED_DATES : Notation.Numbers.ANY;
        return Notation.ofTimes(values, order, first.inWorkspaceUnits() ? Notation.Numbers.WORKSPACE_TIMES : plain);
    }

    private static double[] instant(Notation notation, Cells column, int row, double later) {
        double time = notation.value(column.singles(), row);
        return Double.isNaN(time) && notation.isOdd(column.singles(), row) ? UNREAD : instant(time + later);
    }

    private static double[] instant(double time) {
        return Double.isFinite(time) ? new double[] {time, time} : NONE;
    }

    private static double[] interval(double start, double end) {
        return Double.isFinite(start) || Double.isFinite(end)
                ? new double[] {open(start, false), open(end, true)}
                : NONE;
    }

    private static double open(double time, boolean isEnd) {
        return Double.isFinite(time) ? time : isEnd ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    }

    /** None if the row has no time. A spell that ends before it starts is turned round. */
    public double[] spells(int row) {
        double[] spells = reader.apply(row);
        if (spells.length == UNREAD.length) {
            return NONE;
        }
        for (int at = 0; at < spells.length; at += 2) {
            double start = spells[at];
            spells[at] = Math.min(start, spells[at + 1]);
            spells[at + 1] = Math.max(start, spells[at + 1]);
        }
        return spells;
    }

    /** Whether the row's time says "n.d." or cannot be read, as opposed to being left empty. */
    public boolean isUnread(int row) {
        return reader.apply(row).length == UNREAD.length;
    }

    /** Whether the columns are networkDynamic's, whose spells stop short of their terminus. */
    public boolean excludesEnds() {
        return columns.size() == 2 && HeaderNames.key(columns.get(1).name()).equals("terminus");
    }

    private String example(int row) {
        for (Cells column : columns) {
            Values cells = column.singles();
            if (notation.isOdd(cells, row)) {
                return cells.kind(row).isNumber()
                        ? TimeScale.NUMBERS.text(cells.value(row, false))
                        : String.valueOf(cells.examples().get(cells.kind(row)));
            }
        }
        return "that of data row " + (row + 1);
    }

    /** Reports what was repaired or is in doubt. A tie whose time cannot be read is set aside, but a node is not. */
    void explain(boolean nodes, Consumer<String> warnings) {
        long reversed = 0;
        long unread = 0;
        String example = "";
        boolean instants = columns.size() == 1 && !columns.get(0).hasLists();
        for (int row = 0; row < rowCount(); row++) {
            if (instants && !notation.isOdd(columns.get(0).singles(), row)) {
                continue;
            }
            double[] spells = reader.apply(row);
            if (spells.length == UNREAD.length && unread++ == 0) {
                example = example(row);
            }
            for (int at = 1; at < spells.length; at += 2) {
                reversed += spells[at - 1] > spells[at] ? 1 : 0;
            }
        }
        if (unread > 0) {
            warnings.accept((nodes
                            ? "Ignored the time of " + Words.count(unread, "node")
                            : "Set aside " + Words.count(unread, "row"))
                    + " whose " + Words.quoteAll(names()) + " is unknown or not a time like the rest, such as "
                    + example + ".");
        }
        notation.explain(warnings);
        if (reversed > 0) {
            warnings.accept("Turned round " + Words.count(reversed, "interval") + " in " + Words.quoteAll(names())
                    + " whose end came before the start.");
        }
        if (columns.get(0).hasOpenBrackets()) {
            warnings.accept("Round brackets in " + Words.quoteAll(names()) + " were read like square ones, as in Gephi."
                    + " To leave out the end of every interval, use " + Words.INTERVAL_ENDS + ".");
        }
        String doubt = notation.doubt();
        if (doubt != null) {
            warnings.accept(doubt);
        }
    }

    int rowCount() {
        return columns.get(0).singles().size();
    }

    /** What to pass as the time column to get these times, or the nearest to them. */
    String request() {

        return span ? String.join(",", names()) : names().get(0);
    }

    public List<String> names() {
        return names(columns);
    }

    private static List<String> names(List<Cells> columns) {
        return columns.stream().map(Cells::name).collect(Collectors.toList());
    }

    public TimeScale scale() {
        return scale;
    }

    /** The order of day and month, if the dates or the user gave it. */
    public DateOrder dateOrder() {
        return notation.order();
    }

    /** Such as "the column 'date', with the day first". */
    public String origin() {
        return (columns.size() == 1 ? "the column " : "the columns ")
                + Words.quoteAll(names())
                + note
                + notation.form();
    }
}
