package org.dim3.internal.input.cells;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dim3.internal.input.cells.Reading.Kind;
import org.dim3.internal.input.cells.Reading.Precision;
import org.dim3.internal.model.snapshots.TimeScale;
import org.jspecify.annotations.Nullable;

/** Reads periods that have a name: 2024-Q1, 2024-W05, Fall 1957, 2019/20, 1990s, wave 3, March, Monday. */
final class PeriodText {
    private static final String PART = "(?<part>q[1-4]|h[12]|w[0-9]{1,2}|m[0-9]{1,2}|spring|summer|fall|autumn)";
    private static final String YEAR = "(?<year>[0-9]{4})";
    private static final Pattern YEAR_THEN_PART = Pattern.compile(YEAR + "[-_/ ]?" + PART);
    private static final Pattern PART_THEN_YEAR = Pattern.compile(PART + "[-_/ ]" + YEAR);
    private static final Map<String, Integer> SEASONS = Map.of("spring", 3, "summer", 6, "fall", 9, "autumn", 9);
    private static final Pattern YEARS = Pattern.compile("([0-9]{4})(?:s| ?[-/] ?([0-9]{2}|[0-9]{4}))");
    private static final Pattern WORD_THEN_NUMBER = Pattern.compile("(?<word>\\p{L}+)[-_.# ]*(?<number>[0-9]{1,9})");
    private static final Pattern NUMBER_THEN_WORD =
            Pattern.compile("(?<number>[0-9]{1,9})(?:st|nd|rd|th)?[-_. ]*(?<word>\\p{L}*)");
    private static final Map<String, Integer> PHASES =
            Map.of("pre", 1, "before", 1, "mid", 2, "during", 2, "post", 3, "after", 3);

    private PeriodText() {}

    /** Takes lower-case text. */
    static @Nullable Reading read(String text) {
        Matcher parts = YEAR_THEN_PART.matcher(text);
        if (parts.matches() || parts.usePattern(PART_THEN_YEAR).matches()) {
            return partOfYear(Integer.parseInt(parts.group("year")), parts.group("part"));
        }

        if (parts.usePattern(WORD_THEN_NUMBER).matches()
                || parts.usePattern(NUMBER_THEN_WORD).matches()) {
            return named(parts.group("word"), Integer.parseInt(parts.group("number")));
        }
        for (DayOfWeek day : DayOfWeek.values()) {
            if (text.length() >= 3 && day.name().toLowerCase(Locale.ROOT).startsWith(text)) {
                return named("(weekday)", day.getValue());
            }
        }
        Integer phase = PHASES.get(text);
        if (phase != null) {
            return named("(phase)", phase);
        }
        int month = MonthNames.number(text);
        return month > 0 ? named("(month)", month) : null;
    }

    /** Reads 1990s, 2012-13, 14/15 and 1650-1655 as their first year. */
    static @Nullable Reading years(String text) {
        if (text.matches("[0-9]{2}/[0-9]{2}")
                && (Integer.parseInt(text.substring(0, 2)) + 1) % 100 == Integer.parseInt(text.substring(3))) {
            return new Reading(Kind.YEARS, DateText.year(text.substring(0, 2)));
        }
        Matcher parts = YEARS.matcher(text);
        if (!parts.matches()) {
            return null;
        }
        int year = Integer.parseInt(parts.group(1));
        Reading first = new Reading(Kind.YEARS, year);
        if (parts.group(2) == null || parts.group(2).length() == 4) {
            return first;
        }
        int end = Integer.parseInt(parts.group(2));
        boolean follows = end == (year + 1) % 100;
        if (end >= 1 && end <= 12) {
            return follows
                    ? first.as(Kind.MONTH_OR_YEARS, DateText.midnight(year, end, 1), year)
                            .onlyTo(Precision.MONTH)
                    : null;
        }
        return follows ? first : end > year % 100 ? first.doubted() : null;
    }

    private static @Nullable Reading partOfYear(int year, String part) {
        Integer season = SEASONS.get(part);
        if (season != null) {
            return DateText.date(year, season, 0, 0);
        }
        int number = Integer.parseInt(part.substring(1));
        if (part.startsWith("w")) {
            // 4 January is always in ISO week 1.
            LocalDate monday = LocalDate.of(year, 1, 4)
                    .with(TemporalAdjusters.previousOrSame(DayOfWeek.MONDAY))
                    .plusWeeks(number - 1L);
            return number > 53 ? null : new Reading(Kind.DATE, (double) monday.toEpochDay() * TimeScale.DAY_MILLIS);
        }
        int months = part.startsWith("q") ? 3 : part.startsWith("h") ? 6 : 1;
        return number == 0 ? null : DateText.date(year, (number - 1) * months + 1, 0, 0);
    }

    private static Reading named(String word, int number) {
        return new Reading(Kind.NAMED, number, Double.NaN, word);
    }
}
