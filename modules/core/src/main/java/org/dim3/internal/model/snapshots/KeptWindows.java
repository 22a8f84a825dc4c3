package org.dim3.internal.model.snapshots;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.core.InputException;
import org.dim3.core.Settings;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Snapshot;

/** The snapshots of an earlier fit, to be kept and carried on at the same pace over the times that are new. */
public final class KeptWindows {
    private final List<Snapshot> snapshots;
    private final boolean timed;
    private final Settings settings;

    public KeptWindows(Network earlier, Settings settings) {
        this.settings = settings;
        timed = earlier.provenance().timed();
        snapshots = IntStream.range(0, earlier.snapshotCount())
                .mapToObj(earlier::snapshot)
                .collect(Collectors.toList());
    }

    /** The cause is a clause in which "it" is the earlier fit. */
    public static InputException refusal(String cause) {
        return new InputException("The earlier fit cannot be continued: " + cause + ". Fit afresh, or choose another.");
    }

    void requireTimed(boolean isTimed) {
        if (timed != isTimed) {
            throw refusal(timed ? "it has time, and this network has none" : "it has no time, and this network has");
        }
    }

    /** Whether the earlier fit had the times at which there are nodes but no ties. */
    boolean hasLength() {
        return !settings.window().isBlank();
    }

    Windows choose(WindowChoice choice, TimeScale scale, Settings now) {
        double[] starts = times(Snapshot::startText, scale);
        double[] ends = times(Snapshot::endText, scale);
        boolean asked = (!now.window().isBlank() || now.snapshots() > 0)
                && !(now.window().equals(settings.window()) && now.snapshots() == settings.snapshots());
        Windows usual = choice.choose(asked ? now : now.withSnapshots(0).withWindow(settings.window()));
        if (usual.agreesWith(starts, ends)) {
            return usual;
        }
        if (asked) {
            throw refusal("it keeps its own snapshots, and " + Words.WINDOW + " asks for others");
        }
        int count = starts.length;
        if (IntStream.range(0, count)
                .anyMatch(at -> at + 1 < count ? ends[at] != starts[at + 1] : ends[at] == starts[at])) {
            return choice.instants();
        }
        double[] borders = Arrays.copyOf(starts, count + 1);
        borders[count] = ends[count - 1];
        IntToDoubleFunction earlier = pace(borders, 0, scale);
        IntToDoubleFunction later = pace(borders, count, scale);
        return choice.covering(
                at -> at < 0 ? earlier.applyAsDouble(at) : at > count ? later.applyAsDouble(at - count) : borders[at]);
    }

    /** From the texts, since those are all that a folder of tables keeps. */
    private double[] times(Function<Snapshot, String> text, TimeScale scale) {
        try {
            return snapshots.stream().map(text).mapToDouble(scale::parse).toArray();
        } catch (NumberFormatException | DateTimeException e) {
            throw refusal(
                    scale.isCalendar()
                            ? "its times are numbers, and this network's are dates"
                            : "its times are dates, and this network's are numbers");
        }
    }

    /** The border that lies so many windows of the mean length from this one. Months and days follow the calendar. */
    private static IntToDoubleFunction pace(double[] borders, int from, TimeScale scale) {
        int count = borders.length - 1;
        if (scale.isCalendar()
                && Arrays.stream(borders)
                        .allMatch(border -> scale.local(border).toLocalTime().equals(LocalTime.MIDNIGHT))) {
            ChronoUnit unit = Arrays.stream(borders).allMatch(scale::startsMonth) ? ChronoUnit.MONTHS : ChronoUnit.DAYS;
            double length = unit.between(scale.local(borders[0]), scale.local(borders[count])) / (double) count;
            LocalDateTime origin = scale.local(borders[from]);
            return steps -> scale.time(origin.plus(Math.round(steps * length), unit));
        }
        BigDecimal length = BigDecimal.valueOf(borders[count])
                .subtract(BigDecimal.valueOf(borders[0]))
                .divide(BigDecimal.valueOf(count), MathContext.DECIMAL64);
        boolean whole = Arrays.stream(borders).allMatch(border -> border == Math.rint(border));
        return steps -> {
            double border = BigDecimal.valueOf(borders[from])
                    .add(length.multiply(BigDecimal.valueOf(steps)))
                    .doubleValue();
            return whole ? Math.rint(border) : border;
        };
    }
}
