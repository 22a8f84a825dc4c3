package org.dim3.internal.gephi.files;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import org.dim3.internal.model.snapshots.TimeScale;
import org.gephi.graph.api.AttributeUtils;
import org.gephi.graph.api.TimeFormat;
import org.gephi.graph.api.TimeRepresentation;

/** Times and values as Gephi's GEXF importer reads them. Spells are flat: start, end, start, end. */
final class GexfText {
    private static final int SCALE = 10_000;
    private static final int RECENT_BITS = 10;

    private final TimeFormat format;
    private final boolean timestamps;
    private final StringBuilder list = new StringBuilder();
    /** Most times recur, and writing out a date is slow. */
    private final double[] recentTimes = new double[1 << RECENT_BITS];

    private final String[] recentTexts = new String[1 << RECENT_BITS];

    GexfText(TimeFormat format, TimeRepresentation representation) {
        this.format = format;
        timestamps = representation == TimeRepresentation.TIMESTAMP;
        Arrays.fill(recentTimes, Double.NaN);
    }

    /** Text from spreadsheets often has control characters, which XML cannot hold. Each becomes a space. */
    static String clean(String text) {
        String cleaned = text;
        for (int at = 0; at < text.length(); at++) {
            char next = text.charAt(at);
            if (next < ' ' ? next != '\t' && next != '\n' && next != '\r' : next >= 0xFFFE) {
                cleaned = cleaned.replace(next, ' ');
            }
        }
        return cleaned;
    }

    static String value(Object value) {
        if (value.getClass().isArray()) {
            return clean(AttributeUtils.printArray(value));
        }
        return value instanceof Double
                ? appendNumber(new StringBuilder(), (Double) value).toString()
                : clean(value.toString());
    }

    /** Whether there are several spells, and all are finite. They are in order, so only the outer ends can be open. */
    static boolean canList(double[] spells) {
        return spells.length > 2 && Double.isFinite(spells[0]) && Double.isFinite(spells[spells.length - 1]);
    }

    /** Takes a finite time. */
    String time(double time) {
        int place = (Double.hashCode(time) * 0x9E3779B9) >>> (Integer.SIZE - RECENT_BITS);
        if (recentTimes[place] != time) {
            recentTimes[place] = time;
            recentTexts[place] = format == TimeFormat.DOUBLE ? plain(time) : date((long) Math.floor(time));
        }
        return recentTexts[place];
    }

    /** In a list, Gephi takes a number with an exponent for a date. */
    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    /** A window ends just before midnight, even in a graph of whole days. */
    private String date(long millis) {
        long day = (long) TimeScale.DAY_MILLIS;
        return format == TimeFormat.DATE && millis % day == 0
                ? LocalDate.ofEpochDay(millis / day).toString()
                : Instant.ofEpochMilli(millis).toString();
    }

    /** Finite spells as {@code <[1,2,5]>}, or as {@code <[1,2];[5,7]>}. */
    String times(double[] spells) {
        list.setLength(0);
        for (int at = 0; at < spells.length; at += 2) {
            appendSpell(at == 0 ? "<[" : timestamps ? "," : "];[", spells, at);
        }
        return list.append("]>").toString();
    }

    /** A value for each finite spell, as {@code <[1,0.5];[2,0.25]>}, or with two times in each bracket. */
    String values(double[] spells, Object[] values) {
        list.setLength(0);
        for (int at = 0; at < values.length; at++) {
            appendSpell(at == 0 ? "<[" : "];[", spells, 2 * at);
            list.append(',');
            if (values[at] instanceof Number) {
                appendNumber(list, ((Number) values[at]).doubleValue());
            } else {
                String text = clean(values[at].toString());
                list.append('\'')
                        .append(text.replace("\\", "\\\\").replace("'", "\\'"))
                        .append('\'');
            }
        }
        return list.append("]>").toString();
    }

    private void appendSpell(String before, double[] spells, int at) {
        list.append(before).append(time(spells[at]));
        if (!timestamps) {
            list.append(',').append(time(spells[at + 1]));
        }
    }

    /** Loses no digit. Most numbers have at most four decimals, and are spared the slow general conversion. */
    private static StringBuilder appendNumber(StringBuilder text, double number) {
        if (number == (int) number) {
            return text.append((int) number);
        }
        long scaled = Math.round(Math.abs(number) * SCALE);
        if (!(Math.abs(number) < 1e11) || (double) scaled / SCALE != Math.abs(number)) {
            return text.append(number);
        }
        text.append(number < 0 ? "-" : "").append(scaled / SCALE);
        int rest = (int) (scaled % SCALE);
        text.append(rest > 0 ? "." : "");
        for (int unit = SCALE / 10; rest > 0; rest %= unit, unit /= 10) {
            text.append((char) ('0' + rest / unit));
        }
        return text;
    }
}
