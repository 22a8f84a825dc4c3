package org.dim3.internal.gephi.result;

import java.util.List;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.GraphView;

/** Values that differ once a view has changed. Gephi sends no event for that, and these do not hold on to the view. */
final class Stamp {
    private Stamp() {}

    /** Changes with the view's nodes and edges, or when it is another view. */
    static Object of(GraphModel model, GraphView view) {
        return List.of(System.identityHashCode(view), model.getGraph(view).getVersion());
    }

    static Object ofWindow(GraphView view) {
        return List.of(view.getTimeInterval().getLow(), view.getTimeInterval().getHigh());
    }
}
