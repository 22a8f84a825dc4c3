package org.dim3.internal.input.cells;

import java.time.LocalDate;
import java.time.Year;
import java.time.YearMonth;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dim3.internal.input.cells.Reading.Kind;
import org.dim3.internal.input.cells.Reading.Precision;
import org.dim3.internal.model.snapshots.TimeScale;
import org.jspecify.annotations.Nullable;

/** Reads dates as epoch milliseconds. A time with no zone is in UTC, so the machine's zone never matters. */
final class DateText {
    private static final int MINUTE_MILLIS = 60_000;
    /** Databases end open spells in this year. */
    private static final int NEVER = 9999;

    private static final Pattern CLOCK =
            Pattern.compile("(?:^|,? at |,? +|(?<=[0-9])[t_])(?<hour>[0-9]{1,2}):(?<minute>[0-5][0-9])"
                    + "(?::(?<second>[0-6][0-9](?:[.,][0-9]{1,9})?))?(?: ?(?<half>[ap])\\.?m\\.?)?"
                    + " ?(?:(?<zone>z|utc|gmt|[ecmp][sd]t|ces?t|bst)\\b)?"
                    + " ?(?:(?<sign>[-+])(?<hours>[01]?[0-9])(?::?(?<minutes>[0-5][0-9]))?)?"
                    + "(?: ?\\([a-z ]+\\)|\\[[a-z/_]+\\])?(?= |$)");
    private static final Map<String, Integer> ZONE_HOURS = Map.ofEntries(
            Map.entry("est", -5),
            Map.entry("edt", -4),
            Map.entry("cst", -6),
            Map.entry("cdt", -5),
            Map.entry("mst", -7),
            Map.entry("mdt", -6),
            Map.entry("pst", -8),
            Map.entry("pdt", -7),
            Map.entry("bst", 1),
            Map.entry("cet", 1),
            Map.entry("cest", 2));
    private static final Pattern YEAR_FIRST = Pattern.compile(
            "(-?[0-9]{4}|[0-9]{3}(?=[-/.][0-9]+[-/.]))[-/.\u5e74] ?([0-9]{1,2})(?:[-/.\u6708] ?([0-9]{1,2})[z.\u65e5]?)?");
    private static final Pattern COMPACT = Pattern.compile("([0-9]{4})([0-9]{2})([0-9]{2})");
    private static final Pattern COMPACT_WITH_CLOCK =
            Pattern.compile("([0-9]{8}t[0-9]{2})([0-9]{2})([0-9]{2})?(?![0-9])(.*)");
    private static final Pattern MONTH_YEAR = Pattern.compile("([0-9]{1,2})[-/]([0-9]{4})");
    /** 24-01-02 is left unread: its year could be at either end. */
    private static final Pattern YEAR_LAST =
            Pattern.compile("([0-9]{1,2})([-/.]) ?([0-9]{1,2})\\2 ?([0-9]{3,4}|(?<!-|- )[0-9]{2})");

    private static final String DAY = "(?<day>[0-9]{1,2})(?:st|nd|rd|th|er)?";
    private static final String MONTH = "(?<month>\\p{L}{3,})";
    private static final String YEAR = "(?<year>[0-9]{2,4})";
    private static final String GAP = "(?: de | of |[-/., ]+)";
    private static final String WEEKDAY = "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*[., ]+)?";
    private static final Pattern[] WITH_MONTH_NAME = {
        Pattern.compile(WEEKDAY + "(?:" + DAY + GAP + "?)?" + MONTH + GAP + "?" + YEAR),
        Pattern.compile(WEEKDAY + MONTH + GAP + DAY + GAP + YEAR),
        Pattern.compile("(?<year>[0-9]{4})" + GAP + MONTH + "(?:" + GAP + DAY + ")?")
    };

    private static final Pattern MONTH_THEN_NUMBER = Pattern.compile(WEEKDAY + MONTH + GAP + "?" + DAY);
    private static final Pattern NUMBER_THEN_MONTH = Pattern.compile(WEEKDAY + DAY + GAP + "?" + MONTH + "\\.?");
    private static final Pattern DURATION = Pattern.compile("([0-9]{2,9}):([0-5][0-9]):([0-5][0-9])");
    private static final int LAST_JULIAN_YEAR = 1900;

    private DateText() {}

    /** Takes lower-case text. */
    static @Nullable Reading read(String text) {
        Matcher compact = COMPACT_WITH_CLOCK.matcher(text);
        if (compact.matches()) {
            return read(compact.group(1) + ":" + compact.group(2) + ":" + Objects.toString(compact.group(3), "00")
                    + compact.group(4));
        }
        Matcher clock = DURATION.matcher(text);
        if (clock.matches()) {
            return new Reading(
                    Kind.CLOCK,
                    3600.0 * Integer.parseInt(clock.group(1))
                            + 60 * Integer.parseInt(clock.group(2))
                            + Integer.parseInt(clock.group(3)));
        }
        clock = CLOCK.matcher(text);
        if (text.indexOf(':') < 0 || !clock.find()) {
            return date(text, 0);
        }
        double millis = millis(clock);
        String rest = (text.substring(0, clock.start()) + " " + text.substring(clock.end())).strip();
        if (Double.isNaN(millis)) {
            return null;
        }
        return rest.isEmpty() ? new Reading(Kind.CLOCK, millis / 1000) : date(rest, millis);
    }

    private static double millis(Matcher clock) {
        int hour = Integer.parseInt(clock.group("hour"));
        String half = clock.group("half");
        if (hour > (half == null ? 24 : 12)) {
            return Double.NaN;
        }
        hour = half == null ? hour : hour % 12 + (half.equals("p") ? 12 : 0);
        int minutes = 60 * hour + Integer.parseInt(clock.group("minute"));
        if (clock.group("sign") != null) {
            int offset = 60 * Integer.parseInt(clock.group("hours")) + orElse(clock.group("minutes"), 0);
            minutes -= clock.group("sign").equals("-") ? -offset : offset;
        } else if (clock.group("zone") != null) {
            minutes -= 60 * ZONE_HOURS.getOrDefault(clock.group("zone"), 0);
        }
        String second = clock.group("second");
        double seconds = second == null ? 0 : Double.parseDouble(second.replace(',', '.'));
        return (double) minutes * MINUTE_MILLIS + Math.floor(1000 * seconds + 1e-7);
    }

    private static @Nullable Reading date(String text, double clock) {
        Matcher parts = YEAR_FIRST.matcher(text);
        if (parts.matches() || parts.usePattern(COMPACT).matches()) {
            return date(year(parts.group(1)), Integer.parseInt(parts.group(2)), orElse(parts.group(3), 0), clock);
        }
        if (parts.usePattern(YEAR_LAST).matches()) {
            return eitherWay(parts, clock);
        }
        if (parts.usePattern(MONTH_YEAR).matches()) {
            return date(year(parts.group(2)), Integer.parseInt(parts.group(1)), 0, clock);
        }
        if (parts.usePattern(MONTH_THEN_NUMBER).matches()
                || parts.usePattern(NUMBER_THEN_MONTH).matches()) {
            return withoutFullYear(text, MonthNames.number(parts.group("month")), parts.group("day"));
        }
        for (Pattern pattern : WITH_MONTH_NAME) {
            if (parts.usePattern(pattern).matches()) {
                int month = MonthNames.number(parts.group("month"));
                return month == 0 ? null : date(year(parts.group("year")), month, orElse(parts.group("day"), 0), clock);
            }
        }
        return null;
    }

    /** A spreadsheet shows January 2015 as Jan-15 or 15-Jan, and the same stands for a day with no year. */
    private static @Nullable Reading withoutFullYear(String text, int month, String digits) {
        Reading asYear = month == 0 ? null : date(year(digits), month, 0, 0);
        int number = Integer.parseInt(digits);
        if (asYear == null || number == 0 || number > 31) {
            return asYear;
        }
        boolean couldBeYear = text.matches("\\p{L}+[-/., ]*[0-9]{2}|[0-9]{2}-\\p{L}+");
        return asYear.as(couldBeYear ? Kind.MONTH_OR_DAY : Kind.YEARLESS, asYear.value, Double.NaN);
    }

    private static @Nullable Reading eitherWay(Matcher parts, double clock) {
        int first = Integer.parseInt(parts.group(1));
        int second = Integer.parseInt(parts.group(3));
        if (first == 0 || second == 0) {
            return first + second > 31
                    ? null
                    : date(year(parts.group(4)), first + second > 12 ? 0 : first + second, 0, clock);
        }
        Reading dayFirst = date(year(parts.group(4)), second, first, clock);
        Reading monthFirst = date(year(parts.group(4)), first, second, clock);
        if (dayFirst == null) {
            return monthFirst == null ? null : monthFirst.as(Kind.MONTH_FIRST, monthFirst.value, Double.NaN);
        }
        if (monthFirst == null) {
            return dayFirst.as(Kind.DAY_FIRST, dayFirst.value, Double.NaN);
        }
        Kind kind = parts.group(2).equals(".") ? Kind.DOTTED : Kind.EITHER_FIRST;
        return dayFirst.value == monthFirst.value ? dayFirst : new Reading(kind, dayFirst.value, monthFirst.value, "");
    }

    /** A month or day of 0 is unknown. The Julian calendar's further leap days become 28 February. */
    static @Nullable Reading date(int year, int month, int day, double clock) {
        boolean julian = month == 2 && day == 29 && year % 4 == 0 && year <= LAST_JULIAN_YEAR && !Year.isLeap(year);
        double midnight = midnight(year, Math.max(1, month), month == 0 || day == 0 ? 1 : julian ? 28 : day);
        if (Double.isNaN(midnight) || day > 31 || (year == 0 && month == 0)) {
            return null;
        }
        if (year == NEVER) {
            return new Reading(Kind.INFINITE, Double.POSITIVE_INFINITY);
        }
        Reading date = new Reading(Kind.DATE, midnight + clock)
                .onlyTo(month == 0 ? Precision.YEAR : day == 0 ? Precision.MONTH : Precision.DAY);
        return julian ? date.doubted() : date;
    }

    static LocalDate day(double millis) {
        return LocalDate.ofEpochDay((long) Math.floor(millis / TimeScale.DAY_MILLIS));
    }

    /** NaN if there is no such day. */
    static double midnight(int year, int month, int day) {
        if (year > Year.MAX_VALUE
                || month < 1
                || month > 12
                || !YearMonth.of(year, month).isValidDay(day)) {
            return Double.NaN;
        }
        return (double) LocalDate.of(year, month, day).toEpochDay() * TimeScale.DAY_MILLIS;
    }

    /** Reads a number such as 202401, 20240131 or 20240131235959, or returns NaN. */
    static double compact(double number) {
        boolean timed = number >= 1e13;
        double day = timed ? Math.floor(number / 1e6) : number < 1e6 ? 100 * number + 1 : number;
        int clock = timed ? (int) (number % 1e6) : 0;
        boolean validClock = clock / 10_000 < 24 && clock / 100 % 100 < 60 && clock % 100 < 60;
        boolean monthly = number < 1e6;
        if (number != Math.rint(number)
                || day < (monthly ? 1500_01_00 : 1000_00_00)
                || day > 2100_00_00
                || !validClock
                || (monthly && number % 100 == 0)) {
            return Double.NaN;
        }
        int seconds = clock / 10_000 * 3600 + clock / 100 % 100 * 60 + clock % 100;
        Reading date = date((int) day / 10_000, (int) day / 100 % 100, (int) day % 100, 1000.0 * seconds);
        return date == null ? Double.NaN : date.value;
    }

    /** Two digits are a year from 1950 to 2049. */
    static int year(String digits) {
        int year = Integer.parseInt(digits);
        return digits.length() > 2 ? year : year + (year < 50 ? 2000 : 1900);
    }

    private static int orElse(@Nullable String digits, int fallback) {
        return digits == null ? fallback : Integer.parseInt(digits);
    }
}
