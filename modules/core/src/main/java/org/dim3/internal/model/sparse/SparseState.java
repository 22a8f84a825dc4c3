package org.dim3.internal.model.sparse;

import java.util.Arrays;
import java.util.List;
import org.dim3.core.Settings;
import org.dim3.internal.model.network.Neighbours;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.model.numerics.Variates;
import org.dim3.internal.model.numerics.Vectors;

/** Every variable of a sparse chain. The pairs that it lists are the ties and then the hidden pairs. */
final class SparseState {
    final Network network;
    final Slots slots;
    final int labels;
    final Neighbours neighbours;
    /** x, for each entry of the neighbours. */
    final int[] contacts;

    final boolean contactsKnown;
    final Shares shares;
    final MembershipPrior prior;
    final Rates rates;
    final Side sending;
    final Side receiving;
    /** Summed activity, indexed [snapshot][label], as it was at the last {@link #countExposure}. */
    final double[][] sendingTotals;

    final double[][] receivingTotals;

    SparseState(Network network, Neighbours neighbours, Settings settings, Rates rates) {
        this.network = network;
        this.neighbours = neighbours;
        this.rates = rates;
        slots = network.slots();
        labels = rates.matrix.length;
        contactsKnown = settings.weightsAsCounts();
        contacts = neighbours.contacts(network, contactsKnown);
        shares = new Shares(slots.size());
        prior = new MembershipPrior(slots, shares, settings, labels);
        sending = new Side(network, rates.matrix, rates.transposed);
        receiving = network.directed() ? new Side(network, rates.transposed, rates.matrix) : sending;
        sendingTotals = new double[network.snapshotCount()][labels];
        receivingTotals = new double[network.snapshotCount()][labels];
    }

    /** The mean number of contacts from one slot to another. */
    double rate(int source, int target) {
        return sending.activity.values[source] * receiving.activity.values[target] * affinity(source, target);
    }

    /** pi' Lambda pi. */
    double affinity(int source, int target) {
        int pure = shares.pure(source);
        if (pure >= 0) {
            return shares.mean(target, rates.matrix[pure]);
        }
        double sum = 0;
        for (int atom = 0; atom < -pure; atom++) {
            sum += shares.count(source, atom) * shares.mean(target, rates.matrix[shares.label(source, atom)]);
        }
        return sum * Shares.ONE;
    }

    /** Sums the activity of all pairs by their labels, from the totals less the self pairs. */
    void countExposure() {
        double[][] exposure = rates.exposure;
        for (double[][] table : List.of(exposure, sendingTotals, receivingTotals)) {
            for (double[] row : table) {
                Arrays.fill(row, 0);
            }
        }
        double perPair = network.directed() ? 1 : 0.5;
        for (int slot = 0; slot < slots.size(); slot++) {
            double received = receiving.activity.values[slot] * Shares.ONE;
            for (int atom = 0; atom < shares.atoms(slot); atom++) {
                int label = shares.label(slot, atom);
                double sent = sending.activity.values[slot] * shares.count(slot, atom) * Shares.ONE;
                sendingTotals[slots.snapshot(slot)][label] += sent;
                receivingTotals[slots.snapshot(slot)][label] += received * shares.count(slot, atom);
                for (int other = 0; other < shares.atoms(slot); other++) {
                    exposure[label][shares.label(slot, other)] -= perPair * sent * received * shares.count(slot, other);
                }
            }
        }
        for (int snapshot = 0; snapshot < sendingTotals.length; snapshot++) {
            for (int label = 0; label < labels; label++) {
                Vectors.add(exposure[label], receivingTotals[snapshot], perPair * sendingTotals[snapshot][label]);
            }
        }
    }

    /** Call after {@link #countExposure} and any change of the rates. */
    void resetPressure() {
        sending.resetPressure(receivingTotals);
        if (network.directed()) {
            receiving.resetPressure(sendingTotals);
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
        double sent = sending.activity.values[slot] * shares.mean(like, sending.pressure[snapshot]);
        return network.directed()
                ? sent + receiving.activity.values[slot] * shares.mean(like, receiving.pressure[snapshot])
                : sent;
    }

    /** Draws the activity of a slot that is taken out of the pressure. */
    void drawActivity(int slot, Variates random) {
        if (network.directed()) {
            drawActivity(sending, slot, neighbours.first(slot), neighbours.firstIncoming(slot), random);
            drawActivity(receiving, slot, neighbours.firstIncoming(slot), neighbours.first(slot + 1), random);
        } else {
            drawActivity(sending, slot, neighbours.first(slot), neighbours.first(slot + 1), random);
        }
    }

    private void drawActivity(Side side, int slot, int first, int end, Variates random) {
        double count = 0;
        for (int entry = first; entry < end; entry++) {
            count += contacts[entry];
        }
        side.activity.draw(slot, count, Math.max(0, shares.mean(slot, side.pressure[slots.snapshot(slot)])), random);
    }
}
