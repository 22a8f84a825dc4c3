package org.dim3.internal.input.workspace;

import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Snapshot;
import org.gephi.graph.api.Interval;

/** Snapshots in Gephi's terms. */
public final class SnapshotSpans {
    /** GEXF export rounds times to four decimals, and dates to the millisecond. */
    private static final double NUMBER_STEP = 1e-4;

    private static final double DATE_STEP = 1;

    private SnapshotSpans() {}

    /** The snapshot as one of Gephi's closed intervals. A window stops just short of its end, where the next starts. */
    public static Interval of(Network network, int snapshot) {
        Snapshot time = network.snapshot(snapshot);
        if (time.end() <= time.start() || Double.isInfinite(time.end())) {
            return new Interval(time.start(), Math.max(time.start(), time.end()));
        }
        double step = Math.min(network.provenance().dates() ? DATE_STEP : NUMBER_STEP, (time.end() - time.start()) / 2);
        return new Interval(time.start(), Math.min(time.end() - step, Math.nextDown(time.end())));
    }
}
