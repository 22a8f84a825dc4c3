package org.dim3.internal.model.posterior;

import java.util.Arrays;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.network.Slots;

/** Collects the slots' memberships in turn, each with its heaviest community first. */
final class Entries {
    private final int[] first;
    private int[] communities;
    private float[] weights;
    private float[] deviations;
    private int slot;
    private int size;

    Entries(int slots) {
        first = new int[slots + 1];
        communities = new int[slots + slots / 2 + 1];
        weights = new float[communities.length];
        deviations = new float[communities.length];
    }

    void add(int community, double weight, double deviation) {
        if (size == communities.length) {
            communities = Arrays.copyOf(communities, size + size / 2 + 1);
            weights = Arrays.copyOf(weights, communities.length);
            deviations = Arrays.copyOf(deviations, communities.length);
        }
        int place = size++;
        for (; place > first[slot] && weights[place - 1] < (float) weight; place--) {
            communities[place] = communities[place - 1];
            weights[place] = weights[place - 1];
            deviations[place] = deviations[place - 1];
        }
        communities[place] = community;
        weights[place] = (float) weight;
        deviations[place] = (float) deviation;
    }

    void endSlot() {
        first[++slot] = size;
    }

    Memberships toMemberships(Slots slots, int count, int[] main, float[] certainty) {
        return new Memberships(slots, count, first, communities, weights, deviations, main, certainty);
    }
}
