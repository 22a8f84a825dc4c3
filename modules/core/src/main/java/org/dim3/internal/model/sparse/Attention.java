package org.dim3.internal.model.sparse;

import java.util.BitSet;

/**
 * Which nodes a sweep of a large network visits. The first sweeps visit all, and note who moves. After them the others,
 * whose ties leave little doubt, take turns. The schedule is then fixed, so the sweeps stay exact.
 */
final class Attention {
    private static final int WATCHED_SWEEPS = 2;
    /** A calm node is visited once in so many sweeps, and what all nodes share twice. */
    private static final int PERIOD = 6;

    private final BitSet restless = new BitSet();
    private final boolean selective;
    private int sweeps;

    /** Unless {@code selective}, every sweep visits everything. */
    Attention(boolean selective) {
        this.selective = selective;
    }

    void beginSweep() {
        sweeps++;
    }

    boolean watching() {
        return selective && sweeps <= WATCHED_SWEEPS;
    }

    void noteRestless(int node) {
        restless.set(node);
    }

    boolean visits(int node) {
        return !selective || watching() || restless.get(node) || (node + sweeps) % PERIOD == 0;
    }

    boolean visitsShared() {
        return !selective || watching() || sweeps % (PERIOD / 2) == 0;
    }
}
