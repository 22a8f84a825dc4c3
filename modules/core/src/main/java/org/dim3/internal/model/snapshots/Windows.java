package org.dim3.internal.model.snapshots;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.dim3.internal.model.network.Snapshot;

/** The snapshots' stretches of time, in order: half-open windows, or instants that start and end at once. */
final class Windows {
    private final double[] starts;
    private final double[] ends;
    private final boolean exclusive;
    private final String description;

    Windows(double[] starts, double[] ends, boolean exclusive, String description) {
        this.starts = starts;
        this.ends = ends;
        this.exclusive = exclusive;
        this.description = description;
    }

    static Windows between(double[] borders, boolean exclusive, String description) {
        return new Windows(
                Arrays.copyOf(borders, borders.length - 1),
                Arrays.copyOfRange(borders, 1, borders.length),
                exclusive,
                description);
    }

    int size() {
        return starts.length;
    }

    /** Whether those other snapshots are among these, as far as they lie in the same stretch of time. */
    boolean agreesWith(double[] otherStarts, double[] otherEnds) {
        int last = starts.length - 1;
        return IntStream.range(0, otherStarts.length).allMatch(other -> {
            int at = Arrays.binarySearch(starts, otherStarts[other]);
            boolean before = otherStarts[other] < starts[0] && otherEnds[other] <= starts[0];
            boolean after = otherStarts[other] > starts[last] && otherStarts[other] >= ends[last];
            return at >= 0 ? ends[at] == otherEnds[other] : before || after;
        });
    }

    /** A sentence on how time was cut. */
    String description() {
        return description;
    }

    /** The first snapshot of a spell with this start. */
    int first(double start) {
        int found = Arrays.binarySearch(starts, start + 0.0);
        if (found >= 0) {
            return found;
        }
        int next = -found - 1;
        return next > 0 && start < ends[next - 1] ? next - 1 : next;
    }

    /** The last snapshot of a spell. One that has no start and stops as the first snapshot begins is kept in it. */
    int last(double start, double end) {
        int found = Arrays.binarySearch(starts, end + 0.0);
        if (end < starts[0]) {
            return -1;
        }
        return Math.max(0, found < 0 ? -found - 2 : exclusive && start < end ? found - 1 : found);
    }

    List<Snapshot> snapshots(TimeScale scale, boolean wholeTimes) {
        int spare = scale.isCalendar() ? spareCharacters(scale) : 0;
        List<Snapshot> snapshots = new ArrayList<>();
        for (int at = 0; at < starts.length; at++) {
            String start = scale.text(starts[at]);
            String label = start;
            double upTo = wholeTimes ? Math.ceil(ends[at]) - 1 : ends[at];
            if (spare > 0) {
                String full = scale.local(starts[at]).toLocalDate().toString();
                label = full.substring(0, full.length() - spare);
            } else if (scale.isCalendar()) {
                label = scale.local(starts[at]).toString().replace('T', ' ');
                label = spare == 0 ? start : label;
            } else if (upTo > starts[at]) {
                label = start + "\u2013" + scale.text(upTo);
            }
            snapshots.add(new Snapshot(starts[at], ends[at], start, scale.text(ends[at]), label));
        }
        return snapshots;
    }

    /** How much of "2024-01-01" every label can lose; negative if labels need the time of day. */
    private int spareCharacters(TimeScale scale) {
        int spare = starts.length == 1 ? 0 : "-01-01".length();
        for (double start : starts) {
            LocalDateTime moment = scale.local(start);
            if (!moment.toLocalTime().equals(LocalTime.MIDNIGHT)) {
                return -1;
            }
            spare = Math.min(spare, moment.getDayOfMonth() > 1 ? 0 : moment.getMonthValue() > 1 ? 3 : spare);
        }
        return spare;
    }
}
