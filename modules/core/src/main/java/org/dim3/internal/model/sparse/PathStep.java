package org.dim3.internal.model.sparse;

import java.util.Arrays;
import org.dim3.internal.model.chain.LabelChoice;
import org.dim3.internal.model.likelihood.StrengthModel;
import org.dim3.internal.model.network.Neighbours;
import org.dim3.internal.model.numerics.Decay;
import org.dim3.internal.model.numerics.Variates;
import org.jspecify.annotations.Nullable;

/**
 * Redraws each stretch of a node's pure slots as a whole, by forward filtering and backward sampling, with the contacts'
 * labels summed out. Without it a pure node could change side only through unlikely mixed states.
 *
 * <p>Among many communities it mostly keeps to the labels of the node's partners, and leaves a slot with another label
 * as it is. Neither that choice nor the stretches change with the draw, so the step is exact all the same.
 */
final class PathStep {
    /** The labels that a step is offered on average, beyond its partners'. */
    private static final double FURTHER_LABELS = 6;

    private final SparseState state;
    private final Shares shares;
    private final Neighbours neighbours;
    private final Variates random;
    private final LabelChoice choice;
    /** These three are indexed by a label's place in the choice. */
    private final double[][] filtered;

    private final double[] fit;
    private final double[] entering;
    private final double[] staying;
    /** For communities log(inside / between), indexed [snapshot][label]. For roles log Lambda. */
    private final double[][] logRates;

    private final @Nullable CommunityRates communities;

    /** {@link Shares#pure} of each partner of the node at hand. */
    private final int[] partners;

    private boolean withActivity;

    PathStep(SparseState state, Variates random) {
        this.state = state;
        this.random = random;
        shares = state.shares;
        neighbours = state.neighbours;
        choice = new LabelChoice(state.labels);
        filtered = new double[state.network.snapshotCount()][state.labels];
        partners = new int[neighbours.mostEntries(state.slots)];
        fit = new double[state.labels];
        entering = new double[state.labels];
        staying = new double[state.labels];
        communities = state.rates instanceof CommunityRates ? (CommunityRates) state.rates : null;
        logRates = new double[communities == null ? state.labels : filtered.length][state.labels];
    }

    /** Call after the rates change. */
    void prepare() {
        for (int row = 0; row < logRates.length; row++) {
            for (int label = 0; label < state.labels; label++) {
                logRates[row][label] = Math.log(
                        communities == null
                                ? state.rates.of(0, row, label)
                                : communities.inside[label] / communities.between[row]);
            }
        }
    }

    /** The node's slots must be out of the pressure. */
    void run(int first, int end) {
        boolean thorough = random.uniform() * state.labels < FURTHER_LABELS;
        run(first, end, thorough || communities == null, thorough);
    }

    /** A slot's activity suits its present label and holds it there, so {@code withActivity} redraws the two together. */
    void run(int first, int end, boolean anyLabel, boolean withActivity) {
        this.withActivity = withActivity;
        choose(first, end, anyLabel);
        int start = first;
        for (int slot = first; slot <= end; slot++) {
            if (slot == end || shares.pure(slot) < 0 || choice.place(shares.pure(slot)) < 0) {
                if (start < slot) {
                    filter(start, slot);
                    sample(start, slot);
                }
                for (int redrawn = start; withActivity && redrawn < slot; redrawn++) {
                    state.drawActivity(redrawn, random);
                }
                start = slot + 1;
            }
        }
    }

    private void choose(int first, int end, boolean anyLabel) {
        choice.clear();
        if (anyLabel) {
            choice.addAll();
        } else {
            offer(neighbours.first(first), neighbours.first(end));
        }
        for (int place = 0; place < choice.size(); place++) {
            int label = choice.label(place);
            entering[place] = state.prior.factor(label, 0, Shares.TOTAL);
            staying[place] =
                    state.prior.holding() + state.prior.factor(label, Shares.TOTAL, Shares.TOTAL) - entering[place];
        }
    }

    /** Reads all partners first, so that the cache misses overlap. */
    private void offer(int firstEntry, int endEntry) {
        for (int entry = firstEntry; entry < endEntry; entry++) {
            partners[entry - firstEntry] = shares.pure(neighbours.other(entry));
        }
        for (int entry = firstEntry; entry < endEntry; entry++) {
            int pure = partners[entry - firstEntry];
            if (pure >= 0) {
                choice.add(pure);
            }
            for (int atom = 0; atom < -pure; atom++) {
                choice.add(shares.label(neighbours.other(entry), atom));
            }
        }
    }

    private void filter(int start, int end) {
        for (int slot = start; slot < end; slot++) {
            double[] weights = filtered[slot - start];
            System.arraycopy(entering, 0, weights, 0, choice.size());
            if (slot > start) {
                double[] before = filtered[slot - start - 1];
                for (int place = 0; place < choice.size(); place++) {
                    weights[place] += staying[place] * before[place];
                }
            } else if (state.slots.hasPrevious(slot)) {
                for (int atom = 0; atom < shares.atoms(slot - 1); atom++) {
                    int label = shares.label(slot - 1, atom);
                    if (choice.place(label) >= 0) {
                        weights[choice.place(label)] =
                                state.prior.factor(label, shares.count(slot - 1, atom), Shares.TOTAL);
                    }
                }
            }
            if (slot == end - 1 && state.slots.hasNext(slot)) {
                for (int atom = 0; atom < shares.atoms(end); atom++) {
                    int label = shares.label(end, atom);
                    int count = shares.count(end, atom);
                    if (choice.place(label) >= 0) {
                        weights[choice.place(label)] *=
                                state.prior.factor(label, Shares.TOTAL, count) / state.prior.factor(label, 0, count);
                    }
                }
            }
            weigh(slot, weights);
        }
    }

    /** Multiplies the weights by the likelihood of the slot's pairs, and normalises them. */
    private void weigh(int slot, double[] weights) {
        int size = choice.size();
        int snapshot = state.slots.snapshot(slot);
        Arrays.fill(fit, 0, size, 0);
        addNonTies(state.sending, slot, snapshot);
        if (state.network.directed()) {
            addNonTies(state.receiving, slot, snapshot);
        }
        if (communities != null) {
            addCommunityContacts(communities, slot, snapshot);
        } else {
            addRoleContacts(slot);
        }
        if (state.strengths != null) {
            addStrengths(state.strengths, slot);
        }
        double best = Double.NEGATIVE_INFINITY;
        for (int place = 0; place < size; place++) {
            best = fit[place] > best ? fit[place] : best;
        }
        double total = 0;
        for (int place = 0; place < size; place++) {
            weights[place] *= Decay.of(best - fit[place]);
            total += weights[place];
        }
        double scale = 1 / total;
        for (int place = 0; place < size; place++) {
            weights[place] *= scale;
        }
    }

    private void addNonTies(Side side, int slot, int snapshot) {
        if (!withActivity) {
            side.pressure.subtract(snapshot, choice, side.activity.values[slot], fit);
            return;
        }
        double contacts = state.contactsOf(side, slot);
        for (int place = 0; place < choice.size(); place++) {
            fit[place] += side.activity.logMarginal(
                    slot, contacts, Math.max(0, side.pressure.on(snapshot, choice.label(place))));
        }
    }

    private void addCommunityContacts(CommunityRates rates, int slot, int snapshot) {
        for (int entry = neighbours.first(slot); entry < neighbours.first(slot + 1); entry++) {
            int contacts = state.contacts.get(entry);
            int partner = neighbours.other(entry);
            int pure = shares.pure(partner);
            if (pure >= 0) {
                fit[choice.place(pure)] += contacts * logRates[snapshot][pure];
            }
            for (int atom = 0; contacts > 0 && atom < -pure; atom++) {
                int label = shares.label(partner, atom);
                double share = shares.count(partner, atom) * Shares.ONE;
                fit[choice.place(label)] +=
                        contacts * Math.log(1 - share + share * rates.inside[label] / rates.between[snapshot]);
            }
        }
    }

    /** A community's mean strength differs from that between only towards a partner with a share in it. */
    private void addStrengths(StrengthModel model, int slot) {
        for (int place = 0; communities == null && place < choice.size(); place++) {
            shares.setPure(shares.spare(), choice.label(place));
            fit[place] += state.strengthFit(model, slot, shares.spare());
        }
        double between = model.mean(0, 1);
        for (int entry = neighbours.first(slot); communities != null && entry < neighbours.first(slot + 1); entry++) {
            int partner = neighbours.other(entry);
            int tie = state.tie(slot, entry);
            for (int atom = 0; tie >= 0 && atom < shares.atoms(partner); atom++) {
                int label = shares.label(partner, atom);
                double mean = between + shares.count(partner, atom) * Shares.ONE * (model.mean(label, label) - between);
                fit[choice.place(label)] += model.logDensity(tie, mean) - model.logDensity(tie, between);
            }
        }
    }

    /** Roles are always offered every label, so places and labels are the same. */
    private void addRoleContacts(int slot) {
        for (int entry = neighbours.first(slot); entry < neighbours.first(slot + 1); entry++) {
            int partner = neighbours.other(entry);
            int pure = shares.pure(partner);
            boolean sends = entry < neighbours.firstIncoming(slot);
            for (int label = 0; state.contacts.get(entry) > 0 && label < state.labels; label++) {
                shares.setPure(shares.spare(), label);
                double logRate = pure >= 0
                        ? logRates[sends ? label : pure][sends ? pure : label]
                        : Math.log(
                                state.affinity(0, sends ? shares.spare() : partner, sends ? partner : shares.spare()));
                fit[label] += state.contacts.get(entry) * logRate;
            }
        }
    }

    private void sample(int start, int end) {
        int place = random.pick(filtered[end - start - 1], choice.size(), 1);
        shares.setPure(end - 1, choice.label(place));
        for (int slot = end - 2; slot >= start; slot--) {
            double stay = staying[place] * filtered[slot - start][place];
            if (random.uniform() * (stay + entering[place]) >= stay) {
                place = random.pick(filtered[slot - start], choice.size(), 1);
            }
            shares.setPure(slot, choice.label(place));
        }
    }
}
