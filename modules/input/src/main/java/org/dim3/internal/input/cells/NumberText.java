package org.dim3.internal.input.cells;

import java.util.regex.Pattern;
import org.dim3.internal.input.cells.Reading.Kind;
import org.jspecify.annotations.Nullable;

/** Reads numbers with either decimal mark and with grouped thousands, whatever the machine's locale. */
final class NumberText {
    private static final int MOST_DIGITS = 18;
    private static final String LEAD = "[-+]?[1-9][0-9]{0,2}";
    private static final Pattern EITHER = Pattern.compile(LEAD + "[.,][0-9]{3}");
    private static final Pattern POINT = Pattern.compile("[-+]?([0-9]+\\.?[0-9]*|\\.[0-9]+)(e[-+]?[0-9]{1,3})?");
    private static final Pattern COMMA = Pattern.compile("[-+]?[0-9]+,[0-9]+(e[-+]?[0-9]{1,3})?");
    private static final Pattern GROUPED_POINT = Pattern.compile(LEAD + "([, '\u2019][0-9]{3})+(\\.[0-9]+)?");
    private static final Pattern GROUPED_COMMA = Pattern.compile(LEAD + "([. '\u2019][0-9]{3})+(,[0-9]+)?");

    private NumberText() {}

    /** The fast path: returns the value of a run of digits, or -1 for any other text. */
    static long digits(String text) {
        if (text.isEmpty() || text.length() > MOST_DIGITS) {
            return -1;
        }
        long value = 0;
        for (int at = 0; at < text.length(); at++) {
            int digit = text.charAt(at) - '0';
            if (digit < 0 || digit > 9) {
                return -1;
            }
            value = 10 * value + digit;
        }
        return value;
    }

    /** Takes lower-case text. */
    static @Nullable Reading read(String text) {
        boolean point = text.indexOf('.') >= 0;
        boolean comma = text.indexOf(',') >= 0;
        if (EITHER.matcher(text).matches()) {
            return new Reading(
                    point ? Kind.POINT_OR_THOUSANDS : Kind.COMMA_OR_THOUSANDS,
                    Double.parseDouble(text.replace(',', '.')),
                    Double.parseDouble(text.replaceAll("[.,]", "")),
                    "");
        }
        if (POINT.matcher(text).matches()) {
            return finite(point ? Kind.DECIMAL_POINT : Kind.NUMBER, text);
        }
        if (COMMA.matcher(text).matches()) {
            return finite(Kind.DECIMAL_COMMA, text.replace(',', '.'));
        }
        if (GROUPED_POINT.matcher(text).matches()) {
            return finite(point || comma ? Kind.DECIMAL_POINT : Kind.NUMBER, text.replaceAll("[^-0-9.]", ""));
        }
        if (GROUPED_COMMA.matcher(text).matches()) {
            return finite(Kind.DECIMAL_COMMA, text.replaceAll("[^-0-9,]", "").replace(',', '.'));
        }
        return null;
    }

    private static @Nullable Reading finite(Kind kind, String plain) {
        double value = Double.parseDouble(plain);
        return Double.isFinite(value) ? new Reading(kind, value) : null;
    }
}
