package org.dim3.internal.layout;

import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.dim3.internal.gephi.result.Display;
import org.dim3.internal.gephi.result.WorkspaceResult;
import org.dim3.internal.input.workspace.GraphLocks;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;
import org.openide.util.RequestProcessor;

/**
 * Keeps a workspace's nodes in the DIM3 Membership layout of the snapshot that is shown, with no layout running in
 * Gephi. It remembers where they stood before, since Gephi has no undo. A node that the user moves is left alone, and
 * once most have been moved the layout is the user's again.
 */
public final class Arrangement {
    private static final RequestProcessor WORKER = new RequestProcessor(Arrangement.class);
    private static final int FRAME_MILLIS = 16;
    /** Of the remaining way, in each frame. */
    private static final double STEP = 0.14;

    private final WorkspaceResult result;
    private final GraphModel model;
    private final RequestProcessor.Task glide = WORKER.create(this::frame);
    /** By node id. Save reads these with no lock. */
    private final Map<String, Point2D> earlier = new ConcurrentHashMap<>();

    private final Map<String, Point2D> given = new ConcurrentHashMap<>();
    private @Nullable Destinations destinations;

    private Arrangement(Workspace workspace) {
        result = WorkspaceResult.of(workspace);
        model = workspace.getLookup().lookup(GraphModel.class);
    }

    public static synchronized Arrangement of(Workspace workspace) {
        Arrangement found = workspace.getLookup().lookup(Arrangement.class);
        if (found != null) {
            return found;
        }
        Arrangement made = new Arrangement(workspace);
        workspace.add(made);
        made.result.addListener(() -> {
            if (made.isOn()) {
                made.glide.schedule(0);
            }
        });
        return made;
    }

    private boolean isOn() {
        return !given.isEmpty();
    }

    /** Whether most nodes still stand where they were put. If not, the user has a newer layout than the one to restore. */
    public boolean isCurrent() {
        Node[] nodes = nodes();
        synchronized (this) {
            if (2 * Arrays.stream(nodes).filter(this::isOurs).count()
                    < Arrays.stream(nodes)
                            .filter(node -> given.containsKey(id(node)))
                            .count()) {
                given.clear();
                earlier.clear();
            }
            return isOn();
        }
    }

    /** Whether arranging the nodes would cost the user no layout of their own. */
    public boolean isHarmless() {
        return isCurrent()
                || GraphLocks.read(
                        model,
                        () -> Scatter.isRandom(
                                nodes(), model.getGraph().getEdges().toArray()));
    }

    public boolean canRestore() {
        return !earlier.isEmpty();
    }

    /** Puts every node in its place at once. */
    public void arrange() {
        Node[] nodes = nodes();
        synchronized (this) {
            for (Node node : nodes) {
                if (!isOurs(node)) {
                    earlier.put(id(node), place(node));
                    given.put(id(node), place(node));
                }
            }
            approach(nodes, 1);
        }
    }

    /** Ends a glide at once. */
    public void settle() {
        Node[] nodes = nodes();
        if (isCurrent()) {
            approach(nodes, 1);
        }
    }

    public void restore() {
        if (!isCurrent()) {
            return;
        }
        Node[] nodes = nodes();
        synchronized (this) {
            for (Node node : nodes) {
                Point2D place = earlier.get(id(node));
                if (place != null && !node.isFixed()) {
                    node.setPosition((float) place.getX(), (float) place.getY());
                }
            }
            earlier.clear();
            given.clear();
            destinations = null;
        }
    }

    /** By node id. */
    public Map<String, Point2D> earlierPlaces() {
        return new TreeMap<>(earlier);
    }

    /** By node id. */
    public Map<String, Point2D> givenPlaces() {
        return new TreeMap<>(given);
    }

    public void reopen(Map<String, Point2D> earlierPlaces, Map<String, Point2D> givenPlaces) {
        earlier.putAll(earlierPlaces);
        given.putAll(givenPlaces);
    }

    private void frame() {
        if (!result.isClosed() && isCurrent() && !approach(nodes(), STEP)) {
            glide.schedule(FRAME_MILLIS);
        }
    }

    /** Returns whether all have arrived. */
    private synchronized boolean approach(Node[] nodes, double share) {
        Display display = result.display().orElse(null);
        if (display == null || !isOn()) {
            return true;
        }
        if (destinations == null || !destinations.isFor(display, nodes, 1)) {
            destinations = new Destinations(result, display, nodes, 1);
        }
        Set<Node> ours = Arrays.stream(nodes).filter(this::isOurs).collect(Collectors.toSet());
        boolean arrived = destinations.approach(share, ours::contains);
        ours.forEach(node -> given.put(id(node), place(node)));
        return arrived;
    }

    private boolean isOurs(Node node) {
        return place(node).equals(given.get(id(node)));
    }

    /** Never called under this object's monitor, which a thread that holds the graph's locks may ask for. */
    private Node[] nodes() {
        return GraphLocks.read(model, () -> model.getGraph().getNodes().toArray());
    }

    private static String id(Node node) {
        return node.getId().toString();
    }

    private static Point2D place(Node node) {
        return new Point2D.Float(node.x(), node.y());
    }
}
