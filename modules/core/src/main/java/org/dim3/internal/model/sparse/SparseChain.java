package org.dim3.internal.model.sparse;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.dim3.core.Hyperparameter;
import org.dim3.core.Settings;
import org.dim3.internal.model.chain.Chain;
import org.dim3.internal.model.chain.Partition;
import org.dim3.internal.model.likelihood.Habits;
import org.dim3.internal.model.likelihood.Observations;
import org.dim3.internal.model.likelihood.StrengthModel;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.network.Neighbours;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.numerics.Variates;
import org.dim3.internal.model.start.Start;

/** The default sampler. A sweep costs the ties, plus the slots times the labels. */
public final class SparseChain implements Chain {
    private static final List<String> TRACED =
            List.of("communities", "deviance", "logLikelihood", "gamma", "concentration", "stickiness", "survival");

    private static final int WARM_UPS = 4;
    /** Low enough that a node is called mixed only on the evidence of its own ties. */
    private static final double CONCENTRATION = 0.1;

    private final SparseState state;
    private final Variates random;
    private final Workers workers;
    private final Attention attention;
    private final ContactStep contactStep;
    private final PathStep pathStep;
    private final TransferStep transferStep;
    /** A descriptive division is held as it is. */
    private final boolean held;

    SparseChain(SparseState state, boolean held, Attention attention, Variates random, Workers workers) {
        this.state = state;
        this.random = random;
        this.attention = attention;
        this.workers = workers;
        contactStep = new ContactStep(state, random);
        pathStep = new PathStep(state, random);
        transferStep = new TransferStep(state, random);
        this.held = held || state.labels == 1;
    }

    /** Returns a maker of chains, by their number, that share one index of the pairs. */
    public static IntFunction<Chain> factory(Settings settings, Start start, boolean large, Workers workers) {
        Observations data = start.observations();
        Network network = data.network;
        Neighbours neighbours = network.hidden().size() == 0
                ? data.neighbours
                : new Neighbours(network.slots().size(), network.ties(), network.hidden());
        double contacts = IntStream.range(0, data.ties.size())
                .mapToDouble(tie -> settings.weightsAsCounts() ? SparseState.counted(network, tie) : 1)
                .sum();
        double density = (contacts + 1) / (network.pairCount() + 1);
        Settings believed = steadied(settings, start.switchRate());
        return number -> {
            Partition partition = start.partition(number);
            Rates rates = Rates.of(start.structure(), network, partition.count(), density);
            StrengthModel strengths =
                    settings.weightsAsCounts() ? null : start.strengths(number).orElse(null);
            SparseChain chain = new SparseChain(
                    new SparseState(data, neighbours, believed, rates, strengths),
                    start.descriptive(),
                    new Attention(large),
                    new Variates(settings.seed(), number),
                    workers);
            chain.begin(partition, start.habitRates(number));
            return chain;
        };
    }

    /**
     * Holds the stickiness and the concentration, unless the user gave them values or priors. Sampled, they drift for
     * thousands of sweeps towards memberships whose small shares stand in for every uneven rate between communities.
     */
    private static Settings steadied(Settings settings, double switchRate) {
        Settings steadied = settings;
        if (settings.stickiness().equals(Settings.defaults().stickiness())) {
            // A pure node changes side if it is redrawn and then drawn from beta, each with one minus the stickiness.
            steadied = steadied.withStickiness(Hyperparameter.fixed(Math.max(0.5, 1 - Math.sqrt(switchRate))));
        }
        if (settings.concentration().equals(Settings.defaults().concentration())) {
            steadied = steadied.withConcentration(Hyperparameter.fixed(CONCENTRATION));
        }
        return steadied;
    }

    /** Fits the rates and activities to the start before any membership may move. */
    private void begin(Partition start, double[] habitRates) {
        Arrays.setAll(state.habitRates, habit -> state.contactsKnown ? 0 : habitRates[habit]);
        for (int slot = 0; slot < state.slots.size(); slot++) {
            state.shares.setPure(slot, start.label(slot));
        }
        for (int round = 0; round < WARM_UPS; round++) {
            drawRates();
            drawNodes(false);
            drawActivityLevels();
        }
        state.rates.anchor();
    }

    @Override
    public void sweep() {
        attention.beginSweep();
        if (attention.visitsShared()) {
            drawRates();
        }
        drawNodes(!held);
        if (attention.visitsShared()) {
            drawActivityLevels();
            state.prior.update(random);
        }
    }

    private void drawRates() {
        contactStep.run();
        state.countExposure();
        state.rates.draw(random);
        state.resetPressure();
    }

    private void drawNodes(boolean memberships) {
        pathStep.prepare();
        for (int node = 0; node < state.network.nodeCount(); node++) {
            int first = state.slots.first(node);
            int end = state.slots.first(node + 1);
            workers.checkCancelledOver(first, end);
            if (!attention.visits(node)) {
                continue;
            }
            for (int slot = first; slot < end; slot++) {
                state.press(slot, -1);
            }
            if (memberships) {
                int before = attention.watching() ? fingerprint(first, end) : 0;
                pathStep.run(first, end);
                transferStep.run(first, end);
                if (attention.watching() && fingerprint(first, end) != before) {
                    attention.noteRestless(node);
                }
            }
            for (int slot = first; slot < end; slot++) {

                state.drawActivity(slot, random);
                state.press(slot, 1);
            }
        }
    }

    private int fingerprint(int first, int end) {
        int hash = 0;
        for (int slot = first; slot < end; slot++) {
            hash = 1009 * hash + state.shares.pure(slot);
        }
        return hash;
    }

    private void drawActivityLevels() {
        state.sending.activity.updateLevels(random);
        if (state.network.directed()) {
            state.receiving.activity.updateLevels(random);
        }
    }

    @Override
    public int labelBound() {
        return state.labels;
    }

    @Override
    public int membership(int slot, int[] labels, double[] weights) {
        int atoms = state.shares.atoms(slot);
        for (int atom = 0; atom < atoms; atom++) {
            labels[atom] = state.shares.label(slot, atom);
            weights[atom] = state.shares.count(slot, atom) * Shares.ONE;
        }
        return atoms;
    }

    @Override
    public List<String> traceNames() {
        return TRACED;
    }

    @Override
    public double[] trace() {
        BitSet used = new BitSet();
        for (int slot = 0; slot < state.slots.size(); slot++) {
            for (int atom = 0; atom < state.shares.atoms(slot); atom++) {
                used.set(state.shares.label(slot, atom));
            }
        }
        double logLikelihood = Likelihood.of(state);
        MembershipPrior prior = state.prior;
        return new double[] {
            used.cardinality(),
            -2 * logLikelihood,
            logLikelihood,
            prior.spread,
            prior.concentration,
            prior.stickiness,
            -Math.expm1(-state.habitRates[Habits.LASTING])
        };
    }
}
