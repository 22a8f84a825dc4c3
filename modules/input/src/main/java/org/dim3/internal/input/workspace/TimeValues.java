package org.dim3.internal.input.workspace;

import java.util.Arrays;
import org.dim3.internal.model.snapshots.Spells;
import org.gephi.graph.api.types.IntervalDoubleMap;
import org.gephi.graph.api.types.IntervalMap;
import org.gephi.graph.api.types.IntervalSet;
import org.gephi.graph.api.types.TimeMap;
import org.gephi.graph.api.types.TimestampDoubleMap;
import org.gephi.graph.api.types.TimestampMap;
import org.gephi.graph.api.types.TimestampSet;
import org.jspecify.annotations.Nullable;

/** Copies Gephi's sets and maps of times into plain arrays. */
public final class TimeValues {
    static final double[] NONE = {};

    private TimeValues() {}

    /** The times of a set, or the keys of a map, as {@link Spells spells}. None for any other value. */
    public static double[] spells(@Nullable Object value) {
        if (value instanceof TimestampSet) {
            return Spells.ofInstants(((TimestampSet) value).toPrimitiveArray());
        }
        if (value instanceof TimestampMap<?>) {
            return Spells.ofInstants(((TimestampMap<?>) value).getTimestamps());
        }
        if (value instanceof IntervalSet) {
            return ((IntervalSet) value).getIntervals().clone();
        }
        return value instanceof IntervalMap<?>
                ? ((IntervalMap<?>) value).getIntervals().clone()
                : NONE;
    }

    static double[] numbers(@Nullable Object map) {
        if (map instanceof TimestampDoubleMap) {
            return ((TimestampDoubleMap) map).toDoubleArray().clone();
        }
        if (map instanceof IntervalDoubleMap) {
            return ((IntervalDoubleMap) map).toDoubleArray().clone();
        }
        if (!(map instanceof TimeMap<?, ?>)) {
            return NONE;
        }
        Object[] values = ((TimeMap<?, ?>) map).toValuesArray();
        double[] numbers = new double[values.length];
        Arrays.setAll(numbers, at -> ((Number) values[at]).doubleValue());
        return numbers;
    }

    static boolean anyFinite(double[][] spells) {
        for (double[] ofOne : spells) {
            for (double time : ofOne) {
                if (Double.isFinite(time)) {
                    return true;
                }
            }
        }
        return false;
    }
}
