package org.dim3.internal.model.diagnostics;

import java.util.ArrayList;
import java.util.List;
import org.dim3.internal.model.fit.Trace;

/** The convergence diagnostics of every traced quantity. */
public final class Diagnostics {
    private final List<Convergence> quantities;
    private final int draws;

    private Diagnostics(List<Convergence> quantities, int draws) {
        this.quantities = List.copyOf(quantities);
        this.draws = draws;
    }

    /** Takes any trace: one chain, a constant quantity and too few draws only leave some figures empty. */
    public static Diagnostics of(Trace trace) {
        List<Convergence> quantities = new ArrayList<>();
        for (int quantity = 0; quantity < trace.names().size(); quantity++) {
            double[][] chains = new double[trace.chains()][];
            for (int chain = 0; chain < chains.length; chain++) {
                chains[chain] = trace.series(chain, quantity);
            }
            quantities.add(new Convergence(trace.names().get(quantity), chains));
        }
        return new Diagnostics(quantities, trace.draws());
    }

    /** In the order of the trace's names. */
    public List<Convergence> quantities() {
        return quantities;
    }

    /** Whether the chains are long enough for any diagnostic. */
    public boolean testable() {
        return draws >= Convergence.LEAST_DRAWS;
    }

    /** Whether every quantity can be quoted. */
    public boolean converged() {
        return testable() && quantities.stream().allMatch(Convergence::converged);
    }
}
