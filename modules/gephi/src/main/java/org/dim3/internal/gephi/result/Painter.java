package org.dim3.internal.gephi.result;

import java.awt.Color;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.jspecify.annotations.Nullable;

/** Colours the nodes, and remembers the user's own colours so that they can be put back. */
final class Painter {
    /** 0xAARRGGBB by node id. */
    private final Map<String, Integer> earlier = new HashMap<>();

    Map<String, Integer> earlierColours() {
        return new TreeMap<>(earlier);
    }

    void setEarlierColours(Map<String, Integer> colours) {
        earlier.clear();
        earlier.putAll(colours);
    }

    void paint(GraphModel model, @Nullable Display before, Display after) {
        Display painted = before == null || before.colouring() == Colouring.OFF ? null : before;
        if (painted == null && after.colouring() == Colouring.OFF) {
            return;
        }
        Set<Integer> palette = painted == null ? Set.of() : palette(painted);
        for (Node node : model.getGraph().getNodes().toArray()) {
            String id = node.getId().toString();
            int rgb = node.getRGBA() & 0xFFFFFF;
            // A colour from our palette may be Partition's work. Any other that we did not give is the user's.
            boolean ours = painted != null && (palette.contains(rgb) || rgb == colourOf(painted, id));
            if (!ours) {
                earlier.put(id, node.getRGBA());
            }
            if (after.colouring() != Colouring.OFF) {
                node.setColor(new Color(colourOf(after, id)));
            } else {
                node.setColor(new Color(earlier.getOrDefault(id, node.getRGBA()), true));
            }
        }
        if (after.colouring() == Colouring.OFF) {
            earlier.clear();
        }
    }

    private static Set<Integer> palette(Display display) {
        return IntStream.range(0, display.communityCount())
                .mapToObj(display::rgb)
                .collect(Collectors.toSet());
    }

    private static int colourOf(Display display, String id) {
        return display.slotRgb(display.slot(id, display.snapshot()));
    }
}
