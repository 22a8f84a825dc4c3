package org.dim3.internal.paper;

import org.dim3.internal.chain.Variates;

/** MTV's franchise: each row is a restaurant whose specials are the node's labels in its previous row. */
final class MtvRestaurants {
    private final State state;

    MtvRestaurants(State state) {
        this.state = state;
    }

    /** Kappa / M: what each of the row's labels adds to the prior of the node's next row. */
    double step(int row) {
        return state.hyperparameters.kappa() / state.layout.labelsIn(row);
    }

    /** The parameter that the label has in the Dirichlet prior on the row's membership. */
    double priorWeight(int row, int label) {
        return state.plainWeight(label) + stickyWeight(row, label);
    }

    /** Draws one row's tables, and tells the listener of each sticky one. */
    void seat(int row, Tables tables, Variates random, StickyListener listener) {
        int previous = state.layout.previous(row);
        for (int label = 0; label < state.popularity.bound(); label++) {
            int customers = state.counts.get(row, label);
            if (customers > 0) {
                int sticky = tables.seat(label, customers, state.plainWeight(label), stickyWeight(row, label), random);
                for (int table = 0; table < sticky; table++) {
                    listener.copied(previous, label, random);
                }
            }
        }
        if (state.layout.labelsIn(row) > 0) {
            tables.close(state.layout.labelsIn(row), previous == Layout.NONE, state.hyperparameters, random);
        }
    }

    void seatAll(Tables tables) {
        for (int row = 0; row < state.layout.rowCount(); row++) {
            seat(row, tables, state.random, (previous, label, random) -> {});
        }
    }

    private double stickyWeight(int row, int label) {
        int previous = state.layout.previous(row);
        return previous == Layout.NONE ? 0 : step(previous) * state.counts.get(previous, label);
    }

    /** Hears that a sticky table copied its label from the given row. */
    @FunctionalInterface
    interface StickyListener {
        void copied(int row, int label, Variates random);
    }
}
