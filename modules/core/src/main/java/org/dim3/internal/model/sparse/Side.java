package org.dim3.internal.model.sparse;

import java.util.Arrays;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Slots;

/** The sending or the receiving end of ties. An undirected network has one side that serves as both. */
final class Side {
    final Activity activity;
    /** Summed activity, indexed [snapshot][label], as it was at the last {@link #countTotals}. */
    final double[][] totals;

    Rates.Pressure pressure;

    Side(Network network, Rates rates, boolean sending) {
        activity = new Activity(network, node -> network.canTie(node, sending));
        totals = new double[network.snapshotCount()][rates.labels];
        pressure = rates.pressure(sending, totals);
    }

    void countTotals(Slots slots, Shares shares) {
        Arrays.stream(totals).forEach(row -> Arrays.fill(row, 0));
        for (int slot = 0; slot < slots.size(); slot++) {
            for (int atom = 0; atom < shares.atoms(slot); atom++) {
                totals[slots.snapshot(slot)][shares.label(slot, atom)] +=
                        activity.values[slot] * shares.count(slot, atom) * Shares.ONE;
            }
        }
    }

    /** Adds a partner's part of the pressure or, with a negative activity, takes it out. */
    void press(Shares shares, int slot, int snapshot, double partnerActivity) {
        for (int atom = 0; atom < shares.atoms(slot); atom++) {
            pressure.add(snapshot, shares.label(slot, atom), partnerActivity * shares.count(slot, atom) * Shares.ONE);
        }
    }

    /** The pressure on a slot with this one's membership. */
    double pressureOn(Shares shares, int slot, int snapshot) {
        if (shares.pure(slot) >= 0) {
            return pressure.on(snapshot, shares.pure(slot));
        }
        double sum = 0;
        for (int atom = 0; atom < shares.atoms(slot); atom++) {
            sum += shares.count(slot, atom) * pressure.on(snapshot, shares.label(slot, atom));
        }
        return sum * Shares.ONE;
    }
}
