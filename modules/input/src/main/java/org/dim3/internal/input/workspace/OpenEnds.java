package org.dim3.internal.input.workspace;

import org.gephi.graph.api.GraphModel;

/** A note in a graph that its intervals leave their ends out. Gephi's own intervals are always closed. */
public final class OpenEnds {
    private static final String KEY = "dim3.openEnds";

    private OpenEnds() {}

    public static void mark(GraphModel model) {
        model.getGraph().setAttribute(KEY, true);
    }

    static boolean isMarked(GraphModel model) {
        return Boolean.TRUE.equals(model.getGraph().getAttribute(KEY));
    }
}
