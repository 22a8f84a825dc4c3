package org.dim3.internal.model.paper.mtv;

import java.util.Arrays;
import org.dim3.internal.model.paper.moves.NodeEnds;
import org.dim3.internal.model.paper.moves.NodeUrn;
import org.dim3.internal.model.paper.state.Layout;
import org.dim3.internal.model.paper.state.PaperState;

/** MTV's prior on one node's labels: an urn for each row, primed with the node's labels in the row before. */
public final class MtvUrn implements NodeUrn {
    private final PaperState state;
    private final MtvRestaurants restaurants;
    private int[] present = new int[0];
    private int[] past = new int[0];
    private int row;
    private int seated;
    private double step;

    public MtvUrn(PaperState state) {
        this.state = state;
        restaurants = new MtvRestaurants(state);
    }

    @Override
    public void empty() {
        if (present.length < state.capacity()) {
            present = new int[state.capacity()];
            past = new int[state.capacity()];
        }
        row = Layout.NONE;
    }

    @Override
    public double chance(NodeEnds ends, int end, int label) {
        if (ends.row(end) != row) {
            enter(ends.row(end));
        }
        return (present[label] + state.plainWeight(label) + step * past[label])
                / (seated + state.hyperparameters.concentration());
    }

    @Override
    public void add(NodeEnds ends, int end) {
        present[ends.label(end)]++;
        seated++;
    }

    private void enter(int next) {
        boolean follows = row != Layout.NONE && state.layout.next(row) == next;
        step = follows ? restaurants.step(row) : 0;
        int[] spare = past;
        past = present;
        present = spare;
        Arrays.fill(present, 0);
        seated = 0;
        row = next;
    }
}
