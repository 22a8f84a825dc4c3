package org.dim3.internal.model.search;

import java.util.stream.IntStream;
import org.dim3.internal.model.dynamic.Paths;

/** A copy of one chain's paths, with the log evidence for their communities against none. */
public final class Division {
    public final Paths paths;
    public final double evidence;
    public final int communities;
    /** The most communities that any snapshot has. */
    public final int widest;

    Division(Paths original, double evidence) {
        paths = original.copy();
        this.evidence = evidence;
        communities = paths.cells.communities();
        widest = IntStream.range(0, paths.cells.snapshots()).map(paths.cells::communitiesIn).max().orElse(0);
    }

    public int[] labels() {
        return paths.labels;
    }
}
