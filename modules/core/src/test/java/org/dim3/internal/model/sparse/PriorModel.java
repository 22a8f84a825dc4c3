package org.dim3.internal.model.sparse;

import java.util.Arrays;
import java.util.BitSet;
import org.dim3.core.Progress;
import org.dim3.core.Settings;
import org.dim3.core.Structure;
import org.dim3.core.WeightUse;
import org.dim3.internal.model.likelihood.Observations;
import org.dim3.internal.model.likelihood.StrengthModel;
import org.dim3.internal.model.likelihood.Strengths;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.network.Neighbours;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.NetworkBuilder;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.model.numerics.Variates;
import org.dim3.internal.model.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/** The sparse model written forwards, from its definition and with none of the sampler's tables. */
final class PriorModel {
    static final double TYPICAL_RATE = 0.5;

    /** The floor of every rate inside a community. */
    private static final double FLOOR = 0.3;

    private static final Workers WORKERS = new Workers(1, Progress.NONE);

    private final int nodes;
    private final int snapshots;
    private final int labels;
    private final Kind kind;
    private final Structure structure;
    private final Settings settings;
    private final Variates random;
    private final boolean directed;
    private final Network empty;

    /** Node 0 is absent from snapshot 1, and pairs are hidden in the first and the last. With two modes, the first two nodes send. */
    PriorModel(
            int nodes, int snapshots, int labels, Kind kind, Structure structure, Settings settings, Variates random) {
        this.nodes = nodes;
        this.snapshots = snapshots;
        this.labels = labels;
        this.kind = kind;
        this.structure = structure;
        this.settings = settings;
        this.random = random;
        directed = kind != Kind.UNDIRECTED;
        empty = build(presences());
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
        SparseState state = stateOn(empty, settings, null);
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
        drawRates(state);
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
                slot -> activity.values[slot] == 0
                        ? 0
                        : random.gamma(activity.steadiness)
                                / (activity.steadiness
                                        * activity.reserves[slots.node(slot)]
                                        * activity.quiets[slots.snapshot(slot)]));
    }

    /** Draws ties given the state, and returns the same state on them, for a chain with the given priors. */
    SparseState withNewTies(SparseState state, Settings believed) {
        Slots slots = state.slots;
        NetworkBuilder builder = presences();
        History history = new History(empty);
        for (int[] pair : history.pairsInOrder()) {
            int source = slots.of(pair[0], pair[2]);
            int target = slots.of(pair[1], pair[2]);
            double rate = rate(state, source, target)
                    + Vectors.dot(state.habitRates, history.openings(pair[0], pair[1], pair[2]));
            boolean observed =
                    empty.canTie(pair[0], true) && empty.canTie(pair[1], false) && !empty.isHidden(source, target);
            int contacts = observed ? random.poisson(rate) : 0;
            if (contacts > 0) {
                builder.addTie(pair[0], pair[1], pair[2], contacts);
                history.add(pair[0], pair[1], pair[2]);
            }
        }
        Network network = build(builder);
        SparseState next =
                stateOn(network, believed, believed.weights() == WeightUse.AUTO ? drawStrengths(network, state) : null);
        copy(state, next);
        return next;
    }

    private StrengthModel drawStrengths(Network network, SparseState state) {
        double[][] means = new double[labels][labels];
        for (int cell = 0; cell < labels * labels; cell++) {
            means[cell / labels][cell % labels] = cell / labels == cell % labels
                    ? 1.5
                    : directed && structure == Structure.ROLES && cell == 1 ? -1 : 0;
        }
        float[] values = new float[network.ties().size()];
        float[] worths = new float[values.length];
        for (int tie = 0; tie < values.length; tie++) {
            worths[tie] = network.ties().source(tie) % 2 == 0 ? 1 : 0.5f;
            values[tie] = (float) (random.normal() * Math.sqrt(0.6 / worths[tie]));
            for (int cell = 0; cell < labels * labels; cell++) {
                values[tie] += (float) (means[cell / labels][cell % labels]
                        * state.shares.countOf(network.ties().source(tie), cell / labels)
                        * state.shares.countOf(network.ties().target(tie), cell % labels)
                        * Shares.ONE
                        * Shares.ONE);
            }
        }
        return new StrengthModel(new Strengths(values, worths), means, 0.6);
    }

    private Network build(NetworkBuilder builder) {
        Network network = builder.build();
        Slots slots = network.slots();
        int last = snapshots - 1;
        Network observed = network.hiding(
                new int[] {slots.of(1, 0), slots.of(1, last), slots.of(1, last)},
                new int[] {slots.of(2, 0), slots.of(2, last), slots.of(nodes - 1, last)});
        return kind == Kind.TWO_MODE ? observed.withSenders(BitSet.valueOf(new long[] {3})) : observed;
    }

    private SparseState stateOn(Network network, Settings believed, @Nullable StrengthModel strengths) {
        Neighbours neighbours = new Neighbours(network.slots().size(), network.ties(), network.hidden());
        return new SparseState(
                observe(network), neighbours, believed, Rates.of(structure, network, labels, TYPICAL_RATE), strengths);
    }

    private void drawRates(SparseState state) {
        Arrays.setAll(state.habitRates, habit -> state.contactsKnown ? 0 : random.exponential());
        if (state.rates instanceof CommunityRates) {
            CommunityRates rates = (CommunityRates) state.rates;
            Arrays.setAll(rates.inside, label -> FLOOR + random.exponential() * TYPICAL_RATE * labels);
            rates.apartness = random.exponential() / TYPICAL_RATE;
            Arrays.setAll(
                    rates.between,
                    snapshot -> random.gamma(CommunityRates.SNAPSHOT_SHAPE)
                            / (CommunityRates.SNAPSHOT_SHAPE * rates.apartness));
        } else {
            // With no contacts and no exposure, the conditional is the prior.
            state.rates.draw(random);
        }
    }

    private void copy(Rates from, Rates to) {
        if (from instanceof CommunityRates) {
            CommunityRates source = (CommunityRates) from;
            CommunityRates target = (CommunityRates) to;
            Arrays.setAll(target.inside, label -> source.inside[label]);
            Arrays.setAll(target.between, snapshot -> source.between[snapshot]);
            Arrays.fill(target.floors, FLOOR);
            target.apartness = source.apartness;
        } else {
            Arrays.setAll(((RoleRates) to).matrix, label -> ((RoleRates) from).matrix[label]);
        }
    }

    private void copy(SparseState from, SparseState to) {
        for (int slot = 0; slot < from.slots.size(); slot++) {
            for (int label = 1; label < labels; label++) {
                if (from.shares.countOf(slot, label) > 0) {
                    to.shares.transfer(slot, 0, label, from.shares.countOf(slot, label));
                }
            }
        }
        Arrays.setAll(to.prior.popularity, label -> from.prior.popularity[label]);
        Arrays.setAll(to.habitRates, habit -> from.habitRates[habit]);
        copy(from.rates, to.rates);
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

    enum Kind {
        UNDIRECTED,
        DIRECTED,
        TWO_MODE
    }

    /** The mean number of the communities' contacts from one slot to another. */
    static double rate(SparseState state, int source, int target) {
        return state.sending.activity.values[source]
                * state.receiving.activity.values[target]
                * state.affinity(state.slots.snapshot(source), source, target);
    }

    static Observations observe(Network network) {
        return new Observations(network, false, WORKERS);
    }
}
