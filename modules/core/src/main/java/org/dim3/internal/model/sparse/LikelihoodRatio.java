package org.dim3.internal.model.sparse;

import java.util.Arrays;
import org.dim3.internal.model.network.Neighbours;

/** How much more likely a run of slots' pairs are under a proposed membership than under the one that they share now. */
final class LikelihoodRatio {
    private static final double LARGE = 1e100;
    private static final int MULTIPLIED_CONTACTS = 4;

    private final SparseState state;
    private final Shares shares;
    private final Neighbours neighbours;
    /** The rate towards a full member of each label, less {@link #floor}, under the two memberships. */
    private final double[] now;

    private final double[] proposed;
    /** For communities the rate between them, so that only the slot's own labels need a value. */
    private double floor;

    /** The ratio is above / below times exp(log), which spares a division and a logarithm for each tie. */
    private double above;

    private double below;
    private double log;

    LikelihoodRatio(SparseState state) {
        this.state = state;
        shares = state.shares;
        neighbours = state.neighbours;
        now = new double[state.labels];
        proposed = new double[state.labels];
    }

    /** The slots must be out of the pressure. */
    double of(int first, int last, int proposal) {
        above = 1;
        below = 1;
        log = 0;
        for (int slot = first; slot <= last; slot++) {
            log += state.expectedContacts(slot, slot) - state.expectedContacts(slot, proposal);
            if (state.strengths != null) {
                log += state.strengthFit(state.strengths, slot, proposal)
                        - state.strengthFit(state.strengths, slot, slot);
            }
            if (state.rates instanceof CommunityRates) {
                multiplyCommunities((CommunityRates) state.rates, slot, proposal);
            } else {
                multiplyRoles(slot, proposal, true, neighbours.first(slot), neighbours.firstIncoming(slot));
                multiplyRoles(slot, proposal, false, neighbours.firstIncoming(slot), neighbours.first(slot + 1));
            }
        }
        return Math.abs(log) < 200 ? above / below * Math.exp(log) : Math.exp(log + Math.log(above / below));
    }

    private void multiplyCommunities(CommunityRates rates, int slot, int proposal) {
        floor = rates.between[state.slots.snapshot(slot)];
        fillOwnLabels(now, slot, rates, Shares.ONE);
        fillOwnLabels(proposed, proposal, rates, Shares.ONE);
        multiply(neighbours.first(slot), neighbours.first(slot + 1));
        fillOwnLabels(now, slot, rates, 0);
        fillOwnLabels(proposed, proposal, rates, 0);
    }

    private void fillOwnLabels(double[] values, int slot, CommunityRates rates, double perShare) {
        for (int atom = 0; atom < shares.atoms(slot); atom++) {
            int label = shares.label(slot, atom);
            values[label] = (rates.inside[label] - floor) * shares.count(slot, atom) * perShare;
        }
    }

    private void multiplyRoles(int slot, int proposal, boolean sending, int firstEntry, int endEntry) {
        if (firstEntry < endEntry) {
            fillAllLabels(now, slot, sending);
            fillAllLabels(proposed, proposal, sending);
            multiply(firstEntry, endEntry);
        }
    }

    private void fillAllLabels(double[] values, int slot, boolean sending) {
        Arrays.fill(values, 0);
        for (int atom = 0; atom < shares.atoms(slot); atom++) {
            int own = shares.label(slot, atom);
            for (int partner = 0; partner < values.length; partner++) {
                values[partner] +=
                        shares.count(slot, atom) * state.rates.of(0, sending ? own : partner, sending ? partner : own);
            }
        }
    }

    private void multiply(int firstEntry, int endEntry) {
        double top = above;
        double bottom = below;
        for (int entry = firstEntry; entry < endEntry; entry++) {
            int contacts = state.contacts.get(entry);
            if (contacts == 0) {
                continue;
            }
            int partner = neighbours.other(entry);
            double gained = floor + shares.mean(partner, proposed);
            double lost = floor + shares.mean(partner, now);
            if (contacts == 1) {
                top *= gained;
                bottom *= lost;
            } else if (contacts <= MULTIPLIED_CONTACTS) {
                double change = gained / lost;
                for (int contact = 0; contact < contacts; contact++) {
                    top *= change;
                }
            } else {
                log += contacts * Math.log(gained / lost);
            }
            if (top > LARGE || bottom > LARGE || top < 1 / LARGE || bottom < 1 / LARGE) {
                log += Math.log(top / bottom);
                top = 1;
                bottom = 1;
            }
        }
        above = top;
        below = bottom;
    }
}
