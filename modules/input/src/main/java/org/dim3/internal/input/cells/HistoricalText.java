package org.dim3.internal.input.cells;

import java.time.LocalDate;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dim3.internal.input.cells.Reading.Kind;
import org.dim3.internal.model.snapshots.TimeScale;
import org.jspecify.annotations.Nullable;

/** Reads dates as catalogues and editions give them: c. 1650, [1651?], 1642-??-??, 12 Feb 1650/1, 59 BC. */
final class HistoricalText {
    private static final Pattern UNDATED = Pattern.compile(
            "(?i)[\\[(]?(n\\.? ?d|s\\.? ?[da]|o\\.? ?[dj]|undated|no date|not dated|(date )?(unknown|uncertain)|unk|sine (die|anno)|sans date|undatiert|[0?x]{4}([-/.][0?x]{2}){2}|\\?{2,4})\\.?[\\])]?");
    private static final Pattern DOUBT = Pattern.compile(
            "\\b(?:circa|about|around|approx|approximately|probably|perhaps|prob|abt|ca|c|um|vers|early|mid|late)(?![a-z])[-. ]*|[\\[\\]()~?%]");
    private static final Pattern UNKNOWN_PART = Pattern.compile("(?<![^-/.])(?:\\?\\?|xx|uu|__)(?![^-/.])");
    /** In 165? the mark stands for a digit. */
    private static final Pattern UNKNOWN_DIGIT = Pattern.compile("(?<![0-9])[12][0-9]{1,2}\\?");

    private static final Pattern DOUBLE_YEAR = Pattern.compile("(.*[a-z].* )([0-9]{4})/[0-9]{1,4}");
    private static final Pattern ROMAN_MONTH = Pattern.compile("([0-9]{1,2})[-/. ]+([ivx]{1,4})[-/. ]+([0-9]{3,4})");
    private static final List<String> ROMAN =
            List.of("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii");
    private static final Pattern CALENDAR = Pattern.compile(" \\(?[on]\\.? ?s\\.?\\)?$");
    private static final Pattern ERA = Pattern.compile(
            " ?(?<![a-z])(?:(?<before>b\\.? ?c(?:\\.? ?e)?|v\\. ?chr|av\\. ?j\\.?-?c)|a\\.? ?d|c\\.? ?e|n\\. ?chr)(?![a-z])\\.? ?");
    private static final Pattern LAST_NUMBER = Pattern.compile("(?<![0-9])[0-9]{1,3}$");
    private static final int FIRST_BARE_YEAR = 100;
    private static final int LAST_YEAR = 2999;

    private HistoricalText() {}

    static boolean saysUndated(String cell) {
        return UNDATED.matcher(cell).matches();
    }

    /** Takes lower-case text. */
    static @Nullable Reading read(String text) {
        if (text.chars().noneMatch(Character::isDigit)
                || UNKNOWN_DIGIT.matcher(text).find()) {
            return null;
        }
        String rest =
                CALENDAR.matcher(UNKNOWN_PART.matcher(text).replaceAll("00")).replaceFirst("");
        Matcher era = ERA.matcher(rest);
        boolean hasEra = era.find();
        boolean beforeChrist = hasEra && era.group("before") != null;
        rest = (hasEra ? era.replaceFirst(" ") : rest).strip();
        String bare = DOUBT.matcher(rest).replaceAll("").strip();
        Matcher roman = ROMAN_MONTH.matcher(bare);
        if (!hasEra && bare.equals(rest) && roman.matches() && ROMAN.contains(roman.group(2))) {
            return Reading.plain(roman.group(3) + "-" + (ROMAN.indexOf(roman.group(2)) + 1) + "-" + roman.group(1));
        }
        Matcher twoYears = DOUBLE_YEAR.matcher(bare);
        if (twoYears.matches()) {
            // The year then began in March, so the second year is ours.
            bare = twoYears.group(1) + (Integer.parseInt(twoYears.group(2)) + 1);
        }
        Reading reading = hasEra ? inEra(bare, beforeChrist) : Reading.plain(bare);
        if (reading == null || !(hasEra || reading.isDate() || isYear(reading))) {
            return null;
        }
        return bare.equals(rest) ? reading : reading.doubted();
    }

    private static boolean isYear(Reading reading) {
        return (reading.kind == Kind.NUMBER || reading.kind == Kind.YEARS)
                && reading.value >= FIRST_BARE_YEAR
                && reading.value <= LAST_YEAR;
    }

    private static @Nullable Reading inEra(String text, boolean beforeChrist) {
        long year = NumberText.digits(text);
        if (year >= 0) {
            return new Reading(Kind.NUMBER, (double) (beforeChrist ? -year : year));
        }
        String padded = text.matches(".*[0-9]{4}.*")
                ? text
                : LAST_NUMBER
                        .matcher(text)
                        .replaceFirst(digits -> "0".repeat(4 - digits.group().length()) + digits.group());
        Reading date = DateText.read(padded);
        if (date == null || !date.isDate()) {
            return null;
        }
        return beforeChrist ? date.as(date.kind, mirrored(date.value), mirrored(date.alternative)) : date;
    }

    /** ISO dates have a year 0, which is 1 BC. */
    private static double mirrored(double millis) {
        if (Double.isNaN(millis)) {
            return millis;
        }
        LocalDate day = DateText.day(millis);
        return (double) day.withYear(1 - day.getYear()).toEpochDay() * TimeScale.DAY_MILLIS;
    }
}
