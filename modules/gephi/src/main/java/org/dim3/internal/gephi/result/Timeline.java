package org.dim3.internal.gephi.result;

import java.util.OptionalInt;
import org.dim3.internal.gephi.columns.TimeKeys;
import org.dim3.internal.model.network.Network;
import org.gephi.graph.api.GraphView;
import org.gephi.graph.api.Interval;

/** Reads Gephi's timeline, which shows as the time interval of the visible view. */
final class Timeline {
    private Timeline() {}

    static boolean isOn(GraphView view) {
        Interval window = view.getTimeInterval();
        return Double.isFinite(window.getLow()) || Double.isFinite(window.getHigh());
    }

    /** The snapshot nearest to the middle of the window, or none if the window takes in all of them. */
    static OptionalInt snapshotIn(Interval window, Network network) {
        double first = network.snapshot(0).start();
        double last = TimeKeys.span(network, network.snapshotCount() - 1).getHigh();
        if (window.getLow() <= first && window.getHigh() >= last) {
            return OptionalInt.empty();
        }
        double middle = Math.max(window.getLow(), first) / 2 + Math.min(window.getHigh(), last) / 2;
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int snapshot = 0; snapshot < network.snapshotCount(); snapshot++) {
            Interval span = TimeKeys.span(network, snapshot);
            double distance = Math.max(span.getLow() - middle, middle - span.getHigh());
            if (distance < least) {
                least = distance;
                nearest = snapshot;
            }
        }
        return OptionalInt.of(nearest);
    }
}
