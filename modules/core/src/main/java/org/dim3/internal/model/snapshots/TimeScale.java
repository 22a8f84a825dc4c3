package org.dim3.internal.model.snapshots;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;

/** What times mean: plain numbers, or moments on a calendar. */
public final class TimeScale {
    public static final TimeScale NUMBERS = new TimeScale(0, ZoneOffset.UTC, 1);
    public static final TimeScale DATES = dates(ZoneOffset.UTC);
    public static final long DAY_MILLIS = 86_400_000;

    private final int millisPerUnit;
    private final ZoneId zone;
    private final double bareWindowUnit;

    private TimeScale(int millisPerUnit, ZoneId zone, double bareWindowUnit) {
        this.millisPerUnit = millisPerUnit;
        this.zone = zone;
        this.bareWindowUnit = bareWindowUnit;
    }

    /** Epoch milliseconds, with days that begin at midnight in the zone. */
    public static TimeScale dates(ZoneId zone) {
        return new TimeScale(1, zone, 0);
    }

    /** Epoch milliseconds that the user wrote as Unix times, in a unit of so many milliseconds. */
    public static TimeScale fromUnixTimes(double unitMillis) {
        return new TimeScale(1, ZoneOffset.UTC, unitMillis);
    }

    /** The scale of a workspace's own numbers, which must keep their unit. */
    public static TimeScale ofUnconverted(DoubleList times) {
        double unit = unixUnit(times);
        return unit == 1 || unit == 1000 ? new TimeScale((int) unit, ZoneOffset.UTC, 1) : NUMBERS;
    }

    /** Returns the milliseconds in one unit if all finite numbers are Unix times from 1973 to 2100, or else 0. */
    public static double unixUnit(DoubleList times) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        boolean wholeDays = true;
        for (int index = 0; index < times.size(); index++) {
            double time = times.get(index);
            if (Double.isFinite(time)) {
                least = Math.min(least, time);
                most = Math.max(most, time);
                wholeDays = wholeDays && time % DAY_MILLIS == 0;
            }
        }
        if (least > most) {
            return 0;
        }
        for (double unit : new double[] {1000, 1, 1e-3, 1e-6}) {
            if (least * unit >= 1e11 && most * unit <= 4.1e12) {
                return unit;
            }
        }
        // Gephi's spreadsheet import leaves dates of any century as bare milliseconds.
        double largest = Math.max(-least, most);
        return wholeDays && largest >= 1e10 && largest < 1e14 ? 1 : 0;
    }

    public boolean isCalendar() {
        return millisPerUnit > 0;
    }

    public boolean isEpochMillis() {
        return millisPerUnit == 1;
    }

    /** Whether times on both scales can be compared. */
    public boolean agreesWith(TimeScale other) {
        return millisPerUnit == other.millisPerUnit;
    }

    /** How long a window of "1" is, or 0 if a window needs a unit. */
    double bareWindowUnit() {
        return bareWindowUnit;
    }

    LocalDateTime local(double time) {
        return LocalDateTime.ofInstant(Instant.ofEpochMilli((long) Math.floor(time * millisPerUnit)), zone);
    }

    double time(LocalDateTime local) {
        return local.atZone(zone).toInstant().toEpochMilli() / (double) millisPerUnit;
    }

    double nextMidnight(double time) {
        return time(local(time).toLocalDate().plusDays(1).atStartOfDay());
    }

    boolean startsMonth(double time) {
        return time(local(time).toLocalDate().withDayOfMonth(1).atStartOfDay()) == time;
    }

    String zoneName() {
        return zone.normalized().equals(ZoneOffset.UTC) ? "UTC" : zone.getId();
    }

    /** The reverse of {@link #text}. It throws for the text of a date on a scale of numbers, and the other way round. */
    double parse(String text) {
        if (!isCalendar()) {
            return Double.parseDouble(text);
        }
        return time(
                text.contains("T")
                        ? LocalDateTime.parse(text)
                        : LocalDate.parse(text).atStartOfDay());
    }

    /** The time as the user would write it. */
    public String text(double time) {
        if (!Double.isFinite(time)) {
            return Double.toString(time);
        }
        if (!isCalendar()) {
            return BigDecimal.valueOf(time).stripTrailingZeros().toPlainString();
        }
        LocalDateTime local = local(time);
        return local.format(
                local.toLocalTime().equals(LocalTime.MIDNIGHT)
                        ? DateTimeFormatter.ISO_LOCAL_DATE
                        : DateTimeFormatter.ISO_LOCAL_DATE_TIME);
    }
}
