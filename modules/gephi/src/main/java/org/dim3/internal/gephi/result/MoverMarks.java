package org.dim3.internal.gephi.result;

import java.util.Collection;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.dim3.internal.model.fit.Move;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.output.render.MarkedMoves;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.TextProperties;

/**
 * Points out the movers on Gephi's canvas: they are enlarged, and only they have labels. It remembers what it changed,
 * by node id, so that it can put that back. Save reads it with no lock.
 */
public final class MoverMarks {
    private static final float ENLARGEMENT = 1.8f;

    private final Map<String, Float> usualSizes = new ConcurrentHashMap<>();
    private final Set<String> unlabelled = ConcurrentHashMap.newKeySet();

    private volatile boolean labelsTurnedOn;

    MoverMarks() {}

    /** Whether Gephi's labels were off until the movers were shown, and so should go off again. */
    public boolean labelsTurnedOn() {
        return labelsTurnedOn;
    }

    public void setLabelsTurnedOn(boolean value) {
        labelsTurnedOn = value;
    }

    /** Of the nodes that are enlarged. */
    public Map<String, Float> usualSizes() {
        return new TreeMap<>(usualSizes);
    }

    /** The nodes whose labels were hidden by us, and not by the user. */
    public Set<String> unlabelled() {
        return new TreeSet<>(unlabelled);
    }

    public void reopen(Map<String, Float> sizes, Collection<String> withoutLabel) {
        usualSizes.putAll(sizes);
        unlabelled.addAll(withoutLabel);
    }

    /** A node that the user has resized since it was enlarged keeps that size. */
    float usualSize(Node node) {
        Float usual = usualSizes.get(node.getId().toString());
        return usual != null && ENLARGEMENT * usual == node.size() ? usual : node.size();
    }

    void mark(Node[] nodes, Display display) {
        if (!display.moversShown()) {
            clear(nodes);
            return;
        }
        Network network = display.fit().network();
        int first = display.allTime() ? 0 : display.snapshot();
        int last = display.allTime() ? network.snapshotCount() - 1 : display.lastSnapshot();
        Set<String> enlarged = new HashSet<>();
        Set<String> labelled = new HashSet<>();
        for (Move move : MarkedMoves.in(display.moves(), first, last)) {
            if (move.snapshot() >= first && move.snapshot() <= last) {
                enlarged.add(network.id(move.node()));
            } else if (!enlarged.isEmpty()) {
                // The canvas has one style of label, so other times' movers would pass for these.
                break;
            }
            if (labelled.size() < MarkedMoves.MOST_LABELLED && display.shownSlotOf(move.node()) >= 0) {
                labelled.add(network.id(move.node()));
            }
        }
        if (display.chosenNode() >= 0) {
            labelled.add(network.id(display.chosenNode()));
        }
        for (Node node : nodes) {
            String id = node.getId().toString();
            setEnlarged(node, id, enlarged.contains(id));
            setLabelled(node, id, labelled.contains(id));
        }
    }

    void clear(Node[] nodes) {
        if (!usualSizes.isEmpty() || !unlabelled.isEmpty()) {
            for (Node node : nodes) {
                setEnlarged(node, node.getId().toString(), false);
                setLabelled(node, node.getId().toString(), true);
            }
            usualSizes.clear();
            unlabelled.clear();
        }
    }

    private void setEnlarged(Node node, String id, boolean enlarged) {
        float usual = usualSize(node);
        if (enlarged) {
            usualSizes.put(id, usual);
            node.setSize(ENLARGEMENT * usual);
        } else if (usualSizes.containsKey(id)) {
            node.setSize(usual);
            usualSizes.remove(id);
        }
    }

    private void setLabelled(Node node, String id, boolean labelled) {
        TextProperties label = node.getTextProperties();
        if (labelled && unlabelled.remove(id)) {
            label.setVisible(true);
        } else if (!labelled && label.isVisible()) {
            unlabelled.add(id);
            label.setVisible(false);
        }
    }
}
