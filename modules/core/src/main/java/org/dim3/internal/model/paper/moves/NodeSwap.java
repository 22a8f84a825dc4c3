package org.dim3.internal.model.paper.moves;

import org.dim3.internal.model.network.Slots;
import org.dim3.internal.model.paper.state.PaperState;

/**
 * Metropolis-Hastings on one node, with W integrated out: two communities trade all their places among its labels.
 * Label by label, a node would need about as many sweeps to change sides as it has labels.
 */
final class NodeSwap {
    private final PaperState state;
    private final Slots slots;
    private final MovableEnds ends;

    NodeSwap(PaperState state, Slots slots, MovableEnds ends) {
        this.state = state;
        this.slots = slots;
        this.ends = ends;
    }

    /** One community is that of a random label of the node, and the other is drawn from beta. True if accepted. */
    boolean propose(int node) {
        int appearances = slots.first(node + 1) - slots.first(node);
        if (appearances == 0) {
            return false;
        }
        int row = state.layout.row(slots.first(node) + state.random.below(appearances));
        if (state.layout.labelsIn(row) == 0) {
            return false;
        }
        int own = anyLabel(row);
        int other = state.popularity.pick(state.random);
        if (other == state.popularity.unseen()) {
            state.open();
        }
        return other != own && swap(node, own, other);
    }

    private boolean swap(int node, int own, int other) {
        ends.read(node, new int[] {own, other}, partner -> true);
        ends.takeFrom(state.blocks);
        ends.swap();
        double after = ends.logPrior() + ends.addTo(state.blocks) + Math.log(state.popularity.weight(own));
        ends.takeFrom(state.blocks);
        ends.swap();
        double before = ends.logPrior() + ends.addTo(state.blocks) + Math.log(state.popularity.weight(other));
        if (before - after >= state.random.exponential()) {
            return false;
        }
        ends.takeFrom(state.blocks);
        ends.swap();
        ends.addTo(state.blocks);
        ends.write();
        return true;
    }

    private int anyLabel(int row) {
        int place = state.random.below(state.layout.labelsIn(row));
        int label = 0;
        for (; place >= state.counts.get(row, label); label++) {
            place -= state.counts.get(row, label);
        }
        return label;
    }
}
