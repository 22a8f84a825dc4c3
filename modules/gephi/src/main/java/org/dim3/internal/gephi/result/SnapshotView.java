package org.dim3.internal.gephi.result;

import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import org.dim3.internal.gephi.columns.TimeKeys;
import org.dim3.internal.model.network.Network;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.GraphView;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.Subgraph;

/** Narrows the visible graph to one snapshot's nodes and ties, within whatever the user's filter leaves. */
final class SnapshotView {
    // The graph model holds its views. Holding them here too would keep a discarded model alive.
    private WeakReference<GraphView> ours = new WeakReference<>(null);
    private WeakReference<GraphView> beneath = new WeakReference<>(null);

    /** The view that would be visible without ours. */
    GraphView usersView(GraphModel model) {
        GraphView visible = model.getVisibleView();
        if (!visible.equals(ours.get())) {
            return visible;
        }
        GraphView view = beneath.get();
        return view == null || view.isDestroyed() ? model.getGraph().getView() : view;
    }

    void apply(GraphModel model, Display display) {
        if (!display.snapshotOnly() || !display.fit().network().provenance().timed()) {
            remove(model);
            return;
        }
        model.getGraph().writeLock();
        try {
            GraphView base = usersView(model);
            if (Timeline.isOn(base)) {
                remove(model);
                return;
            }
            GraphView view = narrow(model.getGraph(base), display);
            model.setVisibleView(view);
            destroyOurs(model);
            ours = new WeakReference<>(view);
            beneath = new WeakReference<>(base);
        } finally {
            model.getGraph().writeUnlock();
        }
    }

    void remove(GraphModel model) {
        if (model.getVisibleView().equals(ours.get())) {
            model.setVisibleView(usersView(model));
        }
        destroyOurs(model);
    }

    private void destroyOurs(GraphModel model) {
        GraphView view = ours.get();
        if (view != null && !view.isDestroyed()) {
            model.destroyView(view);
        }
        ours.clear();
    }

    private static GraphView narrow(Graph base, Display display) {
        GraphModel model = base.getModel();
        Network network = display.fit().network();
        GraphView view = model.createView();
        Subgraph graph = model.getGraph(view);
        Map<Node, Integer> slots = new HashMap<>();
        for (Node node : base.getNodes().toArray()) {
            int slot = display.slot(node.getId(), display.snapshot());
            if (slot >= 0) {
                slots.put(node, slot);
                graph.addNode(node);
            }
        }
        for (Edge edge : base.getEdges().toArray()) {
            Integer source = slots.get(edge.getSource());
            Integer target = slots.get(edge.getTarget());
            if (source != null && target != null && network.hasTie(source, target)) {
                graph.addEdge(edge);
            }
        }
        model.setTimeInterval(view, TimeKeys.span(network, display.snapshot()));
        return view;
    }
}
