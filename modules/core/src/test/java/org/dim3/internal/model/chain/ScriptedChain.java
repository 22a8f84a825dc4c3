package org.dim3.internal.model.chain;

import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntToDoubleFunction;

/** A chain of pure states among three labels, each given by slot and sweep. */
public final class ScriptedChain implements Chain {
    private final IntBinaryOperator labelOf;
    private final IntToDoubleFunction likelihood;
    private int sweeps;

    public ScriptedChain(IntBinaryOperator labelOf, IntToDoubleFunction likelihood) {
        this.labelOf = labelOf;
        this.likelihood = likelihood;
    }

    @Override
    public void sweep() {
        sweeps++;
    }

    @Override
    public int labelBound() {
        return 3;
    }

    @Override
    public int membership(int slot, int[] labels, double[] weights) {
        labels[0] = labelOf.applyAsInt(slot, sweeps);
        weights[0] = 1;
        return 1;
    }

    @Override
    public List<String> traceNames() {
        return List.of("communities", "deviance", "logLikelihood");
    }

    @Override
    public double[] trace() {
        return new double[] {2, 0, likelihood.applyAsDouble(sweeps)};
    }
}
