package org.dim3.internal.model.predict;

import java.util.Arrays;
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
    private final double[][] links;
    private final double[] popularity;

    public BlockModel(Network network, Memberships memberships, Compatibility compatibility, double stickiness) {
        this.network = network;
        this.memberships = memberships;
        this.stickiness = stickiness;
        int count = memberships.majorCount();
        links = new double[count][count];
        for (int from = 0; from < count; from++) {
            int row = from;
            Arrays.setAll(links[from], to -> compatibility.probability(row, to));
        }
        popularity = new double[count];
        for (int entry = 0; entry < memberships.first(network.slots().size()); entry++) {
            if (!memberships.isMinor(memberships.community(entry))) {
                popularity[memberships.community(entry)] +=
                        memberships.weight(entry) / network.slots().size();
            }
        }
    }

    @Override
    public double probability(int source, int target, int snapshot) {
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
            return together ? EVEN : EVEN / network.pairCount();
        }
        double[] source = membership(sourceSlot, kept);
        double[] target = membership(targetSlot, kept);
        double sum = 0;
        for (int from = 0; from < source.length; from++) {
            sum += source[from] == 0 ? 0 : source[from] * Vectors.dot(links[from], target);
        }
        return Math.min(1, sum);
    }

    private boolean isMinor(int slot) {
        return slot >= 0 && memberships.isMinor(memberships.main(slot));
    }

    /** What the slot does not keep, and its remainder, go by popularity. */
    private double[] membership(int slot, double kept) {
        if (slot < 0) {
            return popularity;
        }
        double[] weights = new double[popularity.length];
        Vectors.add(weights, popularity, 1 - kept * (1 - memberships.remainder(slot)));
        for (int entry = memberships.first(slot); entry < memberships.first(slot + 1); entry++) {
            weights[memberships.community(entry)] += kept * memberships.weight(entry);
        }
        return weights;
    }
}
