package org.dim3.internal.model.snapshots;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
    private final TimedGraph graph;
    private final TiedSpan span;

    private Times(TimedGraph graph, TiedSpan span) {
        this.graph = graph;
        this.span = span;
        forEachSpell(this::add);
        Set<Double> all = new HashSet<>(starts);
        all.addAll(ends);
        distinct = all.stream().mapToDouble(Double::doubleValue).sorted().toArray();
    }

    static Times all(TimedGraph graph) {
        return new Times(graph, TiedSpan.ENDLESS);
    }

    /** Without the times of nodes that come before the first tie or stay after the last. */
    static Times whileTied(TimedGraph graph) {
        Times times = new Times(graph, TiedSpan.of(graph));
        return times.isEmpty() ? all(graph) : times;
    }

    boolean ignoresSome() {
        return span.cutsNodes;
    }

    private interface SpellVisitor {
        void visit(double start, double end);
    }

    private void forEachSpell(SpellVisitor visitor) {
        for (int row = 0; row < graph.rowCount(); row++) {
            boolean repeats =
                    row > 0 && graph.start(row) == graph.start(row - 1) && graph.end(row) == graph.end(row - 1);
            if (!repeats && graph.isTimed(row)) {
                visitor.visit(graph.start(row), graph.end(row));
            }
        }
        for (int node = 0; node < graph.ids().size(); node++) {
            double[] spells = graph.presence(node);
            for (int at = 0; at < spells.length; at += 2) {
                double start = spells[at];
                double end = spells[at + 1];
                if (!Spells.isAlways(start, end) && start <= span.last && end >= span.first) {
                    visitor.visit(
                            Double.isFinite(start) ? Math.max(start, span.first) : start,
                            Double.isFinite(end) ? Math.min(end, span.last) : end);
                }
            }
        }
    }

    /** The places in {@link #distinct()} of the times at which something exists, if intervals stop short of their ends. */
    int[] occupied() {
        int[] change = new int[distinct.length + 1];
        forEachSpell((start, end) -> {
            int from = Math.max(0, Arrays.binarySearch(distinct, start + 0.0));
            int upTo = end == Double.POSITIVE_INFINITY ? distinct.length : Arrays.binarySearch(distinct, end + 0.0);
            change[from]++;
            change[Math.max(upTo, from + 1)]--;
        });
        Arrays.parallelPrefix(change, Integer::sum);
        return IntStream.range(0, distinct.length).filter(at -> change[at] > 0).toArray();
    }

    private void add(double start, double end) {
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

    /**
     * Where the periods begin, and the last one ends, if every spell is whole months or ends on the eve of another. So
     * spells may cover several periods. Otherwise there are no borders.
     */
    double[] calendarBorders(TimeScale scale) {
        NavigableSet<Double> mornings =
                ends.stream().map(scale::nextMidnight).collect(Collectors.toCollection(TreeSet::new));
        if (!intervals
                || ends.isEmpty()
                || starts.isEmpty()
                || !Collections.disjoint(starts, ends)
                || lastStart >= mornings.last()) {
            return new double[0];
        }
        boolean months = Stream.concat(starts.stream(), mornings.stream()).allMatch(scale::startsMonth);
        boolean backToBack = mornings.size() > 1 && starts.containsAll(mornings.headSet(mornings.last()));
        mornings.addAll(starts);
        return months || backToBack
                ? mornings.stream().mapToDouble(Double::doubleValue).toArray()
                : new double[0];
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
