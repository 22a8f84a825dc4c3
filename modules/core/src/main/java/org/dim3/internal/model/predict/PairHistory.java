package org.dim3.internal.model.predict;

import org.dim3.internal.model.network.Neighbours;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Slots;

/** What the observed ties say about one pair, leaving out the pair's own state at the time in question. */
final class PairHistory {
    static final int FEATURES = 10;
    /** How many of the source's appearances are read on each side of the snapshot. */
    private static final int REACH = 16;

    private final Network network;
    private final Slots slots;
    private final Neighbours neighbours;

    PairHistory(Network network) {
        this.network = network;
        slots = network.slots();
        neighbours = new Neighbours(slots.size(), network.ties());
    }

    /** With {@code pastOnly}, nothing from the snapshot or a later one is read. */
    double[] features(int source, int target, int snapshot, double modelled, boolean pastOnly) {
        double ties = 0;
        double returned = 0;
        double shared = 0;
        double chances = 0;
        double recent = 0;
        double recentChances = 0;
        double returnedNow = 0;
        double sharedNow = 0;
        int now = snapshot == network.snapshotCount() ? slots.first(source + 1) : slots.of(source, snapshot);
        int end = Math.min(slots.first(source + 1), now + REACH + 1);
        for (int slot = Math.max(slots.first(source), now - REACH); slot < end; slot++) {
            int lag = slots.snapshot(slot) - snapshot;
            int other = slots.of(target, slots.snapshot(slot));
            if (other < 0 || (pastOnly && lag >= 0)) {
                continue;
            }
            double back = network.directed() && network.hasTie(other, slot) ? 1 : 0;
            int partners = sharedPartners(slot, other);
            if (lag == (pastOnly ? -1 : 0)) {
                returnedNow = back;
                sharedNow = partners;
            }
            if (lag != 0) {
                double tie = network.hasTie(slot, other) ? 1 : 0;
                double seen = network.isHidden(slot, other) ? 0 : 1;
                double nearness = Math.scalb(2.0, -Math.abs(lag));
                ties += tie;
                chances += seen;
                recent += tie * nearness;
                recentChances += seen * nearness;
                returned += back;
                shared += partners;
            }
        }
        double bounded = Math.min(1 - 1e-9, Math.max(1e-9, modelled));
        return new double[] {
            1,
            Math.log(bounded / (1 - bounded)),
            Math.log1p(ties),
            Math.log1p(chances - ties),
            recent,
            recentChances - recent,
            returnedNow,
            Math.log1p(returned),
            Math.log1p(sharedNow),
            Math.log1p(shared / Math.max(1, chances))
        };
    }

    private int sharedPartners(int one, int other) {
        boolean fewer = neighbours.first(one + 1) - neighbours.first(one)
                <= neighbours.first(other + 1) - neighbours.first(other);
        int listed = fewer ? one : other;
        int asked = fewer ? other : one;
        int count = 0;
        for (int entry = neighbours.first(listed); entry < neighbours.first(listed + 1); entry++) {
            int partner = neighbours.other(entry);
            count += network.hasTie(asked, partner) ? 1 : 0;
            count += network.directed() && network.hasTie(partner, asked) ? 1 : 0;
        }
        return count;
    }
}
