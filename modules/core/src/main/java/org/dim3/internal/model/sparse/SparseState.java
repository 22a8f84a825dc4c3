package org.dim3.internal.model.sparse;

import org.dim3.core.Settings;
import org.dim3.internal.model.likelihood.Habits;
import org.dim3.internal.model.likelihood.Observations;
import org.dim3.internal.model.likelihood.StrengthModel;
import org.dim3.internal.model.network.Neighbours;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.model.numerics.Variates;
import org.jspecify.annotations.Nullable;

/** Every variable of a sparse chain. The pairs that it lists are the ties and then the hidden pairs. */
final class SparseState {
    final Network network;
    final Slots slots;
    final int labels;
    final Neighbours neighbours;
    /** x, for each entry of the neighbours: the contacts that the pair owes to its communities. */
    final ContactCounts contacts;
    /** With weights as counts every contact is the communities', and there are no habits. */
    final boolean contactsKnown;

    final Habits habits;
    /** Each has an exponential prior with a mean of 1. */
    final double[] habitRates = new double[Habits.COUNT];
    /** Absent unless the weights are used. It stays as the chain's search fitted it. */
    final @Nullable StrengthModel strengths;

    final Shares shares;
    final MembershipPrior prior;
    final Rates rates;
    final Side sending;
    final Side receiving;

    SparseState(
            Observations data,
            Neighbours neighbours,
            Settings settings,
            Rates rates,
            @Nullable StrengthModel strengths) {
        this.neighbours = neighbours;
        this.rates = rates;
        this.strengths = strengths;
        network = data.network;
        habits = data.habits;
        slots = network.slots();
        labels = rates.labels;
        contactsKnown = settings.weightsAsCounts();
        contacts = new ContactCounts(neighbours.size());
        for (int tie = 0; tie < data.ties.size(); tie++) {
            setContacts(neighbours.entry(tie, data.ties), contactsKnown ? counted(network, tie) : 1);
        }
        shares = new Shares(slots.size());
        prior = new MembershipPrior(slots, shares, settings, labels);
        sending = new Side(network, rates, true);
        receiving = network.directed() ? new Side(network, rates, false) : sending;
    }

    /** A tie's weight as a number of contacts. */
    static int counted(Network network, int tie) {
        return (int) Math.max(1, Math.round(network.weight(tie)));
    }

    /** Takes the pair's entry at its source. */
    void setContacts(int entry, int count) {
        if (count != contacts.get(entry)) {
            contacts.set(entry, count);
            contacts.set(neighbours.incoming(entry), count);
        }
    }

    /** pi' Lambda pi. */
    double affinity(int snapshot, int source, int target) {
        if ((shares.pure(source) | shares.pure(target)) >= 0) {
            return rates.of(snapshot, shares.pure(source), shares.pure(target));
        }
        double sum = 0;
        for (int atom = 0; atom < shares.atoms(source); atom++) {
            for (int other = 0; other < shares.atoms(target); other++) {
                sum += shares.count(source, atom)
                        * shares.count(target, other)
                        * rates.of(snapshot, shares.label(source, atom), shares.label(target, other));
            }
        }
        return sum * Shares.ONE * Shares.ONE;
    }

    /** The number of the tie at one of a slot's entries, or -1 for a hidden pair. */
    int tie(int slot, int entry) {
        int tie = neighbours.pair(slot, entry, network.ties());
        int end = entry < neighbours.firstIncoming(slot)
                ? network.ties().first(slot + 1)
                : network.ties().size();
        return tie < end ? tie : -1;
    }

    /** The log density of the strengths of a slot's ties, if the slot had the membership of slot {@code like}. */
    double strengthFit(StrengthModel model, int slot, int like) {
        double sum = 0;
        for (int entry = neighbours.first(slot); entry < neighbours.first(slot + 1); entry++) {
            int tie = tie(slot, entry);
            if (tie >= 0) {
                boolean sends = entry < neighbours.firstIncoming(slot);
                int partner = neighbours.other(entry);
                sum += model.logDensity(tie, meanStrength(model, sends ? like : partner, sends ? partner : like));
            }
        }
        return sum;
    }

    private double meanStrength(StrengthModel model, int source, int target) {
        if ((shares.pure(source) | shares.pure(target)) >= 0) {
            return model.mean(shares.pure(source), shares.pure(target));
        }
        double sum = 0;
        for (int atom = 0; atom < shares.atoms(source); atom++) {
            for (int other = 0; other < shares.atoms(target); other++) {
                sum += shares.count(source, atom)
                        * shares.count(target, other)
                        * model.mean(shares.label(source, atom), shares.label(target, other));
            }
        }
        return sum * Shares.ONE * Shares.ONE;
    }

    /** Sums the activity of all pairs by their labels, and returns the contacts that they expect in all. */
    double countExposure() {
        sending.countTotals(slots, shares);
        if (network.directed()) {
            receiving.countTotals(slots, shares);
        }
        return rates.expose(this);
    }

    /** The totals pair each slot with itself too, which must be taken out again. */
    void forSelfPairs(SelfPair action) {
        double perPair = (network.directed() ? 1 : 0.5) * Shares.ONE * Shares.ONE;
        for (int slot = 0; slot < slots.size(); slot++) {
            double activity = perPair * sending.activity.values[slot] * receiving.activity.values[slot];
            for (int atom = 0; atom < shares.atoms(slot); atom++) {
                for (int other = 0; other < shares.atoms(slot); other++) {
                    action.accept(
                            slots.snapshot(slot),
                            shares.label(slot, atom),
                            shares.label(slot, other),
                            activity * shares.count(slot, atom) * shares.count(slot, other));
                }
            }
        }
    }

    /** Call after {@link #countExposure} and any change of the rates. */
    void resetPressure() {
        sending.pressure = rates.pressure(true, receiving.totals);
        if (network.directed()) {
            receiving.pressure = rates.pressure(false, sending.totals);
        }
    }

    /** Takes a slot out of the pressure, with a sign of -1, or puts it back, with 1. */
    void press(int slot, double sign) {
        sending.press(shares, slot, slots.snapshot(slot), sign * receiving.activity.values[slot]);
        if (network.directed()) {
            receiving.press(shares, slot, slots.snapshot(slot), sign * sending.activity.values[slot]);
        }
    }

    /** The contacts that a slot, taken out of the pressure, would expect with the membership of slot {@code like}. */
    double expectedContacts(int slot, int like) {
        int snapshot = slots.snapshot(slot);
        double sent = sending.activity.values[slot] * sending.pressureOn(shares, like, snapshot);
        return network.directed()
                ? sent + receiving.activity.values[slot] * receiving.pressureOn(shares, like, snapshot)
                : sent;
    }

    /** Draws the activity of a slot that is taken out of the pressure. */
    void drawActivity(int slot, Variates random) {
        drawActivity(sending, slot, random);
        if (network.directed()) {
            drawActivity(receiving, slot, random);
        }
    }

    private void drawActivity(Side side, int slot, Variates random) {
        side.activity.draw(
                slot, contactsOf(side, slot), Math.max(0, side.pressureOn(shares, slot, slots.snapshot(slot))), random);
    }

    double contactsOf(Side side, int slot) {
        int first = side.equals(sending) ? neighbours.first(slot) : neighbours.firstIncoming(slot);
        int end = side.equals(receiving) ? neighbours.first(slot + 1) : neighbours.firstIncoming(slot);
        long count = 0;
        for (int entry = first; entry < end; entry++) {
            count += contacts.get(entry);
        }
        return (double) count;
    }

    interface SelfPair {
        void accept(int snapshot, int from, int to, double activity);
    }
}
