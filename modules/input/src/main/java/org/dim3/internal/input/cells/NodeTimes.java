package org.dim3.internal.input.cells;

import java.util.function.Consumer;
import org.dim3.core.DateOrder;
import org.dim3.core.InputException;
import org.dim3.internal.model.snapshots.TimeScale;
import org.dim3.internal.model.snapshots.Words;
import org.jspecify.annotations.Nullable;

/** Chooses the nodes' time from their columns. It has to fit the edges' time, and gives way to it unless asked for. */
public final class NodeTimes {
    private NodeTimes() {}

    /** The scale is null if the edges have no time. */
    public static @Nullable RowTimes choose(
            TimeColumns columns, @Nullable TimeScale edgeScale, DateOrder order, Consumer<String> warnings) {
        try {
            RowTimes times = columns.choose(order, warnings);
            if (times != null && edgeScale != null && !edgeScale.agreesWith(times.scale())) {
                throw new InputException("The nodes' times in " + Words.quoteAll(times.names())
                        + " are not of the same kind as the edges'. Write both as dates, or both as numbers.");
            }
            return times;
        } catch (InputException e) {
            if (edgeScale == null || columns.isNamed()) {
                throw e;
            }
            warnings.accept("The nodes' own times were not used. " + e.getMessage());
            return null;
        }
    }
}
