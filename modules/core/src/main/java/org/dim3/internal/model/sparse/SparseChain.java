package org.dim3.internal.model.sparse;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.dim3.core.Settings;
import org.dim3.core.Structure;
import org.dim3.internal.model.chain.Chain;
import org.dim3.internal.model.chain.Partition;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.network.Neighbours;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Pairs;
import org.dim3.internal.model.numerics.Variates;

/** The default sampler. A sweep costs the ties, plus the slots times the labels. */
public final class SparseChain implements Chain {
    private static final List<String> TRACED =
            List.of("communities", "deviance", "logLikelihood", "gamma", "concentration", "stickiness");

    private static final int WARM_UPS = 3;

    private final SparseState state;
    private final Variates random;
    private final Workers workers;
    private final ContactStep contactStep;
    private final PathStep pathStep;
    private final TransferStep transferStep;
    /** The mean activity of each label's members. */
    private final double[] typicalSender;

    private final double[] typicalReceiver;

    SparseChain(SparseState state, Variates random, Workers workers) {
        this.state = state;
        this.random = random;
        this.workers = workers;
        contactStep = new ContactStep(state, random);
        pathStep = new PathStep(state, random);
        transferStep = new TransferStep(state, random);
        typicalSender = new double[state.labels];
        typicalReceiver = new double[state.labels];
    }

    /** Returns a maker of chains, from a start and a chain number, that share one index of the pairs. */
    public static BiFunction<Partition, Integer, Chain> factory(
            Network network, Settings settings, Structure structure, Workers workers) {
        Neighbours neighbours = new Neighbours(network.slots().size(), network.ties(), network.hidden());
        double contacts = IntStream.of(neighbours.contacts(network, settings.weightsAsCounts()))
                        .asDoubleStream()
                        .sum()
                / 2;
        double density = (contacts + 1) / (network.pairCount() + 1);
        return (start, number) -> {
            SparseState state = new SparseState(
                    network, neighbours, settings, new Rates(start.count(), structure, network.directed(), density));
            SparseChain chain = new SparseChain(state, new Variates(settings.seed(), number), workers);
            chain.begin(start);
            return chain;
        };
    }

    /** Fits the rates and activities to the start before any membership may move. */
    private void begin(Partition start) {
        for (int slot = 0; slot < state.slots.size(); slot++) {
            state.shares.setPure(slot, start.label(slot));
        }
        for (int round = 0; round < WARM_UPS; round++) {
            drawRates();
            drawNodes(false);
            drawActivityLevels();
        }
    }

    @Override
    public void sweep() {
        drawRates();
        drawNodes(state.labels > 1);
        drawActivityLevels();
        state.prior.update(random);
        measureTypicalActivity();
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
            for (int slot = first; slot < end; slot++) {
                state.press(slot, -1);
            }
            if (memberships) {
                pathStep.run(first, end);
                transferStep.run(first, end);
            }
            for (int slot = first; slot < end; slot++) {

                state.drawActivity(slot, random);
                state.press(slot, 1);
            }
        }
    }

    private void drawActivityLevels() {
        state.sending.activity.updateLevels(random);
        if (state.network.directed()) {
            state.receiving.activity.updateLevels(random);
        }
    }

    private void measureTypicalActivity() {
        double[] members = new double[state.labels];
        Arrays.fill(members, 1);
        Arrays.fill(typicalSender, 1);
        Arrays.fill(typicalReceiver, 1);
        for (int slot = 0; slot < state.slots.size(); slot++) {
            for (int atom = 0; atom < state.shares.atoms(slot); atom++) {
                int label = state.shares.label(slot, atom);
                double weight = state.shares.count(slot, atom) * Shares.ONE;
                members[label] += weight;
                typicalSender[label] += weight * state.sending.activity.values[slot];
                typicalReceiver[label] += weight * state.receiving.activity.values[slot];
            }
        }
        for (int label = 0; label < state.labels; label++) {
            typicalSender[label] /= members[label];
            typicalReceiver[label] /= members[label];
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

    /** Activity already accounts for how much a node ties, so colour follows the weights alone. */
    @Override
    public void tieShares(int snapshot, double[] shares) {
        Arrays.fill(shares, 1);
    }

    @Override
    public double compatibility(int from, int to) {
        return 1 - Math.exp(-state.rates.observed(from, to) * typicalSender[from] * typicalReceiver[to]);
    }

    @Override
    public double activity(int slot, boolean sending) {
        Side side = sending ? state.sending : state.receiving;
        return side.activity.values[slot] / state.shares.mean(slot, sending ? typicalSender : typicalReceiver);
    }

    @Override
    public double hiddenProbability(int pair) {
        Pairs hidden = state.network.hidden();
        return -Math.expm1(-state.rate(hidden.source(pair), hidden.target(pair)));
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
            used.cardinality(), -2 * logLikelihood, logLikelihood, prior.spread, prior.concentration, prior.stickiness
        };
    }
}
