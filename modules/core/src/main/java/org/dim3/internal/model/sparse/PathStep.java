package org.dim3.internal.model.sparse;

import java.util.Arrays;
import org.dim3.internal.model.network.Neighbours;
import org.dim3.internal.model.numerics.Variates;
import org.dim3.internal.model.numerics.Vectors;

/**
 * Redraws each stretch of a node's pure slots as a whole, by forward filtering and backward sampling, with the contacts'
 * labels summed out. Without it a pure node could change side only through unlikely mixed states.
 */
final class PathStep {

    private final SparseState state;
    private final Shares shares;
    private final Variates random;
    private final int labels;
    private final double[][] filtered;
    private final double[] fit;
    private final double[] entering;
    private final double[] staying;
    /** For roles, log Lambda by partner for the two sides. */
    private final double[][] logSending;

    private final double[][] logReceiving;
    /** For communities, the log of {@link Rates#overShared}. */
    private final double[][] logInside;

    PathStep(SparseState state, Variates random) {
        this.state = state;
        this.shares = state.shares;
        this.random = random;
        labels = state.labels;
        filtered = new double[state.network.snapshotCount()][labels];
        fit = new double[labels];
        entering = new double[labels];
        staying = new double[labels];
        logSending = new double[state.rates.shared ? 0 : labels][labels];
        logReceiving = new double[logSending.length][labels];
        logInside = new double[Shares.TOTAL + 1][labels];
    }

    /** Call after the rates or the prior change. */
    void prepare() {
        for (int label = 0; label < labels; label++) {
            entering[label] = state.prior.factor(label, 0, Shares.TOTAL);
            staying[label] =
                    state.prior.holding() + state.prior.factor(label, Shares.TOTAL, Shares.TOTAL) - entering[label];
            for (int count = 1; count <= Shares.TOTAL; count++) {
                logInside[count][label] = Math.log(state.rates.overShared(label, count));
            }
            for (int partner = 0; partner < logSending.length; partner++) {
                logSending[partner][label] = Math.log(state.rates.matrix[label][partner]);
                logReceiving[label][partner] = logSending[partner][label];
            }
        }
    }

    /** The node's slots must be out of the pressure. */
    void run(int first, int end) {
        int start = first;
        for (int slot = first; slot <= end; slot++) {
            if (slot == end || shares.pure(slot) < 0) {
                if (start < slot) {
                    filter(start, slot);
                    sample(start, slot);
                }
                start = slot + 1;
            }
        }
    }

    private void filter(int start, int end) {
        for (int slot = start; slot < end; slot++) {
            double[] weights = filtered[slot - start];
            System.arraycopy(entering, 0, weights, 0, labels);
            if (slot > start) {
                double[] before = filtered[slot - start - 1];
                for (int label = 0; label < labels; label++) {
                    weights[label] += staying[label] * before[label];
                }
            } else if (state.slots.hasPrevious(slot)) {
                for (int atom = 0; atom < shares.atoms(slot - 1); atom++) {
                    int label = shares.label(slot - 1, atom);
                    weights[label] = state.prior.factor(label, shares.count(slot - 1, atom), Shares.TOTAL);
                }
            }
            if (slot == end - 1 && state.slots.hasNext(slot)) {
                for (int atom = 0; atom < shares.atoms(end); atom++) {
                    int label = shares.label(end, atom);
                    int count = shares.count(end, atom);
                    weights[label] *=
                            state.prior.factor(label, Shares.TOTAL, count) / state.prior.factor(label, 0, count);
                }
            }
            weigh(slot, weights);
        }
    }

    /** Multiplies the weights by the likelihood of the slot's pairs, and normalises them. */
    private void weigh(int slot, double[] weights) {
        Neighbours neighbours = state.neighbours;
        int snapshot = state.slots.snapshot(slot);
        Arrays.fill(fit, 0);
        Vectors.add(fit, state.sending.pressure[snapshot], -state.sending.activity.values[slot]);
        if (state.network.directed()) {
            Vectors.add(fit, state.receiving.pressure[snapshot], -state.receiving.activity.values[slot]);
        }
        if (state.rates.shared) {
            addCommunityContacts(neighbours.first(slot), neighbours.first(slot + 1));
        } else {
            addRoleContacts(neighbours.first(slot), neighbours.firstIncoming(slot), state.sending, logSending);
            addRoleContacts(neighbours.firstIncoming(slot), neighbours.first(slot + 1), state.receiving, logReceiving);
        }
        double best = Double.NEGATIVE_INFINITY;
        for (double value : fit) {
            best = value > best ? value : best;
        }
        double total = 0;
        for (int label = 0; label < labels; label++) {
            weights[label] *= Decay.of(best - fit[label]);
            total += weights[label];
        }
        double scale = 1 / total;
        for (int label = 0; label < labels; label++) {
            weights[label] *= scale;
        }
    }

    private void addCommunityContacts(int first, int end) {
        for (int entry = first; entry < end; entry++) {
            int partner = state.neighbours.other(entry);
            int pure = shares.pure(partner);
            if (pure >= 0) {
                fit[pure] += state.contacts[entry] * logInside[Shares.TOTAL][pure];
            }
            for (int atom = 0; atom < -pure; atom++) {
                int label = shares.label(partner, atom);
                fit[label] += state.contacts[entry] * logInside[shares.count(partner, atom)][label];
            }
        }
    }

    private void addRoleContacts(int first, int end, Side side, double[][] logByPartner) {
        for (int entry = first; entry < end; entry++) {
            int partner = state.neighbours.other(entry);
            if (shares.pure(partner) >= 0) {
                Vectors.add(fit, logByPartner[shares.pure(partner)], state.contacts[entry]);
            } else {
                for (int label = 0; label < labels; label++) {
                    fit[label] += state.contacts[entry] * Math.log(shares.mean(partner, side.rates[label]));
                }
            }
        }
    }

    private void sample(int start, int end) {
        int label = random.pick(filtered[end - start - 1], labels, 1);
        shares.setPure(end - 1, label);
        for (int slot = end - 2; slot >= start; slot--) {
            double stay = staying[label] * filtered[slot - start][label];
            if (random.uniform() * (stay + entering[label]) >= stay) {
                label = random.pick(filtered[slot - start], labels, 1);
            }
            shares.setPure(slot, label);
        }
    }
}
