package org.dim3.internal.gephi.columns;

import java.util.stream.IntStream;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Snapshot;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Interval;
import org.gephi.graph.api.TimeRepresentation;
import org.gephi.graph.api.types.IntervalDoubleMap;
import org.gephi.graph.api.types.IntervalIntegerMap;
import org.gephi.graph.api.types.IntervalStringMap;
import org.gephi.graph.api.types.TimestampDoubleMap;
import org.gephi.graph.api.types.TimestampIntegerMap;
import org.gephi.graph.api.types.TimestampStringMap;

/**
 * Turns a node's value in each snapshot into an attribute in the workspace's own time representation. A graph with no
 * time gets plain values, since one dynamic value would make Gephi treat it as dynamic for good.
 */
public final class TimeKeys {
    /** GEXF export rounds times to four decimals, and dates to the millisecond. */
    private static final double NUMBER_STEP = 1e-4;

    private static final double DATE_STEP = 1;

    private final Network network;
    private final boolean timed;
    private final boolean intervals;
    private final Interval[] spans;

    TimeKeys(GraphModel model, Network network) {
        this.network = network;
        timed = network.provenance().timed();
        intervals = model.getConfiguration().getTimeRepresentation() == TimeRepresentation.INTERVAL;
        spans = IntStream.range(0, network.snapshotCount())
                .mapToObj(snapshot -> span(network, snapshot))
                .toArray(Interval[]::new);
    }

    /** The snapshot as one of Gephi's closed intervals. A window stops just short of its end, where the next starts. */
    public static Interval span(Network network, int snapshot) {
        Snapshot time = network.snapshot(snapshot);
        if (time.end() <= time.start() || Double.isInfinite(time.end())) {
            return new Interval(time.start(), Math.max(time.start(), time.end()));
        }
        double step = Math.min(network.provenance().dates() ? DATE_STEP : NUMBER_STEP, (time.end() - time.start()) / 2);
        return new Interval(time.start(), Math.min(time.end() - step, Math.nextDown(time.end())));
    }

    /** The times of the node's slots, as the keys of a time map. */
    double[] of(int node) {
        int first = network.slots().first(node);
        int count = network.slots().first(node + 1) - first;
        int width = intervals ? 2 : 1;
        double[] keys = new double[width * count];
        for (int index = 0; index < count; index++) {
            Interval span = spans[network.slots().snapshot(first + index)];
            keys[width * index + width - 1] = span.getHigh();
            keys[width * index] = span.getLow();
        }
        return keys;
    }

    Class<?> integerType() {
        return choose(Integer.class, IntervalIntegerMap.class, TimestampIntegerMap.class);
    }

    Class<?> doubleType() {
        return choose(Double.class, IntervalDoubleMap.class, TimestampDoubleMap.class);
    }

    Class<?> stringType() {
        return choose(String.class, IntervalStringMap.class, TimestampStringMap.class);
    }

    Object attribute(double[] keys, int[] values) {
        if (!timed) {
            return values[0];
        }
        return intervals ? new IntervalIntegerMap(keys, values) : new TimestampIntegerMap(keys, values);
    }

    Object attribute(double[] keys, double[] values) {
        if (!timed) {
            return values[0];
        }
        return intervals ? new IntervalDoubleMap(keys, values) : new TimestampDoubleMap(keys, values);
    }

    Object attribute(double[] keys, String[] values) {
        if (!timed) {
            return values[0];
        }
        return intervals ? new IntervalStringMap(keys, values) : new TimestampStringMap(keys, values);
    }

    private Class<?> choose(Class<?> plain, Class<?> byInterval, Class<?> byTimestamp) {
        if (!timed) {
            return plain;
        }
        return intervals ? byInterval : byTimestamp;
    }
}
