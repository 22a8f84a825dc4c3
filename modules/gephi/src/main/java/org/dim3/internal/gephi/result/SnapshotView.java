package org.dim3.internal.gephi.result;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.dim3.internal.gephi.columns.TimeKeys;
import org.dim3.internal.model.network.Network;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.GraphView;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.Subgraph;

/**
 * Narrows the visible graph to one snapshot's nodes and ties, within whatever the user's filter leaves. Two views take
 * turns, and neither is ever destroyed, because the canvas, Preview or a statistic may still be reading the last one.
 */
final class SnapshotView {
    // The graph model holds its views. Holding them here too would keep a discarded model alive.
    private WeakReference<GraphView> ours = new WeakReference<>(null);
    private WeakReference<GraphView> spare = new WeakReference<>(null);
    private WeakReference<GraphView> beneath = new WeakReference<>(null);
    /** What our view was made from, or nothing if we have not made it visible. */
    private List<Object> shown = List.of();

    /** The view that would be visible without ours. */
    GraphView usersView(GraphModel model) {
        GraphView visible = model.getVisibleView();
        if (!visible.equals(ours.get())) {
            return visible;
        }
        GraphView view = beneath.get();
        return view == null || view.isDestroyed() ? model.getGraph().getView() : view;
    }

    /** Whether the whole graph has been put in our view's place, as Filters &gt; Reset does. */
    boolean isDismissed(GraphModel model) {
        return !shown.isEmpty() && model.getVisibleView().isMainView();
    }

    void acceptDismissal() {
        shown = List.of();
    }

    boolean isStale(GraphModel model, Display display) {
        boolean replaced = !shown.isEmpty() && !model.getVisibleView().equals(ours.get());
        return !isDismissed(model) && (replaced || !shown.equals(wanted(model, display)));
    }

    /** Needs the write lock. */
    void refresh(GraphModel model, Display display) {
        if (!isStale(model, display)) {
            return;
        }
        GraphView base = usersView(model);
        shown = wanted(model, display);
        if (shown.isEmpty()) {
            model.setVisibleView(base);
            return;
        }
        GraphView view = spare.get();
        if (view == null || view.isDestroyed()) {
            view = model.createView();
        }
        narrow(model.getGraph(base), display, model.getGraph(view));
        model.setVisibleView(view);
        spare = ours;
        ours = new WeakReference<>(view);
        beneath = new WeakReference<>(base);
    }

    private List<Object> wanted(GraphModel model, Display display) {
        GraphView base = usersView(model);
        if (!display.snapshotOnly() || !display.fit().network().provenance().timed() || Timeline.isOn(base)) {
            return List.of();
        }
        return List.of(display.fit(), display.snapshot(), Stamp.of(model, base));
    }

    private static void narrow(Graph base, Display display, Subgraph narrowed) {
        GraphModel model = base.getModel();
        Network network = display.fit().network();
        narrowed.clear();
        int[] slots = new int[model.getMaxNodeStoreId() + 1];
        Arrays.fill(slots, -1);
        for (Node node : base.getNodes().toArray()) {
            slots[node.getStoreId()] = display.slot(node.getId(), display.snapshot());
            if (slots[node.getStoreId()] >= 0) {
                narrowed.addNode(node);
            }
        }
        // Reading an edge's ends takes no lock, so other cores can help while this thread holds them all.
        Arrays.stream(base.getEdges().toArray())
                .parallel()
                .filter(edge -> {
                    int source = slots[edge.getSource().getStoreId()];
                    int target = slots[edge.getTarget().getStoreId()];
                    return source >= 0 && target >= 0 && network.hasTie(source, target);
                })
                .collect(Collectors.toList())
                .forEach(narrowed::addEdge);
        model.setTimeInterval(narrowed.getView(), TimeKeys.span(network, display.snapshot()));
    }
}
