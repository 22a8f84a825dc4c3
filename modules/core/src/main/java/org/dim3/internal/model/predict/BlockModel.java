package org.dim3.internal.model.predict;

import java.util.Arrays;
import org.dim3.internal.model.fit.Compatibility;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.fit.TieModel;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.model.numerics.Vectors;

/** The probability of a tie from the posterior means of memberships, compatibilities and activities. */
public final class BlockModel implements TieModel {
    private final Network network;
    private final Memberships memberships;
    private final double[] sending;
    private final double[] receiving;
    private final double stickiness;
    private final boolean poisson;
    private final double[][] links;
    private final double[] popularity;

    /** With {@code poisson}, compatibilities combine as rates, as in the sparse model; otherwise as probabilities. */
    public BlockModel(
            Network network,
            Memberships memberships,
            Compatibility compatibility,
            double[] sending,
            double[] receiving,
            double stickiness,
            boolean poisson) {
        this.network = network;
        this.memberships = memberships;
        this.sending = sending;
        this.receiving = receiving;
        this.stickiness = stickiness;
        this.poisson = poisson;
        int count = memberships.communityCount();
        links = new double[count][count];
        for (int from = 0; from < count; from++) {
            for (int to = 0; to < count; to++) {
                double probability = compatibility.probability(from, to);
                links[from][to] = poisson ? -Math.log1p(-Math.min(probability, 1 - 1e-9)) : probability;
            }
        }
        popularity = new double[count];
        for (int entry = 0; entry < memberships.first(sending.length); entry++) {
            popularity[memberships.community(entry)] += memberships.weight(entry) / sending.length;
        }
    }

    @Override
    public double probability(int source, int target, int snapshot) {
        if (snapshot == network.snapshotCount()) {
            return forecast(source, target, snapshot);
        }
        int sourceSlot = network.slots().of(source, snapshot);
        int targetSlot = network.slots().of(target, snapshot);
        if (sourceSlot < 0 || targetSlot < 0) {
            return 0;
        }
        return link(membership(sourceSlot, 1), membership(targetSlot, 1), sending[sourceSlot] * receiving[targetSlot]);
    }

    /** Carries each node's last membership before the snapshot one step on, at its mean earlier activity. */
    double forecast(int source, int target, int snapshot) {
        int sourceSlot = lastBefore(source, snapshot);
        int targetSlot = lastBefore(target, snapshot);
        return link(
                membership(sourceSlot, stickiness),
                membership(targetSlot, stickiness),
                meanUpTo(sending, sourceSlot) * meanUpTo(receiving, targetSlot));
    }

    private int lastBefore(int node, int snapshot) {
        Slots slots = network.slots();
        int slot = slots.first(node + 1) - 1;
        while (slot >= slots.first(node) && slots.snapshot(slot) >= snapshot) {
            slot--;
        }
        return slot < slots.first(node) ? -1 : slot;
    }

    private double meanUpTo(double[] activity, int slot) {
        return slot < 0
                ? 1
                : Arrays.stream(activity, network.slots().first(network.slots().node(slot)), slot + 1)
                        .average()
                        .orElse(1);
    }

    private double[] membership(int slot, double kept) {
        if (slot < 0) {
            return popularity;
        }
        double[] weights = new double[popularity.length];
        Vectors.add(weights, popularity, 1 - kept);
        for (int entry = memberships.first(slot); entry < memberships.first(slot + 1); entry++) {
            weights[memberships.community(entry)] += kept * memberships.weight(entry);
        }
        return weights;
    }

    private double link(double[] source, double[] target, double activity) {
        double sum = 0;
        for (int from = 0; from < source.length; from++) {
            sum += source[from] == 0 ? 0 : source[from] * Vectors.dot(links[from], target);
        }
        return poisson ? -Math.expm1(-activity * sum) : Math.min(1, sum);
    }
}
