package org.dim3.internal.model.dynamic;

import java.util.Arrays;
import org.dim3.internal.model.network.Neighbours;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Slots;

/** One set of ties as the model counts them. All chains share it. */
public final class TieData {
    public final Neighbours neighbours;
    /** What each entry's tie counts for. */
    public final float[] worths;
    /** By slot, the worth of its ties. */
    public final float[] degrees;
    /** The ties that each slot sends and receives, over the root of its snapshot's ties. */
    public final float[] sending;

    public final float[] receiving;
    public final double total;
    public final boolean directed;

    final Slots slots;

    /** With no communities. */
    final double logLikelihoodAlone;

    public TieData(Network network, Neighbours neighbours, float[] worths) {
        slots = network.slots();
        this.neighbours = neighbours;
        this.worths = worths;
        directed = network.directed();
        degrees = new float[slots.size()];
        sending = new float[slots.size()];
        receiving = directed ? new float[slots.size()] : sending;
        double[] totals = new double[network.snapshotCount()];
        for (int slot = 0; slot < slots.size(); slot++) {
            double sent = sum(neighbours.first(slot), neighbours.firstIncoming(slot));
            double received = sum(neighbours.firstIncoming(slot), neighbours.first(slot + 1));
            degrees[slot] = (float) (sent + received);
            receiving[slot] = (float) received;
            sending[slot] = directed ? (float) sent : degrees[slot] / 2;
            totals[slots.snapshot(slot)] += sent;
        }
        for (int slot = 0; slot < slots.size(); slot++) {
            float scale = degrees[slot] > 0 ? (float) (1 / Math.sqrt(totals[slots.snapshot(slot)])) : 0;
            sending[slot] *= scale;
            receiving[slot] *= directed ? scale : 1;
        }
        total = Arrays.stream(totals).sum();

        logLikelihoodAlone = new Activities(this).logLikelihoodAlone(totals);
    }

    /** The worth of the ties that the slot sends. An undirected tie counts half each way. */
    double sent(int slot) {
        return directed ? sum(neighbours.first(slot), neighbours.firstIncoming(slot)) : degrees[slot] / 2.0;
    }

    private double sum(int from, int to) {
        double sum = 0;
        for (int entry = from; entry < to; entry++) {
            sum += worths[entry];
        }
        return sum;
    }
}
