package org.dim3.internal.model.sparse;

import java.util.Arrays;
import org.dim3.internal.model.network.Neighbours;
import org.dim3.internal.model.numerics.Vectors;

/** How much more likely a run of slots' pairs are under a proposed membership than under the one that they share now. */
final class LikelihoodRatio {
    private static final double LARGE = 1e100;
    private static final int MULTIPLIED_CONTACTS = 4;

    private final SparseState state;
    private final Shares shares;
    private final Affinities outgoing;
    private final Affinities incoming;
    /** The ratio is above / below times exp(log), which spares a division and a logarithm for each tie. */
    private double above;

    private double below;
    private double log;

    LikelihoodRatio(SparseState state) {
        this.state = state;
        shares = state.shares;
        outgoing = new Affinities(state.sending.rates);
        incoming = state.network.directed() && !state.rates.shared ? new Affinities(state.receiving.rates) : outgoing;
    }

    /** The slots must be out of the pressure. */
    double of(int first, int last, int proposal) {
        Neighbours neighbours = state.neighbours;
        above = 1;
        below = 1;
        log = 0;
        for (int slot = first; slot <= last; slot++) {
            log += state.expectedContacts(slot, slot) - state.expectedContacts(slot, proposal);
        }
        outgoing.fill(first, proposal);
        if (incoming.equals(outgoing)) {
            multiply(neighbours.first(first), neighbours.first(last + 1), outgoing);
        } else {
            incoming.fill(first, proposal);
            for (int slot = first; slot <= last; slot++) {
                multiply(neighbours.first(slot), neighbours.firstIncoming(slot), outgoing);
                multiply(neighbours.firstIncoming(slot), neighbours.first(slot + 1), incoming);
            }
            incoming.clear(first, proposal);
        }
        outgoing.clear(first, proposal);
        return Math.abs(log) < 200 ? above / below * Math.exp(log) : Math.exp(log + Math.log(above / below));
    }

    private void multiply(int firstEntry, int endEntry, Affinities affinities) {
        double[] now = affinities.now;
        double[] proposed = affinities.proposed;
        double top = above;
        double bottom = below;
        for (int entry = firstEntry; entry < endEntry; entry++) {
            int partner = state.neighbours.other(entry);
            double gained = shares.mean(partner, proposed);
            double lost = shares.mean(partner, now);
            int contacts = state.contacts[entry];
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
                log += Math.log(top) - Math.log(bottom);
                top = 1;
                bottom = 1;
            }
        }
        above = top;
        below = bottom;
    }

    /** The rate towards a full member of each label, up to a factor, under the two memberships. */
    private final class Affinities {
        final double[] now = new double[state.labels];
        final double[] proposed = new double[state.labels];
        private final double[][] rates;

        Affinities(double[][] rates) {
            this.rates = rates;
            Arrays.fill(now, state.rates.shared ? 1 : 0);
            Arrays.fill(proposed, state.rates.shared ? 1 : 0);
        }

        void fill(int slot, int proposal) {
            fill(now, slot);
            fill(proposed, proposal);
        }

        void clear(int slot, int proposal) {
            clear(now, slot);
            clear(proposed, proposal);
        }

        /** Between communities only the slot's own labels differ from the shared rate, so the cost is not K. */
        private void fill(double[] values, int slot) {
            for (int atom = 0; atom < shares.atoms(slot); atom++) {
                int label = shares.label(slot, atom);
                if (state.rates.shared) {
                    values[label] = state.rates.overShared(label, shares.count(slot, atom));
                } else {
                    Vectors.add(values, rates[label], shares.count(slot, atom));
                }
            }
        }

        private void clear(double[] values, int slot) {
            if (state.rates.shared) {
                for (int atom = 0; atom < shares.atoms(slot); atom++) {
                    values[shares.label(slot, atom)] = 1;
                }
            } else {
                Arrays.fill(values, 0);
            }
        }
    }
}
