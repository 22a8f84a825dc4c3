package org.dim3.internal.model.predict;

import java.util.function.IntToDoubleFunction;
import org.dim3.internal.model.fit.Compatibility;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.fit.TieModel;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.model.numerics.Vectors;

/** The probability of a tie from the mean memberships and compatibilities alone. */
public final class BlockModel implements TieModel {
    /** Inside a minor community, which is not modelled. */
    private static final double EVEN = 0.5;

    private final Network network;
    private final Memberships memberships;
    private final double stickiness;
    private final Compatibility compatibility;
    /** For each major community, the chance of a tie to a node drawn by popularity, and from one. */
    private final double[] toAnyone;

    private final double[] fromAnyone;
    private final double betweenAny;
    private final double betweenPieces;

    public BlockModel(Network network, Memberships memberships, Compatibility compatibility, double stickiness) {
        this.network = network;
        this.memberships = memberships;
        this.compatibility = compatibility;
        this.stickiness = stickiness;
        double[] popularity = new double[memberships.majorCount()];
        for (int entry = 0; entry < memberships.first(network.slots().size()); entry++) {
            if (!memberships.isMinor(memberships.community(entry))) {
                popularity[memberships.community(entry)] +=
                        memberships.weight(entry) / network.slots().size();
            }
        }
        toAnyone = new double[popularity.length];
        fromAnyone = new double[popularity.length];
        for (int from = 0; from < popularity.length; from++) {
            for (int to : compatibility.partners(from)) {
                toAnyone[from] += compatibility.probability(from, to) * popularity[to];
                fromAnyone[to] += compatibility.probability(from, to) * popularity[from];
            }
        }
        betweenAny = Vectors.dot(popularity, toAnyone);
        betweenPieces = EVEN / Math.max(1, network.pairCount());
    }

    @Override
    public double probability(int source, int target, int snapshot) {
        if (!network.canTie(source, target)) {
            return 0;
        }
        if (snapshot == network.snapshotCount()) {
            return forecast(source, target, snapshot);
        }
        int sourceSlot = network.slots().of(source, snapshot);
        int targetSlot = network.slots().of(target, snapshot);
        return sourceSlot < 0 || targetSlot < 0 ? 0 : link(sourceSlot, targetSlot, 1);
    }

    /** Carries each node's last membership before the snapshot one step on. */
    double forecast(int source, int target, int snapshot) {
        return link(lastBefore(source, snapshot), lastBefore(target, snapshot), stickiness);
    }

    private int lastBefore(int node, int snapshot) {
        Slots slots = network.slots();
        int slot = slots.first(node + 1) - 1;
        while (slot >= slots.first(node) && slots.snapshot(slot) >= snapshot) {
            slot--;
        }
        return slot < slots.first(node) ? -1 : slot;
    }

    private double link(int sourceSlot, int targetSlot, double kept) {
        if (isMinor(sourceSlot) || isMinor(targetSlot)) {
            boolean together =
                    sourceSlot >= 0 && targetSlot >= 0 && memberships.main(sourceSlot) == memberships.main(targetSlot);
            return together ? EVEN : betweenPieces;
        }
        double sourceFree = free(sourceSlot, kept);
        double targetFree = free(targetSlot, kept);
        IntToDoubleFunction toTarget = from ->
                targetFree * toAnyone[from] + kept * mean(targetSlot, to -> compatibility.probability(from, to));
        double sum = sourceFree * (targetFree * betweenAny + kept * mean(targetSlot, to -> fromAnyone[to]))
                + kept * mean(sourceSlot, toTarget);
        return Math.max(betweenPieces, Math.min(1, sum));
    }

    private boolean isMinor(int slot) {
        return slot >= 0 && memberships.isMinor(memberships.main(slot));
    }

    /** What the slot does not keep, and its remainder, go by popularity. */
    private double free(int slot, double kept) {
        return slot < 0 ? 1 : 1 - kept * (1 - memberships.remainder(slot));
    }

    private double mean(int slot, IntToDoubleFunction ofCommunity) {
        double sum = 0;
        for (int entry = memberships.first(Math.max(0, slot));
                slot >= 0 && entry < memberships.first(slot + 1);
                entry++) {
            sum += memberships.weight(entry) * ofCommunity.applyAsDouble(memberships.community(entry));
        }
        return sum;
    }
}
