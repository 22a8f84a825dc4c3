package org.dim3.internal.model.sparse;

import java.util.Arrays;
import org.dim3.core.Settings;
import org.dim3.core.Structure;
import org.dim3.internal.model.network.Neighbours;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.NetworkBuilder;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.model.numerics.Variates;

/** The sparse model written forwards, from its definition and with none of the sampler's tables. */
final class PriorModel {
    static final double TYPICAL_RATE = 0.5;

    private final int nodes;
    private final int snapshots;
    private final int labels;
    private final boolean directed;
    private final Structure structure;
    private final Settings settings;
    private final Variates random;
    private final Network empty;

    /** Node 0 is absent from snapshot 1, and one pair is hidden. */
    PriorModel(
            int nodes,
            int snapshots,
            int labels,
            boolean directed,
            Structure structure,
            Settings settings,
            Variates random) {
        this.nodes = nodes;
        this.snapshots = snapshots;
        this.labels = labels;
        this.directed = directed;
        this.structure = structure;
        this.settings = settings;
        this.random = random;
        empty = presences().build();
    }

    private NetworkBuilder presences() {
        NetworkBuilder builder = NetworkBuilder.numbered(nodes, snapshots, directed);
        for (int cell = 0; cell < nodes * snapshots; cell++) {
            if (cell != 1) {
                builder.addPresence(cell / snapshots, cell % snapshots);
            }
        }
        return builder;
    }

    SparseState draw() {
        SparseState state = stateOn(empty, settings);
        MembershipPrior prior = state.prior;
        prior.spread = random.gamma(settings.gamma().first()) / settings.gamma().second();
        prior.concentration = random.gamma(settings.concentration().first())
                / settings.concentration().second();
        prior.stickiness =
                random.beta(settings.stickiness().first(), settings.stickiness().second());
        Arrays.setAll(prior.popularity, label -> random.gamma(prior.spread / labels));
        double total = Arrays.stream(prior.popularity).sum();
        Arrays.setAll(prior.popularity, label -> prior.popularity[label] / total);
        for (int slot = 0; slot < state.slots.size(); slot++) {
            drawShares(state, slot);
        }
        // With no contacts and no exposure, the conditional is the prior.
        state.rates.draw(random);
        drawActivity(state.sending.activity);
        drawActivity(state.receiving.activity);
        return state;
    }

    private void drawShares(SparseState state, int slot) {
        MembershipPrior prior = state.prior;
        boolean follows = state.slots.hasPrevious(slot);
        if (follows && random.uniform() < prior.stickiness) {
            state.shares.copy(slot - 1, slot);
            return;
        }
        double[] urn = new double[labels];
        Arrays.setAll(
                urn,
                label -> prior.concentration
                        * ((1 - prior.stickiness) * prior.popularity[label]
                                + (follows
                                        ? prior.stickiness * state.shares.countOf(slot - 1, label) / Shares.TOTAL
                                        : 0)));
        state.shares.setPure(slot, 0);
        for (int share = 0; share < Shares.TOTAL; share++) {
            int label = random.pick(urn, labels, Arrays.stream(urn).sum());
            urn[label]++;
            if (label > 0) {
                state.shares.transfer(slot, 0, label, 1);
            }
        }
    }

    private void drawActivity(Activity activity) {
        Slots slots = empty.slots();
        activity.steadiness = random.gamma(Activity.SHAPE_PRIOR_SHAPE) / Activity.SHAPE_PRIOR_RATE;
        activity.likeness = random.gamma(Activity.SHAPE_PRIOR_SHAPE) / Activity.SHAPE_PRIOR_RATE;
        Arrays.setAll(activity.reserves, node -> random.gamma(activity.likeness) / activity.likeness);
        Arrays.setAll(activity.quiets, snapshot -> random.gamma(Activity.QUIET_SHAPE) / Activity.QUIET_SHAPE);
        Arrays.setAll(
                activity.values,
                slot -> random.gamma(activity.steadiness)
                        / (activity.steadiness
                                * activity.reserves[slots.node(slot)]
                                * activity.quiets[slots.snapshot(slot)]));
    }

    /** Draws ties given the state, and returns the same state on them, for a chain with the given priors. */
    SparseState withNewTies(SparseState state, Settings believed) {
        Slots slots = state.slots;
        NetworkBuilder builder = presences();
        for (int source = 0; source < slots.size(); source++) {
            int snapshot = slots.snapshot(source);
            for (int rank = 0; rank < slots.countIn(snapshot); rank++) {
                int target = slots.in(snapshot, rank);
                int contacts = (directed ? source != target : source < target)
                        ? random.poisson(state.rate(source, target))
                        : 0;
                if (contacts > 0) {
                    builder.addTie(slots.node(source), slots.node(target), snapshot, contacts);
                }
            }
        }
        SparseState next =
                stateOn(builder.build().hiding(new int[] {slots.of(1, 0)}, new int[] {slots.of(2, 0)}), believed);
        copy(state, next);
        return next;
    }

    private SparseState stateOn(Network network, Settings believed) {
        Neighbours neighbours = new Neighbours(network.slots().size(), network.ties(), network.hidden());
        return new SparseState(network, neighbours, believed, new Rates(labels, structure, directed, TYPICAL_RATE));
    }

    private void copy(SparseState from, SparseState to) {
        for (int slot = 0; slot < from.slots.size(); slot++) {
            for (int label = 1; label < labels; label++) {
                if (from.shares.countOf(slot, label) > 0) {
                    to.shares.transfer(slot, 0, label, from.shares.countOf(slot, label));
                }
            }
        }
        for (int label = 0; label < labels; label++) {
            to.rates.matrix[label] = from.rates.matrix[label];
            to.rates.transposed[label] = from.rates.transposed[label];
            to.prior.popularity[label] = from.prior.popularity[label];
        }
        to.prior.spread = from.prior.spread;
        to.prior.concentration = from.prior.concentration;
        to.prior.stickiness = from.prior.stickiness;
        to.prior.tabulate();
        copy(from.sending.activity, to.sending.activity);
        copy(from.receiving.activity, to.receiving.activity);
    }

    private static void copy(Activity from, Activity to) {
        Arrays.setAll(to.values, slot -> from.values[slot]);
        Arrays.setAll(to.reserves, node -> from.reserves[node]);
        Arrays.setAll(to.quiets, snapshot -> from.quiets[snapshot]);
        to.steadiness = from.steadiness;
        to.likeness = from.likeness;
    }
}
