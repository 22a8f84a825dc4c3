package org.dim3.internal.model.paper.mtv;

import org.dim3.internal.model.numerics.Variates;
import org.dim3.internal.model.paper.franchise.TableCounts;
import org.dim3.internal.model.paper.state.Layout;
import org.dim3.internal.model.paper.state.PaperState;

/** MTV's franchise: each row is a restaurant whose specials are the node's labels in its previous row. */
public final class MtvRestaurants {
    private final PaperState state;

    public MtvRestaurants(PaperState state) {
        this.state = state;
    }

    /** Kappa / M: what each of the row's labels adds to the prior of the node's next row. */
    public double step(int row) {
        return state.hyperparameters.kappa() / state.layout.labelsIn(row);
    }

    /** The parameter that the label has in the Dirichlet prior on the row's membership. */
    public double priorWeight(int row, int label) {
        return state.plainWeight(label) + stickyWeight(row, label);
    }

    /** Draws one row's tables. Writes the number of sticky ones for each label, and returns their sum. */
    public int seat(int row, TableCounts tables, int[] sticky, Variates random) {
        int total = 0;
        for (int label = 0; label < state.popularity.bound(); label++) {
            int customers = state.counts.get(row, label);
            sticky[label] = customers == 0
                    ? 0
                    : tables.seat(label, customers, state.plainWeight(label), stickyWeight(row, label), random);
            total += sticky[label];
        }
        if (state.layout.labelsIn(row) > 0) {
            tables.close(
                    state.layout.labelsIn(row),
                    state.layout.previous(row) == Layout.NONE,
                    state.hyperparameters,
                    random);
        }
        return total;
    }

    public void seatAll(TableCounts tables) {
        int[] sticky = new int[state.capacity()];
        for (int row = 0; row < state.layout.rowCount(); row++) {
            seat(row, tables, sticky, state.random);
        }
    }

    private double stickyWeight(int row, int label) {
        int previous = state.layout.previous(row);
        return previous == Layout.NONE ? 0 : step(previous) * state.counts.get(previous, label);
    }
}
