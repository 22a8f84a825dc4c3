package org.dim3.internal.model.sparse;

import java.util.Arrays;
import org.dim3.internal.model.network.Neighbours;
import org.dim3.internal.model.network.Pairs;
import org.dim3.internal.model.numerics.Variates;

/** Draws the number of contacts behind each tie and hidden pair, and gives each contact a pair of labels. */
final class ContactStep {
    private final SparseState state;
    private final Shares shares;
    private final Variates random;

    ContactStep(SparseState state, Variates random) {
        this.state = state;
        this.shares = state.shares;
        this.random = random;
    }

    void run() {
        for (double[] row : state.rates.contacts) {
            Arrays.fill(row, 0);
        }
        Neighbours neighbours = state.neighbours;
        Pairs ties = state.network.ties();
        for (int source = 0; source < state.slots.size(); source++) {
            int firstHidden = neighbours.first(source) + ties.first(source + 1) - ties.first(source);
            for (int entry = neighbours.first(source); entry < neighbours.firstIncoming(source); entry++) {
                int target = neighbours.other(entry);
                double affinity = state.affinity(source, target);
                double rate =
                        state.sending.activity.values[source] * state.receiving.activity.values[target] * affinity;
                int count = entry >= firstHidden
                        ? random.poisson(rate)
                        : state.contactsKnown ? state.contacts[entry] : atLeastOne(rate);
                if (count != state.contacts[entry]) {
                    state.contacts[entry] = count;
                    state.contacts[neighbours.twin(entry)] = count;
                }
                label(source, target, count, affinity);
            }
        }
    }

    /** A zero-truncated Poisson. */
    private int atLeastOne(double rate) {
        double u = random.uniform();
        if (u < 1 - rate / 2) {
            return 1;
        }
        if (rate > 20) {
            return 1 + random.poisson(rate + Math.log1p(u * Math.expm1(-rate)));
        }
        int count = 1;
        double term = rate;
        for (double left = u * Math.expm1(rate) - term; left > 0 && term > 0; left -= term) {
            term *= rate / ++count;
        }
        return count;
    }

    private void label(int source, int target, int count, double affinity) {
        if (shares.pure(source) >= 0 && shares.pure(target) >= 0) {
            state.rates.contacts[shares.pure(source)][shares.pure(target)] += count;
            return;
        }
        // One contact needs one uniform. More are dealt cell by cell, so that a heavy weight costs no more.
        int left = count;
        double mass = affinity * Shares.TOTAL * Shares.TOTAL;
        double mark = count == 1 ? mass * random.uniform() : 0;
        int from = 0;
        int to = 0;
        for (int atom = 0; left > 0 && atom < shares.atoms(source); atom++) {
            from = shares.label(source, atom);
            for (int other = 0; left > 0 && other < shares.atoms(target); other++) {
                to = shares.label(target, other);
                double weight = shares.count(source, atom) * shares.count(target, other) * state.rates.matrix[from][to];
                int taken = count == 1
                        ? (mass - weight <= mark ? 1 : 0)
                        : weight >= mass ? left : random.binomial(left, weight / mass);
                state.rates.contacts[from][to] += taken;
                left -= taken;
                mass -= weight;
            }
        }
        state.rates.contacts[from][to] += left;
    }
}
