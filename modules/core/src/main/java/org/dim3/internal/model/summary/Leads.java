package org.dim3.internal.model.summary;

import org.dim3.internal.model.fit.Memberships;

/** Memberships, with the posterior probability that each entry's community is its slot's main one. */
public final class Leads {
    private final Memberships memberships;
    private final float[] leads;

    Leads(Memberships memberships, float[] leads) {
        this.memberships = memberships;
        this.leads = leads;
    }

    public Memberships memberships() {
        return memberships;
    }

    double ofEntry(int entry) {
        return leads[entry];
    }

    double of(int slot, int community) {
        for (int entry = memberships.first(slot); entry < memberships.first(slot + 1); entry++) {
            if (memberships.community(entry) == community) {
                return leads[entry];
            }
        }
        return 0;
    }
}
