package org.dim3.internal.model.sparse;

import java.util.Arrays;
import org.dim3.internal.model.likelihood.Habits;
import org.dim3.internal.model.network.Pairs;
import org.dim3.internal.model.numerics.Variates;

/**
 * Draws the number of contacts behind each tie and hidden pair. It gives each contact to a habit or to a pair of labels,
 * and then draws the habits' rates.
 */
final class ContactStep {
    private final SparseState state;
    private final Shares shares;
    private final Variates random;
    private final PairBlock block;
    private final double[] byHabit = new double[Habits.COUNT];

    ContactStep(SparseState state, Variates random) {
        this.state = state;
        this.shares = state.shares;
        this.random = random;
        block = new PairBlock(state);
    }

    void run() {
        Arrays.fill(byHabit, 0);
        for (int first = 0; first < state.network.ties().size(); first += Pairs.BLOCK) {
            drawTies(first);
        }
        for (int first = 0; first < state.network.hidden().size(); first += Pairs.BLOCK) {
            drawHidden(first);
        }
        for (int habit = 0; !state.contactsKnown && habit < Habits.COUNT; habit++) {
            state.habitRates[habit] = random.gamma(1 + byHabit[habit]) / (1 + state.habits.total(habit));
        }
    }

    private void drawTies(int first) {
        Pairs ties = state.network.ties();
        int size = block.load(ties, first);
        for (int at = 0; at < size; at++) {
            int tie = first + at;
            int entry = state.neighbours.entry(tie, ties);
            int count = state.contactsKnown ? state.contacts.get(entry) : ofTie(tie, block.rate(at));
            state.setContacts(entry, count);
            label(ties.source(tie), ties.target(tie), count, block.affinity(at));
        }
    }

    private void drawHidden(int first) {
        Pairs hidden = state.network.hidden();
        int size = block.load(hidden, first);
        for (int at = 0; at < size; at++) {
            int pair = first + at;
            int source = hidden.source(pair);
            int count = random.poisson(block.rate(at));
            // A slot's hidden pairs are the last of its outgoing entries.
            state.setContacts(state.neighbours.firstIncoming(source) - (hidden.first(source + 1) - pair), count);
            label(source, hidden.target(pair), count, block.affinity(at));
        }
    }

    /** Draws all of a tie's contacts, deals the habits theirs, and returns the rest. */
    private int ofTie(int tie, double rate) {
        if (!state.habits.mayExplain(tie)) {
            return atLeastOne(rate);
        }
        double mass = rate + state.habits.rate(tie, state.habitRates);
        int left = atLeastOne(mass);
        if (left == 1) {
            return ofOneContact(tie, mass * random.uniform() - rate);
        }
        for (int habit = 0; left > 0 && habit < Habits.COUNT; habit++) {
            double own = state.habitRates[habit] * state.habits.opening(tie, habit);
            if (own > 0) {
                int taken = random.binomial(left, own / mass);
                byHabit[habit] += taken;
                left -= taken;
                mass -= own;
            }
        }
        return left;
    }

    /** The usual case, which needs one uniform. A mark below 0 gives the contact to the communities. */
    private int ofOneContact(int tie, double mark) {
        double left = mark;
        for (int habit = 0; left >= 0 && habit < Habits.COUNT; habit++) {
            left -= state.habitRates[habit] * state.habits.opening(tie, habit);
            byHabit[habit] += left < 0 ? 1 : 0;
        }
        return mark < 0 ? 1 : 0;
    }

    /** A zero-truncated Poisson. */
    private int atLeastOne(double rate) {
        double u = random.uniform();
        if (u < 1 - rate / 2) {
            return 1;
        }
        if (rate > 20) {
            return 1 + random.poisson(rate + Math.log1p(u * Math.expm1(-rate)));
        }
        int count = 1;
        double term = rate;
        for (double left = u * Math.expm1(rate) - term; left > 0 && term > 0; left -= term) {
            term *= rate / ++count;
        }
        return count;
    }

    private void label(int source, int target, int count, double affinity) {
        int snapshot = state.slots.snapshot(source);
        if (shares.pure(source) >= 0 && shares.pure(target) >= 0) {
            state.rates.count(snapshot, shares.pure(source), shares.pure(target), count);
            return;
        }
        // One contact needs one uniform. More are dealt cell by cell, so that a heavy weight costs no more.
        int left = count;
        double mass = affinity * Shares.TOTAL * Shares.TOTAL;
        double mark = count == 1 ? mass * random.uniform() : 0;
        int from = 0;
        int to = 0;
        for (int atom = 0; left > 0 && atom < shares.atoms(source); atom++) {
            from = shares.label(source, atom);
            for (int other = 0; left > 0 && other < shares.atoms(target); other++) {
                to = shares.label(target, other);
                double weight =
                        shares.count(source, atom) * shares.count(target, other) * state.rates.of(snapshot, from, to);
                int taken = count == 1
                        ? (mass - weight <= mark ? 1 : 0)
                        : weight >= mass ? left : random.binomial(left, weight / mass);
                state.rates.count(snapshot, from, to, taken);
                left -= taken;
                mass -= weight;
            }
        }
        state.rates.count(snapshot, from, to, left);
    }
}
