package org.dim3.internal.desktop.link;

import java.awt.geom.Rectangle2D;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.gephi.graph.api.Node;
import org.jspecify.annotations.Nullable;

/** The graph view of the Overview. Each call is about the current workspace. */
public final class GephiCanvas {
    /** Gephi 0.10's camera sees 30 degrees from top to bottom. */
    private static final double HEIGHT_SEEN = 2 * Math.tan(Math.toRadians(15));
    /** Leaves room for labels. */
    private static final double MARGIN = 1.12;
    /** A node is centred with this many of its radii in sight on each side. */
    private static final double SURROUNDINGS = 13;

    // Gephi's ways to size a label, and places on its slider for the size.
    private static final int FIXED = 0;
    private static final int SCALED = 1;
    private static final float LABEL_SIZE = 0.24f;
    private static final float USUAL_LABEL_SIZE = 0.5f;

    private static final List<Consumer<Node>> CLICK_LISTENERS = new CopyOnWriteArrayList<>();
    /** Gephi holds its listeners weakly. */
    private static @Nullable Object clicks;

    private GephiCanvas() {}

    public static void frame(Node[] nodes) {
        Arrays.stream(nodes)
                .map(node -> around(node, 1))
                .reduce(Rectangle2D::createUnion)
                .ifPresent(GephiCanvas::look);
    }

    public static void centreOn(Node node) {
        look(around(node, SURROUNDINGS));
    }

    /** Gephi ignores the mouse until a selection like this has been {@link #deselect ended}. */
    public static void select(Node[] nodes) {
        controller().call("selectNodes", (Object) nodes);
    }

    public static void deselect() {
        controller().call("resetSelection");
    }

    public static boolean showsLabels() {
        return labels().call("isShowNodeLabels")
                .as(Boolean.class)
                .or(() -> controller().call("getModel").call("isShowNodeLabels").as(Boolean.class))
                .orElse(false);
    }

    /** Shows labels that can be read at any zoom, over quiet edges. Or goes back to no labels and Gephi's usual edges. */
    public static void setLabelling(boolean on) {
        Remote model = controller().call("getVizModel");
        Object[] sizeModes = controller()
                .call("getTextManager")
                .call("getSizeModes")
                .as(Object[].class)
                .orElse(new Object[0]);
        if (sizeModes.length > SCALED) {
            labels().call("setSizeMode", sizeModes[on ? FIXED : SCALED]);
            labels().call("setNodeSizeFactor", on ? LABEL_SIZE : USUAL_LABEL_SIZE);
        }
        model.call("setEdgeUniColor", (Object) new float[] {0.55f, 0.58f, 0.62f, on ? 0.1f : 0.5f});
        model.call("setEdgeHasUniColor", on);
        labels().call("setShowNodeLabels", on);
        controller().call("setShowNodeLabels", on);
    }

    /** The listener is called on one of Gephi's threads. */
    public static synchronized void addClickListener(Consumer<Node> listener) {
        CLICK_LISTENERS.add(listener);
        if (clicks == null) {
            Remote events = controller().method("getVizEventManager", 0).isPresent()
                    ? controller().call("getVizEventManager")
                    : controller();
            events.method("addListener", 1).ifPresent(add -> {
                Class<?> type = add.getParameterTypes()[0];
                clicks = Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, GephiCanvas::answer);
                events.call("addListener", clicks);
            });
        }
    }

    public static void removeClickListener(Consumer<Node> listener) {
        CLICK_LISTENERS.remove(listener);
    }

    private static @Nullable Object answer(Object proxy, Method method, Object[] arguments) {
        switch (method.getName()) {
            case "getType":
                return Arrays.stream(method.getReturnType().getEnumConstants())
                        .filter(type -> type.toString().equals("NODE_LEFT_CLICK"))
                        .findFirst()
                        .orElseThrow();
            case "handleEvent":
                new Remote(arguments[0])
                        .call("getData")
                        .as(Node[].class)
                        .filter(nodes -> nodes.length > 0)
                        .ifPresent(nodes -> CLICK_LISTENERS.forEach(listener -> listener.accept(nodes[0])));
                // In Gephi 0.11, this leaves the click to the other listeners too.
                return false;
            case "hashCode":
                return System.identityHashCode(proxy);
            case "equals":
                return arguments[0] != null && arguments[0].getClass().equals(proxy.getClass());
            default:
                return "DIM3";
        }
    }

    private static void look(Rectangle2D area) {
        float x = (float) area.getCenterX();
        float y = (float) area.getCenterY();
        double width = MARGIN * area.getWidth();
        double height = MARGIN * area.getHeight();
        controller().call("centerOn", x, y, (float) width, (float) height);
        Remote drawable = controller().call("getDrawable");
        double aspect = Math.max(
                        1.0, drawable.call("getViewportWidth").as(Integer.class).orElse(1))
                / Math.max(
                        1, drawable.call("getViewportHeight").as(Integer.class).orElse(1));
        // The camera stands 100 units behind the point that it is given.
        double distance = Math.max(height, width / aspect)
                / HEIGHT_SEEN
                * drawable.call("getGlobalScale").as(Float.class).orElse(1f);
        controller().call("getGraphIO").call("centerOnCoordinate", x, y, (float) distance - 100);
        controller().call("getScheduler").call("requireUpdateVisible");
    }

    private static Rectangle2D around(Node node, double radii) {
        double reach = radii * Math.max(1, node.size());
        return new Rectangle2D.Double(node.x() - reach, node.y() - reach, 2 * reach, 2 * reach);
    }

    private static Remote labels() {
        return controller().call("getVizModel").call("getTextModel");
    }

    private static Remote controller() {
        return Remote.service("org.gephi.visualization.api.VisualizationController");
    }
}
