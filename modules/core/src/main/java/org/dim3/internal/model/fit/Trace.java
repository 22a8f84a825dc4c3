package org.dim3.internal.model.fit;

import java.util.List;

/** The traced quantities of each chain at its kept sweeps. All chains have the same length. */
public final class Trace {
    private final List<String> names;
    private final int[] sweeps;
    private final double[][][] values;

    /** Takes over the sweep numbers and the values, indexed [chain][quantity][draw]. */
    public Trace(List<String> names, int[] sweeps, double[][][] values) {
        this.names = List.copyOf(names);
        this.sweeps = sweeps;
        this.values = values;
    }

    /** Starts with "communities", "deviance" and "logLikelihood". */
    public List<String> names() {
        return names;
    }

    public int chains() {
        return values.length;
    }

    public int draws() {
        return sweeps.length;
    }

    /** The sweep, from 1, at which a draw was kept. */
    public int sweep(int draw) {
        return sweeps[draw];
    }

    public double[] series(int chain, int quantity) {
        return values[chain][quantity].clone();
    }
}
