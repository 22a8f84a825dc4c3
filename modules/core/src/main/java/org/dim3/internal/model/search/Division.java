package org.dim3.internal.model.search;

import java.util.Arrays;
import org.dim3.internal.model.dynamic.Model;
import org.dim3.internal.model.dynamic.Paths;
import org.dim3.internal.model.dynamic.State;

/** A copy of one chain's paths, with the log evidence for their groups against none. */
public final class Division {
    public final Model model;
    public final Paths paths;
    public final double evidence;

    Division(State state, double evidence) {
        this(state.model(), state.paths().copy(), evidence);
    }

    private Division(Model model, Paths paths, double evidence) {
        this.model = model;
        this.paths = paths;
        this.evidence = evidence;
    }

    /** All nodes in one community. */
    static Division none(Model model) {
        int[] labels = new int[model.network.slots().size()];
        Arrays.fill(labels, 1);
        return new Division(model, new Paths(model.network.slots(), model.network.snapshotCount(), labels), 0);
    }

    public int communities() {
        return paths.cells.communities();
    }

    /** The most communities that any snapshot has. */
    public int widest() {
        return paths.cells.widest();
    }

    Division orBetter(Division other) {
        return other.evidence > evidence ? other : this;
    }
}
