package org.dim3.internal.input.cells;

import java.util.DoubleSummaryStatistics;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;
import org.dim3.internal.input.cells.Notation.Numbers;
import org.dim3.internal.model.snapshots.DoubleList;
import org.dim3.internal.model.snapshots.TimeScale;

/** Whether a column's plain numbers are dates in disguise. A stray that does not fit becomes NaN, and spoils nothing. */
final class NumberForm {
    private static final int SPREADSHEET_1970 = 25_569;
    // 1980 to 2050. R's and Stata's counts of days stay below this until the 2040s.
    private static final int FIRST_SPREADSHEET_DAY = 29_221;
    private static final int LAST_SPREADSHEET_DAY = 54_789;
    private static final double LEAST_UNIX_TIME = 1e8;

    final TimeScale scale;
    final DoubleUnaryOperator toTime;
    final String description;

    private NumberForm(TimeScale scale, DoubleUnaryOperator toTime, String description) {
        this.scale = scale;
        this.toTime = toTime;
        this.description = description;
    }

    /** The first argument passes every finite number to a consumer. */
    static NumberForm of(Consumer<DoubleConsumer> numbers, Numbers known) {
        Survey survey = new Survey();
        numbers.accept(survey);
        if (known == Numbers.WORKSPACE_TIMES) {
            return new NumberForm(TimeScale.ofUnconverted(survey.unix(true)), number -> number, "");
        }
        if (survey.nearlyAll(survey.compact)) {
            return new NumberForm(TimeScale.DATES, DateText::compact, ", read as dates");
        }
        if (known == Numbers.CALLED_DATES && survey.nearlyAll(survey.days)) {
            return new NumberForm(TimeScale.DATES, NumberForm::spreadsheetDate, ", read as spreadsheet dates");
        }
        double ofAll = TimeScale.unixUnit(survey.unix(true));
        double unit = ofAll == 0 && survey.nearlyAll(survey.large) ? TimeScale.unixUnit(survey.unix(false)) : ofAll;
        if (unit == 0) {
            return new NumberForm(TimeScale.NUMBERS, number -> number, "");
        }
        return new NumberForm(
                TimeScale.fromUnixTimes(unit),
                number -> ofAll > 0 || number >= LEAST_UNIX_TIME ? Math.rint(number * unit) : Double.NaN,
                ", read as Unix times");
    }

    private static double spreadsheetDate(double day) {
        return day < FIRST_SPREADSHEET_DAY || day > LAST_SPREADSHEET_DAY
                ? Double.NaN
                : 1000 * Math.rint((day - SPREADSHEET_1970) * TimeScale.DAY_MILLIS / 1000);
    }

    private static final class Survey implements DoubleConsumer {
        private final DoubleSummaryStatistics all = new DoubleSummaryStatistics();
        private double leastLarge = Double.NaN;
        private double partDay = Double.NaN;
        private double previous = Double.NaN;
        private boolean previousIsCompact;
        long compact;
        long days;
        long large;

        @Override
        public void accept(double number) {
            if (number != previous) {
                previous = number;
                previousIsCompact = !Double.isNaN(DateText.compact(number));
                partDay = Double.isNaN(partDay) && number % TimeScale.DAY_MILLIS != 0 ? number : partDay;
            }
            all.accept(number);
            compact += previousIsCompact ? 1 : 0;
            days += number >= FIRST_SPREADSHEET_DAY && number <= LAST_SPREADSHEET_DAY ? 1 : 0;
            if (number >= LEAST_UNIX_TIME) {
                leastLarge = large++ == 0 ? number : Math.min(leastLarge, number);
            }
        }

        boolean nearlyAll(long count) {
            return count > 0 && Notation.areStray(all.getCount() - count, count);
        }

        /** The few numbers that decide whether these are Unix times. */
        DoubleList unix(boolean withSmall) {
            DoubleList telling = new DoubleList();
            telling.add(withSmall ? all.getMin() : leastLarge);
            telling.add(all.getMax());
            telling.add(withSmall ? partDay : Double.NaN);
            return telling;
        }
    }
}
