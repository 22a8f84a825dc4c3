package org.dim3.internal.model.snapshots;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dim3.core.InputException;

/** A length of time on the calendar, such as three months. */
final class CalendarStep {
    private static final Pattern SIZE = Pattern.compile("([0-9]{1,9})?\\s*([a-z]+)");
    private static final Map<String, ChronoUnit> UNITS = Map.of(
            "ms|milliseconds?", ChronoUnit.MILLIS,
            "s|secs?|seconds?", ChronoUnit.SECONDS,
            "mins?|minutes?", ChronoUnit.MINUTES,
            "h|hrs?|hours?", ChronoUnit.HOURS,
            "d|days?", ChronoUnit.DAYS,
            "w|wks?|weeks?", ChronoUnit.WEEKS,
            "mo|mos|months?", ChronoUnit.MONTHS,
            "y|yrs?|years?", ChronoUnit.YEARS);

    private final int amount;
    private final ChronoUnit unit;

    CalendarStep(int amount, ChronoUnit unit) {
        this.amount = amount;
        this.unit = unit;
    }

    static CalendarStep parse(String window) {
        Matcher size = SIZE.matcher(window.strip().toLowerCase(Locale.ROOT));
        if (size.matches()) {
            int amount = size.group(1) == null ? 1 : Integer.parseInt(size.group(1));
            for (Map.Entry<String, ChronoUnit> unit : UNITS.entrySet()) {
                boolean tooLong = unit.getValue().getDuration().toDays() * amount > 100_000_000;
                if (amount > 0 && !tooLong && size.group(2).matches(unit.getKey())) {
                    return new CalendarStep(amount, unit.getValue());
                }
            }
        }
        throw new InputException("The window " + Words.quote(window) + " is not a length of time. Write a number"
                + " above 0, or for dates a whole number with s, min, h, d, w, mo or y, such as 3mo.");
    }

    /** The steps that people count in, shortest first. */
    static List<CalendarStep> round() {
        List<CalendarStep> steps = new ArrayList<>();
        add(steps, ChronoUnit.MILLIS, 1, 10, 100);
        add(steps, ChronoUnit.SECONDS, 1, 2, 5, 10, 15, 30);
        add(steps, ChronoUnit.MINUTES, 1, 2, 5, 10, 15, 30);
        add(steps, ChronoUnit.HOURS, 1, 2, 3, 6);
        add(steps, ChronoUnit.DAYS, 1, 2);
        add(steps, ChronoUnit.WEEKS, 1, 2);
        add(steps, ChronoUnit.MONTHS, 1, 3, 6);
        add(steps, ChronoUnit.YEARS, 1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 10_000, 100_000);
        return steps;
    }

    private static void add(List<CalendarStep> steps, ChronoUnit unit, int... amounts) {
        for (int amount : amounts) {
            steps.add(new CalendarStep(amount, unit));
        }
    }

    /** The number of years, or 0 for any other unit. */
    int years() {
        return unit == ChronoUnit.YEARS ? amount : 0;
    }

    double meanMillis() {
        return (double) amount * unit.getDuration().toMillis();
    }

    /** The start of the decade, quarter, week and so on that holds the moment. */
    LocalDateTime floor(LocalDateTime moment) {
        LocalDate day = moment.toLocalDate();
        switch (unit) {
            case YEARS:
                return LocalDate.of(day.getYear() - Math.floorMod(day.getYear(), amount), 1, 1)
                        .atStartOfDay();
            case MONTHS:
                int months = 12 % amount == 0 ? (day.getMonthValue() - 1) % amount : 0;
                return day.withDayOfMonth(1).minusMonths(months).atStartOfDay();
            case WEEKS:
                return day.with(TemporalAdjusters.previousOrSame(DayOfWeek.MONDAY))
                        .atStartOfDay();
            default:
                long sinceMidnight = unit.between(day.atStartOfDay(), moment);
                return day.atStartOfDay().plus(sinceMidnight - sinceMidnight % amount, unit);
        }
    }

    LocalDateTime after(LocalDateTime origin, int steps) {
        return origin.plus((long) steps * amount, unit);
    }

    @Override
    public String toString() {
        String plural = unit == ChronoUnit.MILLIS ? "milliseconds" : unit.name().toLowerCase(Locale.ROOT);
        return Words.count(amount, plural.substring(0, plural.length() - 1));
    }
}
