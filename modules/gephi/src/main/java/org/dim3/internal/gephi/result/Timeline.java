package org.dim3.internal.gephi.result;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.dim3.internal.gephi.columns.TimeKeys;
import org.dim3.internal.model.network.Network;
import org.gephi.graph.api.GraphView;
import org.gephi.graph.api.Interval;
import org.gephi.graph.api.TimeRepresentation;

/** Reads Gephi's timeline, which shows as the time interval of the visible view. */
final class Timeline {
    private Timeline() {}

    static boolean isOn(GraphView view) {
        Interval window = view.getTimeInterval();
        return Double.isFinite(window.getLow()) || Double.isFinite(window.getHigh());
    }

    /**
     * Shows the snapshots whose values in our columns lie in the view's window, so that each node has the colour that
     * Partition would give it. A window with none shows the nearest.
     */
    static Display follow(GraphView view, Display display) {
        if (!isOn(view)) {
            return display.allTime() ? display : display.withSnapshot(display.snapshot());
        }
        Interval window = view.getTimeInterval();
        Network network = display.fit().network();
        boolean instants =
                view.getGraphModel().getConfiguration().getTimeRepresentation() == TimeRepresentation.TIMESTAMP;
        int[] inside = IntStream.range(0, network.snapshotCount())
                .filter(snapshot -> {
                    Interval span = TimeKeys.span(network, snapshot);
                    return gap(window, instants ? new Interval(span.getLow(), span.getLow()) : span) <= 0;
                })
                .toArray();
        if (inside.length > 0) {
            return display.withSnapshots(inside[0], inside[inside.length - 1]);
        }
        return display.withSnapshot(IntStream.range(0, network.snapshotCount())
                .boxed()
                .min(Comparator.comparingDouble(snapshot -> gap(window, TimeKeys.span(network, snapshot))))
                .orElseThrow());
    }

    private static double gap(Interval window, Interval span) {
        if (span.getLow() > window.getHigh()) {
            return span.getLow() - window.getHigh();
        }
        return span.getHigh() < window.getLow() ? window.getLow() - span.getHigh() : 0;
    }
}
