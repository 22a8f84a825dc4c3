package org.dim3.internal.input.cells;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one number or date could mean, before the rest of its column has settled it. */
public final class Reading {
    enum Kind {
        EMPTY,
        INFINITE,
        NUMBER,
        /** 1.5 */
        DECIMAL_POINT,
        /** 1,5 */
        DECIMAL_COMMA,
        /** 1.234: the alternative is 1234. */
        POINT_OR_THOUSANDS,
        /** 1,234: the alternative is 1234. */
        COMMA_OR_THOUSANDS,
        /** 2012-13, which counts as 2012. */
        YEARS,
        /** Wave 3, or March. */
        NAMED,
        /** Seconds since midnight. */
        CLOCK,
        /** Stands for a cell that says "n.d." or cannot be read. */
        UNREAD,
        DATE,
        /** 31/01/2024 */
        DAY_FIRST,
        /** 01/31/2024 */
        MONTH_FIRST,
        /** 01/02/2024: the alternative has the month first. */
        EITHER_FIRST,
        /** 01.02.2024, which has the day first unless something says otherwise. */
        DOTTED,
        /** 2009-10: October, or with the alternative the school year 2009. */
        MONTH_OR_YEARS,
        /** Jan 15: a month of 2015, unless it is a day with no year. */
        MONTH_OR_DAY,
        /** 5 Jan */
        YEARLESS;

        boolean isDate() {
            return compareTo(DATE) >= 0;
        }

        boolean isNumber() {
            return compareTo(NAMED) < 0;
        }
    }

    /** The finest part that a date gives. */
    enum Precision {
        DAY,
        MONTH,
        YEAR
    }

    static final Reading EMPTY = new Reading(Kind.EMPTY, Double.NaN);
    static final Reading UNREAD = new Reading(Kind.UNREAD, Double.NaN);

    private static final int LONGEST = 80;
    private static final Set<String> MISSING =
            Set.of("", "na", "n/a", "#n/a", "nan", "nat", "null", "none", "-", "--", "?", "\\n", "<na>", "<empty>");
    private static final Set<String> ENDLESS =
            Set.of("inf", "+inf", "infinity", "+infinity", "\u221e", "present", "ongoing", "current");
    private static final Set<String> BEGINNINGLESS = Set.of("-inf", "-infinity", "-\u221e");

    final Kind kind;
    final double value;
    final double alternative;
    /** What a named time counts, such as "wave". */
    final String word;

    final Precision precision;
    /** Whether the date is marked as doubtful, or had to be moved. */
    final boolean uncertain;

    Reading(Kind kind, double value) {
        this(kind, value, Double.NaN, "");
    }

    Reading(Kind kind, double value, double alternative, String word) {
        this(kind, value, alternative, word, Precision.DAY, false);
    }

    private Reading(Kind kind, double value, double alternative, String word, Precision precision, boolean uncertain) {
        this.kind = kind;
        this.value = value;
        this.alternative = alternative;
        this.word = word;
        this.precision = precision;
        this.uncertain = uncertain;
    }

    Reading onlyTo(Precision part) {
        return new Reading(kind, value, alternative, word, part, uncertain);
    }

    Reading doubted() {
        return new Reading(kind, value, alternative, word, precision, true);
    }

    Reading as(Kind other, double otherValue, double otherAlternative) {
        return new Reading(other, otherValue, otherAlternative, word, precision, uncertain);
    }

    /** Returns null if the text is neither missing, a number, a date nor a numbered period. */
    public static @Nullable Reading of(String cell) {
        long digits = NumberText.digits(cell);
        if (digits >= 0) {
            return new Reading(Kind.NUMBER, (double) digits);
        }
        if (cell.length() > LONGEST) {
            return null;
        }
        String text = Normalizer.normalize(cell, Normalizer.Form.NFKC)
                .replace('\u2212', '-')
                .replace('\u2013', '-')
                .strip()
                .toLowerCase(Locale.ROOT);
        if (MISSING.contains(text)) {
            return EMPTY;
        }
        if (ENDLESS.contains(text) || BEGINNINGLESS.contains(text)) {
            return new Reading(
                    Kind.INFINITE, ENDLESS.contains(text) ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY);
        }
        Reading found = plain(text);
        Reading historical = found == null || found.kind == Kind.NAMED ? HistoricalText.read(text) : null;
        return historical != null ? historical : found;
    }

    /** Takes lower-case text. */
    static @Nullable Reading plain(String text) {
        Reading found = NumberText.read(text);
        found = found != null ? found : PeriodText.years(text);
        found = found != null ? found : DateText.read(text);
        return found != null ? found : PeriodText.read(text);
    }

    public boolean isDate() {
        return kind.isDate();
    }

    /** True also for a missing value. */
    public boolean isNumber() {
        return kind.isNumber();
    }

    /** The likelier meaning: a number, or epoch milliseconds. NaN if the value is missing. */
    public double value() {
        return value;
    }
}
