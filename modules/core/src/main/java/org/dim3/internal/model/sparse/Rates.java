package org.dim3.internal.model.sparse;

import org.dim3.core.Structure;
import org.dim3.internal.model.chain.LabelChoice;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.numerics.Variates;

/** Lambda: the rate of contacts between labels. Its priors are exponential, and set by the network's density. */
abstract class Rates {
    private static final double LEAST = 1e-30;

    final int labels;
    final boolean directed;
    final double typical;

    Rates(int labels, boolean directed, double typical) {
        this.labels = labels;
        this.directed = directed;
        this.typical = typical;
    }

    static Rates of(Structure structure, Network network, int labels, double typical) {
        return structure == Structure.ROLES
                ? new RoleRates(labels, network.directed(), typical)
                : new CommunityRates(labels, network.snapshotCount(), network.directed(), typical);
    }

    abstract double of(int snapshot, int from, int to);

    /** Called once, when the rates fit the start. */
    void anchor() {}

    /** Credits contacts to a pair of labels, for the next {@link #draw}. */
    abstract void count(int snapshot, int from, int to, int contacts);

    /** Sums the activity of all pairs by their labels, and returns the contacts that they expect in all. */
    abstract double expose(SparseState state);

    /** Draws from the contacts that were counted and the last exposure, and forgets those contacts. */
    abstract void draw(Variates random);

    /** For the sending or the receiving side, given the opposite side's activity in each snapshot and label. */
    abstract Pressure pressure(boolean sending, double[][] partnerTotals);

    static double draw(double shape, double rate, Variates random) {
        return Math.max(LEAST, random.gamma(shape) / rate);
    }

    /**
     * For each label, the contacts that a full member with an activity of 1 expects with all the others present.
     * Non-ties reach a slot only through this, which is what frees a sweep from visiting the pairs.
     */
    interface Pressure {
        double on(int snapshot, int label);

        /** Takes {@code activity} times the pressure on each chosen label from the value at its place. */
        void subtract(int snapshot, LabelChoice choice, double activity, double[] values);

        /** Adds a partner's activity in one label or, if it is negative, takes it out. */
        void add(int snapshot, int partnerLabel, double activity);
    }
}
