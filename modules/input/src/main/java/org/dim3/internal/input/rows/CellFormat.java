package org.dim3.internal.input.rows;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Locale;
import java.util.regex.Pattern;

/** What a spreadsheet's number format makes of a number: a date in ISO form, a duration, or plain digits. */
final class CellFormat {
    private static final Pattern DECORATION =
            Pattern.compile("\"[^\"]*\"|\\[(?![hms]+])[^]]*]|[\\\\_*].|general|standard|e[-+]");
    private static final int FIRST_DAY = -693_593;
    private static final int LAST_DAY = 2_958_465;
    private static final int DAY_SECONDS = 86_400;
    /** Excel counts a 29 February 1900, so the days before it are one off. */
    private static final int FALSE_LEAP_DAY = 60;
    /** A number that is shown as a time of day and is less than a year is no date. */
    private static final int LONGEST_DURATION = 366;

    private static final MathContext EXCEL_DIGITS = new MathContext(15);
    static final CellFormat GENERAL = new CellFormat("");

    private final boolean date;
    private final boolean clock;
    private final boolean elapsed;
    private final int leastDigits;

    CellFormat(String code) {
        String bare =
                DECORATION.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("").replaceFirst("(?s);.*", "");
        elapsed = bare.contains("[");
        clock = elapsed || bare.contains("h") || bare.contains("s");
        date = !elapsed && (bare.contains("y") || bare.contains("d") || (bare.contains("m") && !clock));
        leastDigits = code.matches("0{2,30}") ? code.length() : 0;
    }

    static CellFormat builtIn(String id) {
        if (id.matches("1[4-7]|2[27-9]|3[0146]|5[0-8]")) {
            return new CellFormat("ymd");
        }
        return id.equals("46")
                ? new CellFormat("[h]")
                : id.matches("1[89]|2[01]|3[235]|4[57]") ? new CellFormat("h") : GENERAL;
    }

    String text(String value, boolean from1904) {
        double number = Double.parseDouble(value);
        if ((date || clock) && number >= FIRST_DAY && number <= LAST_DAY) {
            long seconds = Math.round(number * DAY_SECONDS);
            if (number >= 0 && (elapsed || (clock && number < (date ? 1 : LONGEST_DURATION)))) {
                return String.format(Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
            }
            LocalDate origin = from1904
                    ? LocalDate.of(1904, 1, 1)
                    : LocalDate.of(1899, 12, number >= 1 && number < FALSE_LEAP_DAY ? 31 : 30);
            LocalDateTime moment = origin.atStartOfDay().plusSeconds(seconds);
            return (moment.toLocalTime().equals(LocalTime.MIDNIGHT) ? moment.toLocalDate() : moment).toString();
        }
        String digits = !Double.isFinite(number) || value.matches("-?[0-9]+")
                ? value
                : BigDecimal.valueOf(number)
                        .round(EXCEL_DIGITS)
                        .stripTrailingZeros()
                        .toPlainString();
        return digits.length() < leastDigits && digits.matches("[0-9]+")
                ? "0".repeat(leastDigits - digits.length()) + digits
                : digits;
    }
}
