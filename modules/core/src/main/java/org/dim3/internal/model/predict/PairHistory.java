package org.dim3.internal.model.predict;

import java.util.function.IntToDoubleFunction;
import org.dim3.internal.model.network.Neighbours;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Slots;

/** What the observed ties say about one pair, leaving out the pair's own state at the time in question. */
final class PairHistory {
    static final int FEATURES = 18;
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
        double backUnknown = 0;
        double closeness = 0;
        double[] sent = activity(source, target, snapshot, true, pastOnly);
        double[] received = activity(target, source, snapshot, false, pastOnly);
        int now = snapshot == network.snapshotCount() ? slots.first(source + 1) : slots.of(source, snapshot);
        int end = Math.min(slots.first(source + 1), now + REACH + 1);
        for (int slot = Math.max(slots.first(source), now - REACH); slot < end; slot++) {
            int lag = slots.snapshot(slot) - snapshot;
            int other = slots.of(target, slots.snapshot(slot));
            if (other < 0 || (pastOnly && lag >= 0)) {
                continue;
            }
            double back = network.directed() && network.hasTie(other, slot) ? 1 : 0;
            double partners = sharedPartners(slot, other, partner -> 1);
            closeness += Math.scalb(
                    sharedPartners(slot, other, partner -> 1.0 / neighbours.degree(partner)), -Math.abs(lag));
            if (lag == (pastOnly ? -1 : 0)) {
                returnedNow = back;
                sharedNow = partners;
                backUnknown = network.directed() && network.isHidden(other, slot) ? 1 : 0;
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
            Math.log1p(shared / Math.max(1, chances)),
            sent[0] + (network.directed() ? 0 : received[0]),
            sent[1] + (network.directed() ? 0 : received[1]),
            network.directed() ? received[0] : 0,
            network.directed() ? received[1] : 0,
            backUnknown,
            Math.sqrt(closeness),
            network.directed() ? activity(source, target, snapshot, false, pastOnly)[0] : 0,
            network.directed() ? activity(target, source, snapshot, true, pastOnly)[0] : 0
        };
    }

    /** The log of a node's ties with others than the partner, now and at its other times, over the average node's. */
    private double[] activity(int node, int partner, int snapshot, boolean sending, boolean pastOnly) {
        double[] seen = {1, 1};
        double[] usual = {1, 1};
        for (int slot = slots.first(node); slot < slots.first(node + 1); slot++) {
            int lag = slots.snapshot(slot) - snapshot;
            if (!pastOnly || lag < 0) {
                int when = lag == (pastOnly ? -1 : 0) ? 0 : 1;
                int outgoing = neighbours.firstIncoming(slot) - neighbours.first(slot);
                int other = slots.of(partner, slots.snapshot(slot));
                seen[when] += !network.directed()
                        ? neighbours.degree(slot)
                        : sending ? outgoing : neighbours.degree(slot) - outgoing;
                seen[when] -= other >= 0 && network.hasTie(sending ? slot : other, sending ? other : slot) ? 1 : 0;
                usual[when] += (network.directed() ? 1.0 : 2.0)
                        * network.tieCount(slots.snapshot(slot))
                        / slots.countIn(slots.snapshot(slot));
            }
        }
        return new double[] {Math.log(seen[0] / usual[0]), Math.log(seen[1] / usual[1])};
    }

    private double sharedPartners(int one, int other, IntToDoubleFunction worth) {
        boolean fewer = neighbours.first(one + 1) - neighbours.first(one)
                <= neighbours.first(other + 1) - neighbours.first(other);
        int listed = fewer ? one : other;
        int asked = fewer ? other : one;
        double count = 0;
        for (int entry = neighbours.first(listed); entry < neighbours.first(listed + 1); entry++) {
            int partner = neighbours.other(entry);
            count += network.hasTie(asked, partner) ? worth.applyAsDouble(partner) : 0;
            count += network.directed() && network.hasTie(partner, asked) ? worth.applyAsDouble(partner) : 0;
        }
        return count;
    }
}
