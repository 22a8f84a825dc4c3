package org.dim3.internal.input.cells;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.dim3.core.DateOrder;
import org.dim3.core.InputException;
import org.dim3.internal.input.cells.Reading.Kind;
import org.dim3.internal.model.snapshots.DoubleList;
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
    private static final int SPREADSHEET_1970 = 25_569;
    // 1980 to 2050. R's and Stata's counts of days stay below this until the 2040s.
    private static final int FIRST_SPREADSHEET_DAY = 29_221;
    private static final int LAST_SPREADSHEET_DAY = 54_789;

    private final Map<Kind, String> examples = new EnumMap<>(Kind.class);
    private final boolean decimalComma;
    private DateOrder order = DateOrder.AUTO;
    private TimeScale scale = TimeScale.NUMBERS;
    private DoubleUnaryOperator numberToTime = number -> number;
    private String form = "";

    private Notation(List<Values> columns) {
        columns.forEach(column -> column.examples().forEach(examples::putIfAbsent));
        decimalComma = examples.containsKey(Kind.DECIMAL_COMMA) && !examples.containsKey(Kind.DECIMAL_POINT);
    }

    static Notation ofNumbers(Values column) {
        return new Notation(List.of(column));
    }

    static Notation ofTimes(List<Values> columns, DateOrder asked, Numbers numbers) {
        Notation notation = new Notation(columns);
        notation.settleOrder(asked);
        if (notation.examples.keySet().stream().anyMatch(Kind::isDate)) {
            notation.settleDates(columns);
        } else {
            notation.settleNumbers(columns, numbers);
        }
        return notation;
    }

    private void settleOrder(DateOrder asked) {
        String dayFirst = examples.get(Kind.DAY_FIRST);
        String monthFirst = examples.get(Kind.MONTH_FIRST);
        if (dayFirst != null && monthFirst != null) {
            throw new InputException("The dates disagree: " + dayFirst + " has the day first, but " + monthFirst
                    + " has the month first. Write them all one way, such as 2024-01-31.");
        }
        String against = asked == DateOrder.DAY_FIRST ? monthFirst : asked == DateOrder.MONTH_FIRST ? dayFirst : null;
        if (against != null) {
            throw new InputException(
                    "The date " + against + " does not fit the order chosen with " + Words.DATE_ORDER + ".");
        }
        order = dayFirst != null ? DateOrder.DAY_FIRST : monthFirst != null ? DateOrder.MONTH_FIRST : asked;
        if (order == DateOrder.AUTO && examples.containsKey(Kind.EITHER_FIRST)) {
            throw new InputException("The date " + examples.get(Kind.EITHER_FIRST) + " could have the day or the month"
                    + " first, and no other date settles it. Choose with " + Words.DATE_ORDER + ".");
        }
        if (examples.containsKey(Kind.EITHER_FIRST) || examples.containsKey(Kind.DOTTED)) {
            form = order == DateOrder.MONTH_FIRST ? ", with the month first" : ", with the day first";
        }
    }

    private void settleDates(List<Values> columns) {
        scale = TimeScale.DATES;
        numberToTime = Notation::yearOrCompactDate;
        for (Values column : columns) {
            for (int at = 0; at < column.size(); at++) {
                Kind kind = column.kind(at);
                boolean finite = kind != Kind.EMPTY && kind != Kind.INFINITE;
                if (finite && !kind.isDate() && (!kind.isNumber() || Double.isNaN(value(column, at)))) {
                    String date = examples.entrySet().stream()
                            .filter(example -> example.getKey().isDate())
                            .findFirst()
                            .orElseThrow()
                            .getValue();
                    throw new InputException("The times mix dates, such as " + date + ", with other values, such as "
                            + examples.get(kind) + ". Write them all one way.");
                }
            }
        }
    }

    private static double yearOrCompactDate(double number) {
        boolean year = number >= 1000 && number <= LAST_YEAR && number == Math.rint(number);
        return year ? DateText.midnight((int) number, 1, 1) : DateText.compact(number);
    }

    private void settleNumbers(List<Values> columns, Numbers numbers) {
        DoubleList distinct = new DoubleList();
        boolean compact = true;
        boolean days = numbers == Numbers.CALLED_DATES;
        double previous = Double.NaN;
        for (Values column : columns) {
            for (int at = 0; at < column.size(); at++) {
                double number = value(column, at);
                if (Double.isFinite(number) && number != previous) {
                    distinct.add(number);
                    compact = compact && !Double.isNaN(DateText.compact(number));
                    days &= number >= FIRST_SPREADSHEET_DAY && number <= LAST_SPREADSHEET_DAY;
                    previous = number;
                }
            }
        }
        double unit = TimeScale.unixUnit(distinct);
        if (numbers == Numbers.WORKSPACE_TIMES) {
            scale = TimeScale.ofUnconverted(distinct);
        } else if (compact && distinct.size() > 0) {
            scale = TimeScale.DATES;
            numberToTime = DateText::compact;
            form = ", read as dates";
        } else if (days && distinct.size() > 0) {
            scale = TimeScale.DATES;
            numberToTime = day -> 1000 * Math.rint((day - SPREADSHEET_1970) * TimeScale.DAY_MILLIS / 1000);
            form = ", read as spreadsheet dates";
        } else if (unit > 0) {
            scale = TimeScale.fromUnixTimes(unit);
            numberToTime = number -> Math.rint(number * unit);
            form = ", read as Unix times";
        }
    }

    /** NaN for a missing value. */
    double value(Values column, int index) {
        Kind kind = column.kind(index);
        boolean alternative = kind.isDate()
                ? order == DateOrder.MONTH_FIRST && (kind == Kind.EITHER_FIRST || kind == Kind.DOTTED)
                : kind == (decimalComma ? Kind.POINT_OR_THOUSANDS : Kind.COMMA_OR_THOUSANDS);
        double value = column.value(index, alternative);
        return kind.isDate() || !Double.isFinite(value) ? value : numberToTime.applyAsDouble(value);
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
