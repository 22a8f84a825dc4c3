package org.dim3.internal.output.compare;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import org.dim3.internal.model.network.Network;

/** A fit's snapshots on a scale of time that another fit shares. It goes by their texts, which a stored fit has too. */
final class Clock {
    private static final DateTimeFormatter DATE = new DateTimeFormatterBuilder()
            .append(DateTimeFormatter.ISO_LOCAL_DATE)
            .optionalStart()
            .appendLiteral('T')
            .append(DateTimeFormatter.ISO_LOCAL_TIME)
            .optionalStart()
            .appendOffsetId()
            .toFormatter(Locale.ROOT);

    private final double[] starts;
    private final double[] ends;

    Clock(Network network) {
        starts = new double[network.snapshotCount()];
        ends = new double[starts.length];
        for (int snapshot = 0; snapshot < starts.length; snapshot++) {
            starts[snapshot] = time(network.snapshot(snapshot).startText(), snapshot);
            ends[snapshot] = time(network.snapshot(snapshot).endText(), snapshot);
        }
    }

    /** A window leaves out its end, and an instant is its start. */
    boolean overlaps(int snapshot, Clock other, int its) {
        return starts[snapshot] == other.starts[its]
                || (starts[snapshot] < other.ends[its] && other.starts[its] < ends[snapshot]);
    }

    /** When a change took place that first shows in one of these snapshots: from the middle of the one before them to the middle of the last. */
    double[] change(int earliest, int latest) {
        return new double[] {middle(Math.max(0, earliest - 1)), middle(latest)};
    }

    static boolean meet(double[] one, double[] other) {
        return one[0] < other[1] && other[0] < one[1];
    }

    private double middle(int snapshot) {
        return (starts[snapshot] + ends[snapshot]) / 2;
    }

    /** A period that has only a name goes by its place in the order. */
    private static double time(String text, int snapshot) {
        if (text.matches("[-+]?\\d+(\\.\\d+)?([eE][-+]?\\d+)?")) {
            return Double.parseDouble(text);
        }
        try {
            TemporalAccessor date = DATE.parse(text.replace(' ', 'T'));
            long day = date.getLong(ChronoField.EPOCH_DAY) * Duration.ofDays(1).toMillis();
            return day + (date.isSupported(ChronoField.MILLI_OF_DAY) ? date.getLong(ChronoField.MILLI_OF_DAY) : 0);
        } catch (DateTimeException e) {
            return snapshot + 1;
        }
    }
}
