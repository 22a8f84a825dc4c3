package org.dim3.internal.model.snapshots;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.DoublePredicate;
import org.dim3.core.InputException;

/** The finite times that occur in a graph. */
final class Times {
    /** Beyond this, a double no longer tells whole numbers apart. */
    private static final double LARGEST = 9e15;

    private final Set<Double> starts = new HashSet<>();
    private final Set<Double> ends = new HashSet<>();
    private double first = Double.POSITIVE_INFINITY;
    private double last = Double.NEGATIVE_INFINITY;
    private double lastStart = Double.NEGATIVE_INFINITY;
    private boolean whole = true;
    private boolean intervals;
    private boolean openEnded;
    private final double[] distinct;

    Times(TimedGraph graph) {
        for (int row = 0; row < graph.rowCount(); row++) {
            if (row == 0 || graph.start(row) != graph.start(row - 1) || graph.end(row) != graph.end(row - 1)) {
                add(graph.start(row), graph.end(row));
            }
        }
        for (int node = 0; node < graph.ids().size(); node++) {
            double[] spells = graph.presence(node);
            for (int at = 0; at < spells.length; at += 2) {
                add(spells[at], spells[at + 1]);
            }
        }
        Set<Double> all = new HashSet<>(starts);
        all.addAll(ends);
        distinct = all.stream().mapToDouble(Double::doubleValue).sorted().toArray();
    }

    private void add(double start, double end) {
        if (Spells.isAlways(start, end)) {
            return;
        }
        intervals |= start < end;
        openEnded |= end == Double.POSITIVE_INFINITY;
        lastStart = Math.max(lastStart, start);
        add(start, starts);
        add(end, ends);
    }

    private void add(double time, Set<Double> seen) {
        if (Double.isInfinite(time)) {
            return;
        }
        if (Math.abs(time) > LARGEST) {
            throw new InputException("The time " + time + " is too large to be a time. Correct it, or choose another"
                    + " column with " + Words.TIME_COLUMN + ".");
        }
        first = Math.min(first, time);
        last = Math.max(last, time);
        whole &= time == Math.rint(time);
        if (seen.size() <= Limits.SNAPSHOTS) {
            seen.add(time + 0.0);
        }
    }

    boolean isEmpty() {
        return distinct.length == 0;
    }

    /** The times in order. If there are more than could be snapshots, these are only some of them. */
    double[] distinct() {
        return distinct;
    }

    /** Whether all times pass. False if there are too many to have been kept. */
    boolean all(DoublePredicate test) {
        return distinct.length <= Limits.SNAPSHOTS && Arrays.stream(distinct).allMatch(test);
    }

    double first() {
        return first;
    }

    double last() {
        return last;
    }

    boolean areWhole() {
        return whole;
    }

    boolean hasIntervals() {
        return intervals;
    }

    /** Whether anything exists at the last time, if intervals stop short of their ends. */
    boolean lastIsOccupied() {
        return lastStart == last || openEnded || first == last;
    }

    /** The smallest step between two times. */
    double grain() {
        if (distinct.length == 1 || distinct.length > Limits.SNAPSHOTS) {
            return whole ? 1 : Math.max((last - first) * 1e-6, 1e-3);
        }
        double grain = Double.POSITIVE_INFINITY;
        for (int at = 1; at < distinct.length; at++) {
            grain = Math.min(grain, distinct[at] - distinct[at - 1]);
        }
        return grain;
    }

    /** Whether the times only mark off back-to-back periods, as 1 January to 31 December does in every year. */
    boolean arePeriods() {
        if (distinct.length < 4 || distinct.length % 2 == 1) {
            return false;
        }
        for (int at = 0; at < distinct.length; at += 2) {
            double gap = at == 0 ? distinct[2] - distinct[1] : distinct[at] - distinct[at - 1];
            if (ends.contains(distinct[at])
                    || starts.contains(distinct[at + 1])
                    || gap > (distinct[at + 1] - distinct[at]) / 5) {
                return false;
            }
        }
        return true;
    }
}
