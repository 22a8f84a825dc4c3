package org.dim3.internal.gephi.result;

import java.awt.Color;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.gephi.graph.api.Node;

/**
 * Colours the nodes. It remembers what it gave each, so that it can tell when the user has recoloured them, and what
 * they had before, so that it can put that back. Colours are 0xAARRGGBB by node id.
 */
final class Painter {
    private static final int OPAQUE = 0xFF000000;

    /** Save reads this with no lock. */
    private final Map<String, Integer> earlier = new ConcurrentHashMap<>();

    private final Map<String, Integer> given = new HashMap<>();

    Map<String, Integer> earlierColours() {
        return new TreeMap<>(earlier);
    }

    /** Every node that was painted when a project was saved has an earlier colour in it. */
    void reopen(Display saved, Map<String, Integer> earlierColours) {
        earlier.clear();
        given.clear();
        earlier.putAll(earlierColours);
        earlier.keySet().forEach(id -> given.put(id, colourOf(saved, id)));
    }

    /** The nodes that the user has recoloured since the last call. They are the user's from now on. */
    List<Node> takePaintedOver(Node[] nodes) {
        List<Node> painted = new ArrayList<>();
        for (Node node : nodes) {
            Integer ours = given.get(node.getId().toString());
            if (ours != null && ours != node.getRGBA()) {
                given.remove(node.getId().toString());
                painted.add(node);
            }
        }
        return painted;
    }

    /** Gives the user's colours to the nodes that still have ours. */
    void yieldTo(Node[] nodes, Function<Node, Color> colours) {
        for (Node node : nodes) {
            if (given.remove(node.getId().toString()) != null) {
                node.setColor(colours.apply(node));
            }
        }
    }

    void paint(Node[] nodes, Display display) {
        if (display.colouring() == Colouring.OFF) {
            restore(nodes);
        } else {
            for (Node node : nodes) {
                String id = node.getId().toString();
                if (!isOurs(node, id)) {
                    if (display.recoloured()) {
                        continue;
                    }
                    earlier.put(id, node.getRGBA());
                }
                node.setColor(new Color(colourOf(display, id)));
                given.put(id, node.getRGBA());
            }
        }
    }

    void restore(Node[] nodes) {
        for (Node node : nodes) {
            String id = node.getId().toString();
            if (isOurs(node, id)) {
                node.setColor(new Color(earlier.getOrDefault(id, node.getRGBA()), true));
            }
        }
        earlier.clear();
        given.clear();
    }

    private boolean isOurs(Node node, String id) {
        Integer ours = given.get(id);
        return ours != null && ours == node.getRGBA();
    }

    private static int colourOf(Display display, String id) {
        return OPAQUE | display.slotRgb(display.shownSlot(id));
    }
}
