package org.dim3.internal.gephi.columns;

import java.util.stream.IntStream;
import org.dim3.internal.input.workspace.SnapshotSpans;
import org.dim3.internal.model.network.Network;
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

    public static Interval span(Network network, int snapshot) {
        return SnapshotSpans.of(network, snapshot);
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
