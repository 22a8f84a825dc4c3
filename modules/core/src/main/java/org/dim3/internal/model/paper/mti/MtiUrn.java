package org.dim3.internal.model.paper.mti;

import java.util.Arrays;
import org.dim3.internal.model.paper.moves.NodeEnds;
import org.dim3.internal.model.paper.moves.NodeUrn;
import org.dim3.internal.model.paper.state.Counts;
import org.dim3.internal.model.paper.state.PaperState;

/** MTI's prior on one node's labels: an urn for each label that a chain can come from, and one for chains that open. */
public final class MtiUrn implements NodeUrn {
    private final PaperState state;
    private final Counts transitions = new Counts();
    private int[] customers = new int[0];

    public MtiUrn(PaperState state) {
        this.state = state;
    }

    @Override
    public void empty() {
        if (customers.length <= state.capacity()) {
            customers = new int[state.capacity() + 1];
            transitions.widen(customers.length, state.capacity());
        }
        Arrays.fill(customers, 0);
        transitions.clear(0, customers.length);
    }

    @Override
    public double chance(NodeEnds ends, int end, int label) {
        int from = ends.earlierLabel(end);
        double sticky = from == label ? state.hyperparameters.kappa() : 0;
        return (transitions.get(restaurant(from), label) + state.plainWeight(label) + sticky)
                / (customers[restaurant(from)] + state.hyperparameters.concentration());
    }

    @Override
    public void add(NodeEnds ends, int end) {
        int restaurant = restaurant(ends.earlierLabel(end));
        transitions.add(restaurant, ends.label(end), 1);
        customers[restaurant]++;
    }

    private static int restaurant(int from) {
        return from - NodeEnds.NONE;
    }
}
