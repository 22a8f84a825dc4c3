package org.dim3.internal.gephi.result;

import java.awt.Color;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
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

    boolean isPaintedOver(Node[] nodes) {
        for (Node node : nodes) {
            Integer ours = given.get(node.getId().toString());
            if (ours != null && ours != node.getRGBA()) {
                return true;
            }
        }
        return false;
    }

    void paint(Node[] nodes, Display display) {
        if (display.colouring() == Colouring.OFF) {
            restore(nodes);
        } else if (!display.recoloured()) {
            for (Node node : nodes) {
                String id = node.getId().toString();
                if (!isOurs(node, id)) {
                    earlier.put(id, node.getRGBA());
                }
                node.setColor(new Color(colourOf(display, id)));
                given.put(id, node.getRGBA());
            }
        }
    }

    private void restore(Node[] nodes) {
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
