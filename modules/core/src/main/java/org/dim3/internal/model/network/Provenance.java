package org.dim3.internal.model.network;

import java.util.ArrayList;
import java.util.List;

/** What the user should know about how the input became snapshots. */
public final class Provenance {
    private final String timeSource;
    private final boolean timed;
    private final boolean dates;
    private final long selfLoops;
    private final long parallelEdges;
    private final List<String> warnings;

    public Provenance(
            String timeSource,
            boolean timed,
            boolean dates,
            long selfLoops,
            long parallelEdges,
            List<String> warnings) {
        this.timeSource = timeSource;
        this.timed = timed;
        this.dates = dates;
        this.selfLoops = selfLoops;
        this.parallelEdges = parallelEdges;
        this.warnings = List.copyOf(warnings);
    }

    /** Plain sentences on where time came from and how it was cut. */
    public String timeSource() {
        return timeSource;
    }

    /** False if the input had no time at all, and so is one snapshot. */
    public boolean timed() {
        return timed;
    }

    /** Whether times are epoch milliseconds. */
    public boolean dates() {
        return dates;
    }

    /** How many were left out. */
    public long selfLoops() {
        return selfLoops;
    }

    /** How many repeated a tie of the same snapshot, and so did not count again. */
    public long parallelEdges() {
        return parallelEdges;
    }

    public List<String> warnings() {
        return warnings;
    }

    Provenance withWarnings(List<String> more) {
        List<String> all = new ArrayList<>(warnings);
        all.addAll(more);
        return new Provenance(timeSource, timed, dates, selfLoops, parallelEdges, all);
    }

    public static Provenance numberedSnapshots() {
        return new Provenance("Snapshots are numbered.", true, false, 0, 0, List.of());
    }
}
