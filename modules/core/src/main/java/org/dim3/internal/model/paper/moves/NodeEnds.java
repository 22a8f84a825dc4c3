package org.dim3.internal.model.paper.moves;

import java.util.Arrays;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.model.paper.state.Layout;
import org.dim3.internal.model.paper.state.PairLabels;
import org.dim3.internal.model.paper.state.PaperState;

/** A working copy of one node's ends of pairs, in order of time. An end is a sender's or a receiver's label. */
public final class NodeEnds {
    /** As a label or an end: there is none. */
    public static final int NONE = -1;

    private final PaperState state;
    private final Slots slots;
    private final int[] labels;
    private final int[] rows;
    private final int[] partnerRows;
    private final int[] partnerLabels;
    private final boolean[] sends;
    private final int[] earlier;
    // By partner and direction, the latest end so far.
    private final int[] latest;
    private int size;

    NodeEnds(PaperState state, Network network) {
        this.state = state;
        slots = network.slots();
        int most = 2 * slots.size();
        labels = new int[most];
        rows = new int[most];
        partnerRows = new int[most];
        partnerLabels = new int[most];
        sends = new boolean[most];
        earlier = new int[most];
        latest = new int[2 * network.nodeCount()];
    }

    void read(int node) {
        Layout layout = state.layout;
        size = 0;
        Arrays.fill(latest, NONE);
        for (int slot = slots.first(node); slot < slots.first(node + 1); slot++) {
            int row = layout.row(slot);
            int snapshot = slots.snapshot(slot);
            int firstRow = layout.firstRow(snapshot);
            for (int partner = firstRow; partner < layout.firstRow(snapshot + 1); partner++) {
                int chains = 2 * slots.node(slots.in(snapshot, partner - firstRow));
                if (layout.directed() ? partner != row : partner > row) {
                    int pair = state.labels.get(row, partner - firstRow);
                    append(row, partner, true, PairLabels.sender(pair), PairLabels.receiver(pair), chains);
                }
                if (layout.directed() ? partner != row : partner < row) {
                    int pair = state.labels.get(partner, row - firstRow);
                    append(row, partner, false, PairLabels.receiver(pair), PairLabels.sender(pair), chains + 1);
                }
            }
        }
    }

    private void append(int row, int partner, boolean sending, int label, int partnerLabel, int chain) {
        rows[size] = row;
        partnerRows[size] = partner;
        sends[size] = sending;
        labels[size] = label;
        partnerLabels[size] = partnerLabel;
        earlier[size] = latest[chain];
        latest[chain] = size++;
    }

    /** Gives the state the end's label as it is here. The blocks are left as they were. */
    void write(int end) {
        int before = state.labels.get(source(end), state.layout.rank(target(end)));
        if (before != pair(end)) {
            state.relabel(source(end), target(end), before, pair(end));
        }
    }

    int capacity() {
        return labels.length;
    }

    int size() {
        return size;
    }

    public int label(int end) {
        return labels[end];
    }

    void setLabel(int end, int label) {
        labels[end] = label;
    }

    /** The label of the same end of the same pair when both nodes were last present, or {@link #NONE}. */
    public int earlierLabel(int end) {
        return earlier[end] == NONE ? NONE : labels[earlier[end]];
    }

    public int row(int end) {
        return rows[end];
    }

    int partner(int end) {
        return state.layout.node(partnerRows[end]);
    }

    int partnerLabel(int end) {
        return partnerLabels[end];
    }

    int pair(int end) {
        return sends[end]
                ? PairLabels.pair(labels[end], partnerLabels[end])
                : PairLabels.pair(partnerLabels[end], labels[end]);
    }

    byte outcome(int end) {
        return state.outcomes().of(source(end), target(end));
    }

    private int source(int end) {
        return sends[end] ? rows[end] : partnerRows[end];
    }

    private int target(int end) {
        return sends[end] ? partnerRows[end] : rows[end];
    }
}
