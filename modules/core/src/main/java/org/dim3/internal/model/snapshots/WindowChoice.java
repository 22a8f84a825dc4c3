package org.dim3.internal.model.snapshots;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dim3.core.InputException;
import org.dim3.core.Settings;

/** Chooses the snapshots: those that the settings ask for, or else those that suit the times. */
final class WindowChoice {
    private static final int MOST_INSTANTS = 50;
    private static final double USUAL_WINDOWS = 10;

    private static final String PERIODS = "Each period is a snapshot.";

    private final Times times;
    private final TimeScale scale;
    private final boolean exclusive;
    private final boolean lastCounts;

    WindowChoice(Times times, TimeScale scale, boolean exclusive) {
        this.times = times;
        this.scale = scale;
        this.exclusive = exclusive;
        lastCounts = !exclusive || times.lastIsOccupied();
    }

    Windows choose(Settings settings) {
        boolean sized = !settings.window().isBlank();
        if (sized && settings.snapshots() > 0) {
            throw new InputException(
                    "Give either the length of a snapshot or their number, not both: " + Words.WINDOW + ".");
        }
        if (sized) {
            return ofSize(settings.window().strip());
        }
        int distinct = times.distinct().length - (lastCounts ? 0 : 1);
        if (settings.snapshots() > 0) {
            requireFew(settings.snapshots());
            return settings.snapshots() == distinct && instants().size() == distinct
                    ? instants()
                    : equalParts(settings.snapshots());
        }
        if (!exclusive && distinct <= 2 * MOST_INSTANTS && times.arePeriods()) {
            return periods();
        }
        double[] borders = !exclusive && scale.isCalendar() && distinct <= 2 * MOST_INSTANTS
                ? times.calendarBorders(scale)
                : new double[0];
        if (borders.length > 1 && borders[0] == times.first() && borders.length <= MOST_INSTANTS + 1) {
            return Windows.between(borders, exclusive, PERIODS);
        }
        return distinct <= MOST_INSTANTS ? instants() : scale.isCalendar() ? roundDates() : roundNumbers();
    }

    /** The windows that the times reach, of those between an endless row of borders. */
    Windows covering(IntToDoubleFunction border) {
        int first = 0;
        while (border.applyAsDouble(first) > times.first() || border.applyAsDouble(first + 1) <= times.first()) {
            first += border.applyAsDouble(first) > times.first() ? -1 : 1;
            requireFew(Math.abs(first));
        }
        int offset = first;
        return stepped(at -> border.applyAsDouble(offset + at), "the same length as in the earlier fit");
    }

    Windows instants() {
        double[] all = times.distinct();
        requireFew(all.length);
        int[] kept = exclusive && all.length <= Limits.SNAPSHOTS
                ? times.occupied()
                : IntStream.range(0, all.length).toArray();
        double[] starts = Arrays.stream(kept).mapToDouble(at -> all[at]).toArray();
        double[] ends = Arrays.stream(kept)
                .mapToDouble(at -> all[exclusive ? Math.min(at + 1, all.length - 1) : at])
                .toArray();
        return new Windows(starts, ends, exclusive, "Each distinct time is a snapshot.");
    }

    private Windows periods() {
        double[] all = times.distinct();
        double[] borders = new double[all.length / 2 + 1];
        Arrays.setAll(borders, at -> 2 * at < all.length ? all[2 * at] : times.last() + times.grain());
        return Windows.between(borders, exclusive, PERIODS);
    }

    private Windows ofSize(String window) {
        if (window.matches("[0-9]{0,18}\\.?[0-9]{1,18}") && new BigDecimal(window).signum() > 0) {
            if (scale.bareWindowUnit() == 0) {
                throw new InputException("The times are dates, so the window " + Words.quote(window)
                        + " needs a unit: s, min, h, d, w, mo or y, as in 3mo.");
            }
            return numbers(new BigDecimal(window).multiply(BigDecimal.valueOf(scale.bareWindowUnit())), window);
        }
        CalendarStep step = CalendarStep.parse(window);
        if (scale.isCalendar()) {
            return dates(step);
        }
        if (step.years() > 0 && times.last() < 10_000) {
            return numbers(BigDecimal.valueOf(step.years()), step.toString());
        }
        throw new InputException("The times are plain numbers from " + scale.text(times.first()) + " to "
                + scale.text(times.last()) + ", not dates, so give the window as a number in the same unit instead of "
                + Words.quote(window) + ".");
    }

    /** Windows start at a multiple of their size, unless starting at the first time saves one. */
    private Windows numbers(BigDecimal size, String name) {
        Windows round = numbers(multipleBelow(size), size, name);
        Windows flush = numbers(BigDecimal.valueOf(times.first()), size, name);
        return times.areWhole() && !scale.isCalendar() && flush.size() < round.size() ? flush : round;
    }

    private Windows numbers(BigDecimal origin, BigDecimal size, String name) {
        requireFew((times.last() - times.first()) / size.doubleValue());
        return stepped(at -> origin.add(size.multiply(BigDecimal.valueOf(at))).doubleValue(), name);
    }

    private BigDecimal multipleBelow(BigDecimal size) {
        return BigDecimal.valueOf(times.first())
                .divide(size, 0, RoundingMode.FLOOR)
                .multiply(size);
    }

    private Windows roundNumbers() {
        double span = times.last() - times.first();
        int power = (int) Math.floor(Math.log10(span) - 1);
        BigDecimal size = Stream.of(1, 2, 5, 10)
                .map(digit -> BigDecimal.valueOf(digit).scaleByPowerOfTen(power))
                .min(Comparator.comparingDouble(step -> distanceFromUsual(span / step.doubleValue())))
                .orElseThrow();
        boolean countsFromOne = times.first() == 1 && times.areWhole();
        return numbers(
                countsFromOne ? BigDecimal.ONE : multipleBelow(size),
                size,
                size.stripTrailingZeros().toPlainString());
    }

    private Windows roundDates() {
        return dates(CalendarStep.round().stream()
                .min(Comparator.comparingDouble(step -> distanceFromUsual(spanMillis() / step.meanMillis())))
                .orElseThrow());
    }

    private static double distanceFromUsual(double windows) {
        return Math.abs(Math.log(windows / USUAL_WINDOWS));
    }

    private double spanMillis() {
        return (times.last() - times.first()) * (scale.isEpochMillis() ? 1 : 1000);
    }

    private Windows dates(CalendarStep step) {
        requireFew(spanMillis() / step.meanMillis());
        return dates(step.floor(scale.local(times.first())), step);
    }

    private Windows dates(LocalDateTime origin, CalendarStep step) {
        // Where a clock skips or repeats an hour, the first border could land after the first time.
        IntToDoubleFunction border = at -> scale.time(step.after(origin, at));
        return stepped(
                at -> at == 0 ? Math.min(border.applyAsDouble(0), times.first()) : border.applyAsDouble(at),
                step + " (" + scale.zoneName() + ")");
    }

    private Windows stepped(IntToDoubleFunction border, String size) {
        int count = 1;
        while (border.applyAsDouble(count) < times.last()
                || (lastCounts && border.applyAsDouble(count) == times.last())) {
            requireFew(++count);
        }
        return between(count, border, "Time is cut into windows of " + size + ".");
    }

    private Windows equalParts(int count) {
        if (scale.isCalendar() && lastCounts && times.all(scale::startsMonth)) {
            LocalDateTime origin = scale.local(times.first());
            int months = (int) ChronoUnit.MONTHS.between(origin, scale.local(times.last())) + 1;
            if (months % count == 0) {
                return dates(origin, new CalendarStep(months / count, ChronoUnit.MONTHS));
            }
        }
        double end = lastCounts ? Math.max(times.last() + times.grain(), Math.nextUp(times.last())) : times.last();
        double width = (end - times.first()) / count;
        boolean days = scale.isEpochMillis() && times.all(time -> time % TimeScale.DAY_MILLIS == 0);
        // Borders are rounded up to the times' own unit, which moves no time to another window.
        double unit = days && width >= TimeScale.DAY_MILLIS ? TimeScale.DAY_MILLIS : 1;
        boolean rounded = times.areWhole() && width >= 1;
        IntToDoubleFunction border = at -> {
            double offset =
                    BigDecimal.valueOf(width * at).round(new MathContext(12)).doubleValue();
            return at == count ? end : times.first() + (rounded ? Math.ceil(offset / unit) * unit : offset);
        };
        return between(count, border, "Time is cut into " + Words.count(count, "equal window") + ".");
    }

    private Windows between(int count, IntToDoubleFunction border, String description) {
        double[] borders = IntStream.rangeClosed(0, count)
                .mapToDouble(at -> border.applyAsDouble(at) + 0.0)
                .sorted()
                .distinct()
                .toArray();
        return Windows.between(borders, exclusive, description);
    }

    private static void requireFew(double snapshots) {
        if (snapshots > Limits.SNAPSHOTS) {
            throw new InputException("That would make more than " + Words.number(Limits.SNAPSHOTS)
                    + " snapshots, the most that DIM3 takes. Ask for longer or fewer with " + Words.WINDOW + ".");
        }
    }
}
