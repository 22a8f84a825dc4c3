package org.dim3.internal.model.sparse;

import java.util.Arrays;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.numerics.Vectors;

/**
 * The sending or the receiving end of ties. An undirected network has one side that serves as both.
 *
 * <p>Non-ties reach a slot only through the pressure: for each label, the contacts that a full member with an activity
 * of 1 expects with all the others present. Keeping it current is what frees a sweep from visiting the pairs.
 */
final class Side {
    final Activity activity;
    /** Lambda, indexed [own label][partner's label]. */
    final double[][] rates;
    /** Lambda, indexed [partner's label][own label]. */
    final double[][] byPartner;
    /** Indexed [snapshot][label]. */
    final double[][] pressure;

    Side(Network network, double[][] rates, double[][] byPartner) {
        this.activity = new Activity(network);
        this.rates = rates;
        this.byPartner = byPartner;
        pressure = new double[network.snapshotCount()][rates.length];
    }

    /** Takes the opposite side's activity in each snapshot and label. */
    void resetPressure(double[][] partnerTotals) {
        for (int snapshot = 0; snapshot < pressure.length; snapshot++) {
            Arrays.fill(pressure[snapshot], 0);
            for (int partner = 0; partner < rates.length; partner++) {
                Vectors.add(pressure[snapshot], byPartner[partner], partnerTotals[snapshot][partner]);
            }
        }
    }

    /** Adds a partner's part of the pressure or, with a negative activity, takes it out. */
    void press(Shares shares, int slot, int snapshot, double partnerActivity) {
        for (int atom = 0; atom < shares.atoms(slot); atom++) {
            Vectors.add(
                    pressure[snapshot],
                    byPartner[shares.label(slot, atom)],
                    partnerActivity * shares.count(slot, atom) * Shares.ONE);
        }
    }
}
