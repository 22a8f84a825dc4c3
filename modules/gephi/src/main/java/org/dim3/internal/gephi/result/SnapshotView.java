package org.dim3.internal.gephi.result;

import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.dim3.internal.gephi.columns.TimeKeys;
import org.dim3.internal.model.network.Network;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.GraphView;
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

    /** Its edges hold the model too. */
    private SoftReference<SnapshotEdges> edges = new SoftReference<>(null);

    private List<Object> edgesOf = List.of();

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
            edges.clear();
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

    private void narrow(Graph base, Display display, Subgraph narrowed) {
        GraphModel model = base.getModel();
        Network network = display.fit().network();
        List<Object> source = List.of(display.fit(), Stamp.of(model, base.getView()));
        SnapshotEdges known = edges.get();
        if (known == null || !source.equals(edgesOf)) {
            known = new SnapshotEdges(base, network, display.fit().settings());
            edges = new SoftReference<>(known);
            edgesOf = source;
        }
        narrowed.clear();
        narrowed.addAllNodes(Arrays.stream(base.getNodes().toArray())
                .filter(node -> display.slot(node.getId(), display.snapshot()) >= 0)
                .collect(Collectors.toList()));
        narrowed.addAllEdges(known.in(display.snapshot()));
        model.setTimeInterval(narrowed.getView(), TimeKeys.span(network, display.snapshot()));
    }
}
