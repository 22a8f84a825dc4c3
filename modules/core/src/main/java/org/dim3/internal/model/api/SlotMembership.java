package org.dim3.internal.model.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.dim3.core.Membership;
import org.dim3.internal.model.fit.Memberships;

/** One slot's membership, with communities from 1. */
final class SlotMembership implements Membership {
    private final Memberships memberships;
    private final int slot;

    SlotMembership(Memberships memberships, int slot) {
        this.memberships = memberships;
        this.slot = slot;
    }

    @Override
    public int community() {
        return memberships.main(slot) + 1;
    }

    @Override
    public double certainty() {
        return memberships.certainty(slot);
    }

    @Override
    public double mixedness() {
        return memberships.mixedness(slot);
    }

    @Override
    public double weight(int community) {
        return memberships.weightOf(slot, FitResult.index("community", community, memberships.communityCount()));
    }

    @Override
    public Map<Integer, Double> weights() {
        Map<Integer, Double> weights = new LinkedHashMap<>();
        for (int entry = memberships.first(slot); entry < memberships.first(slot + 1); entry++) {
            weights.put(memberships.community(entry) + 1, memberships.weight(entry));
        }
        return Collections.unmodifiableMap(weights);
    }

    @Override
    public String toString() {
        return weights().toString();
    }

    @Override
    public boolean unaligned() {
        return memberships.isUnaligned(slot);
    }

    @Override
    public int subcommunity() {
        return memberships.subcommunity(slot) + 1;
    }
}
