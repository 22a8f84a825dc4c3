package org.dim3.internal.input.cells;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dim3.core.DateOrder;
import org.dim3.core.InputException;
import org.dim3.internal.input.cells.Reading.Kind;
import org.dim3.internal.input.cells.Reading.Precision;
import org.dim3.internal.model.snapshots.TimeScale;
import org.dim3.internal.model.snapshots.Words;
import org.jspecify.annotations.Nullable;

/** How some columns write their numbers and dates, settled by all their values together and so by no row order. */
final class Notation {
    /** What is known about a column's plain numbers. */
    enum Numbers {
        ANY,
        /** They must keep their unit. */
        WORKSPACE_TIMES,
        /** The column is called a date, so they may be a spreadsheet's count of days. */
        CALLED_DATES
    }

    private static final int LAST_YEAR = 2999;
    private static final double QUARTER_MILLIS = 92.0 * TimeScale.DAY_MILLIS;
    private static final double AGE_MILLIS = 300 * 365.0 * TimeScale.DAY_MILLIS;

    private final Map<Kind, String> examples = new EnumMap<>(Kind.class);
    private final List<Values> columns;
    /** The kinds of value that do not belong among the rest. */
    private final Set<Kind> strays = EnumSet.of(Kind.UNREAD);

    private final boolean decimalComma;
    private boolean schoolYears;
    private DateOrder order = DateOrder.AUTO;
    private TimeScale scale = TimeScale.NUMBERS;
    private DoubleUnaryOperator numberToTime = number -> number;
    private String form = "";

    private Notation(List<Values> columns) {
        this.columns = columns;
        columns.forEach(column -> column.examples().forEach(examples::putIfAbsent));
        decimalComma = examples.containsKey(Kind.DECIMAL_COMMA) && !examples.containsKey(Kind.DECIMAL_POINT);
    }

    static Notation ofNumbers(Values column) {
        return new Notation(List.of(column));
    }

    static Notation ofTimes(List<Values> columns, DateOrder asked, Numbers numbers) {
        Notation notation = new Notation(columns);
        notation.settleOrder(asked);
        notation.settleMissingYears();
        long sure = notation.count(kind -> kind.isDate() && kind != Kind.MONTH_OR_YEARS);
        notation.schoolYears =
                notation.count(Kind.MONTH_OR_YEARS) > 0 && (sure == 0 || sure < notation.count(Kind.YEARS));
        if (notation.schoolYears || notation.count(Kind::isDate) == 0 || !notation.settleDates()) {
            notation.settleNumbers(numbers);
        }
        return notation;
    }

    /** Whether so few values differ from the rest that they are mistakes, and not another way of writing. */
    static boolean areStray(long odd, long rest) {
        return (odd == 1 && rest > 1) || 100 * odd <= rest;
    }

    private long count(Predicate<Kind> test) {
        return columns.stream().mapToLong(column -> column.count(test)).sum();
    }

    private long count(Kind kind) {
        return count(kind::equals);
    }

    private DoubleStream all(Predicate<Kind> test) {
        return columns.stream()
                .flatMapToDouble(column -> IntStream.range(0, column.size())
                        .filter(at -> test.test(column.kind(at)))
                        .mapToDouble(at -> value(column, at)));
    }

    private void settleOrder(DateOrder asked) {
        long dayFirst = count(Kind.DAY_FIRST);
        long monthFirst = count(Kind.MONTH_FIRST);
        if (!areStray(Math.min(dayFirst, monthFirst), Math.max(dayFirst, monthFirst))) {
            throw new InputException("The dates disagree: " + examples.get(Kind.DAY_FIRST) + " has the day first, but "
                    + examples.get(Kind.MONTH_FIRST)
                    + " has the month first. Write them all one way, such as 2024-01-31.");
        }
        DateOrder shown =
                dayFirst == monthFirst ? asked : dayFirst > monthFirst ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST;
        order = asked == DateOrder.AUTO ? shown : asked;
        Kind against = order == DateOrder.DAY_FIRST ? Kind.MONTH_FIRST : Kind.DAY_FIRST;
        if (order != shown && !areStray(count(against), count(Kind::isDate) - count(against))) {
            throw new InputException("The date " + examples.get(against) + " does not fit the order chosen with "
                    + Words.DATE_ORDER + ".");
        }
        strays.add(against);
        if (order == DateOrder.AUTO && examples.containsKey(Kind.EITHER_FIRST)) {
            if (!areStray(count(Kind.EITHER_FIRST), count(kind -> kind == Kind.DATE || kind == Kind.NUMBER))) {
                throw new InputException(
                        "The date " + examples.get(Kind.EITHER_FIRST) + " could have the day or the month"
                                + " first, and no other date settles it. Choose with " + Words.DATE_ORDER + ".");
            }
            strays.add(Kind.EITHER_FIRST);
        } else if (examples.containsKey(Kind.EITHER_FIRST) || examples.containsKey(Kind.DOTTED)) {
            form = order == DateOrder.MONTH_FIRST ? ", with the month first" : ", with the day first";
        }
    }

    /** Jan 15 is a month if the column is a run of months. A day with no year cannot be placed. */
    private void settleMissingYears() {
        long doubtful = count(kind -> kind == Kind.MONTH_OR_DAY || kind == Kind.YEARLESS);
        if (doubtful == 0) {
            return;
        }
        if (count(Kind.YEARLESS) == 0
                && all(Kind::isDate)
                        .allMatch(
                                time -> Double.isNaN(time) || DateText.day(time).getDayOfMonth() == 1)) {
            DoubleSummaryStatistics months =
                    all(Kind::isDate).filter(Double::isFinite).distinct().summaryStatistics();
            if (months.getMax() - months.getMin() < months.getCount() * QUARTER_MILLIS
                    && (months.getCount() > 1 || count(Kind.NUMBER) == 0)) {
                form = ", read as months and years";
                return;
            }
        }
        if (2 * doubtful >= count(kind -> kind.isDate() || kind == Kind.NUMBER)) {
            throw new InputException(
                    "The date " + examples.getOrDefault(Kind.YEARLESS, examples.get(Kind.MONTH_OR_DAY))
                            + " has no full year, and the other dates do not settle it. Write the years with four digits, as in 15 Jan 2024 or Jan 2015.");
        }
        strays.addAll(List.of(Kind.MONTH_OR_DAY, Kind.YEARLESS));
    }

    /** Returns false if the dates are only strays among numbers. */
    private boolean settleDates() {
        DoubleSummaryStatistics known =
                all(Kind::isDate).filter(Double::isFinite).summaryStatistics();
        numberToTime = number -> yearOrCompactDate(number, known);
        Predicate<Kind> other =
                kind -> !kind.isDate() && kind != Kind.EMPTY && kind != Kind.INFINITE && kind != Kind.UNREAD;
        long numbers = all(other.and(Kind::isNumber)).filter(Double::isFinite).count();
        long odd = count(other) - numbers;
        if (odd < known.getCount() + numbers) {
            scale = TimeScale.DATES;
            strays.addAll(List.of(Kind.NAMED, Kind.CLOCK));
            return true;
        }
        if (!areStray(count(Kind::isDate), count(other))) {
            throw new InputException("The times mix dates, such as " + example(Kind::isDate)
                    + ", with other values, such as " + example(other) + ". Write them all one way.");
        }
        numberToTime = number -> number;
        return false;
    }

    private String example(Predicate<Kind> test) {
        return examples.entrySet().stream()
                .filter(example -> test.test(example.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseThrow();
    }

    /** A small number is a year only beside dates of its age. A negative one is BC. */
    private static double yearOrCompactDate(double number, DoubleSummaryStatistics dates) {
        if (number != Math.rint(number) || Math.abs(number) > LAST_YEAR) {
            return DateText.compact(number);
        }
        double time = DateText.midnight((int) (number < 0 ? number + 1 : number), 1, 1);
        boolean near = time > dates.getMin() - AGE_MILLIS && time < dates.getMax() + AGE_MILLIS;
        return number >= 1000 || (near && number != 0) ? time : Double.NaN;
    }

    private void settleNumbers(Numbers numbers) {
        Arrays.stream(Kind.values())
                .filter(kind -> kind.isDate() && !(schoolYears && kind == Kind.MONTH_OR_YEARS))
                .forEach(strays::add);
        form = schoolYears ? ", read as pairs of years" : "";
        long plain = count(kind -> kind == Kind.NUMBER || kind == Kind.YEARS);
        if (count(Kind.NAMED) > 0
                && count(Kind.NAMED) < plain
                && all(Kind.NUMBER::equals).allMatch(year -> Math.abs(year) > 31)) {
            // A bare "March" is no year.
            strays.add(Kind.NAMED);
        }
        NumberForm found = NumberForm.of(this::forEachNumber, numbers);
        scale = found.scale;
        numberToTime = found.toTime;
        form += found.description;
    }

    private void forEachNumber(DoubleConsumer action) {
        for (Values column : columns) {
            for (int at = 0; at < column.size(); at++) {
                double number = value(column, at);
                if (Double.isFinite(number)) {
                    action.accept(number);
                }
            }
        }
    }

    /** NaN for a value that is missing or does not belong. */
    double value(Values column, int index) {
        Kind kind = column.kind(index);
        if (strays.contains(kind)) {
            return Double.NaN;
        }
        boolean alternative = kind.isDate()
                ? (kind == Kind.MONTH_OR_YEARS && schoolYears)
                        || (order == DateOrder.MONTH_FIRST && (kind == Kind.EITHER_FIRST || kind == Kind.DOTTED))
                : kind == (decimalComma ? Kind.POINT_OR_THOUSANDS : Kind.COMMA_OR_THOUSANDS);
        double value = column.value(index, alternative);
        return kind.isDate() || !Double.isFinite(value) ? value : numberToTime.applyAsDouble(value);
    }

    /** Whether the cell holds something, but no time like the rest. */
    boolean isOdd(Values column, int index) {
        return column.kind(index) != Kind.EMPTY && Double.isNaN(value(column, index));
    }

    /** Counts the dates that are uncertain, or less exact than others. */
    void explain(Consumer<String> warnings) {
        columns.forEach(column -> column.explainDoubts(warnings));
        if (count(Kind.POINT_OR_THOUSANDS) > 0
                && count(kind -> kind.isNumber() && kind != Kind.EMPTY) == count(Kind.POINT_OR_THOUSANDS)) {
            warnings.accept("The point in " + examples.get(Kind.POINT_OR_THOUSANDS)
                    + " was read as a decimal point. Write years without one.");
        }
        long[] byPrecision = new long[Precision.values().length];
        columns.stream()
                .map(Values::datesByPrecision)
                .forEach(counts -> Arrays.setAll(byPrecision, at -> byPrecision[at] + counts[at]));
        if (scale.isCalendar() && count(Kind::isDate) > 0) {
            byPrecision[byPrecision.length - 1] += all(kind -> kind == Kind.NUMBER || kind == Kind.YEARS)
                    .filter(time -> Double.isFinite(time) && DateText.day(time).getDayOfYear() == 1)
                    .count();
            long rough = Arrays.stream(byPrecision)
                    .filter(count -> count > 0)
                    .skip(1)
                    .sum();
            if (rough > 0) {
                warnings.accept("Placed " + Words.count(rough, "date")
                        + " with no day or no month at the start of its month or year. Snapshots that are shorter than that may hold the wrong ties: see "
                        + Words.WINDOW + ".");
            }
        }
    }

    /** Says how a number such as 1,234 was read, if no other value settled it. */
    @Nullable
    String doubt() {
        String example = examples.get(Kind.COMMA_OR_THOUSANDS);
        return example == null || decimalComma || examples.containsKey(Kind.DECIMAL_POINT)
                ? null
                : "The comma in " + example + " was read as a thousands separator. Use a point for decimals.";
    }

    TimeScale scale() {
        return scale;
    }

    DateOrder order() {
        return order;
    }

    /** The end of a sentence on how the times were read; may be empty. */
    String form() {
        return form;
    }
}
