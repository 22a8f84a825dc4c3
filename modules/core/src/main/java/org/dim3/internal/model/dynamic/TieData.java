package org.dim3.internal.model.dynamic;

import java.util.Arrays;
import org.dim3.internal.model.network.Neighbours;
import org.dim3.internal.model.network.Slots;

/** One set of ties as the model counts them, with each slot's activity. All chains share it. */
public final class TieData {
    public final Neighbours neighbours;
    /** What each entry's tie counts for. */
    public final float[] worths;
    /** By slot, the worth of its ties. */
    public final float[] degrees;
    /** With no communities, an ordered pair expects its source's sending times its target's receiving. */
    public final float[] sending;

    public final float[] receiving;
    public final double total;
    public final boolean directed;
    /** By snapshot, the mean of a slot's sending times its receiving. */
    private final float[] typicalLoops;

    private final Slots slots;
    /** With no communities. */
    final double logLikelihoodAlone;

    public TieData(Slots slots, int snapshots, boolean directed, Neighbours neighbours, float[] worths) {
        this.neighbours = neighbours;
        this.worths = worths;
        this.directed = directed;
        degrees = new float[slots.size()];
        sending = new float[slots.size()];
        receiving = directed ? new float[slots.size()] : sending;
        double[] totals = new double[snapshots];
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
        this.slots = slots;
        typicalLoops = new float[snapshots];
        for (int slot = 0; slot < slots.size(); slot++) {
            typicalLoops[slots.snapshot(slot)] += sending[slot] * receiving[slot] / slots.countIn(slots.snapshot(slot));
        }
        total = Arrays.stream(totals).sum();
        double sum = -total + (directed ? 0 : total * Math.log(2));
        for (int slot = 0; slot < slots.size(); slot++) {
            double scale = Math.sqrt(totals[slots.snapshot(slot)]);
            sum += scale * (timesLog(sending[slot]) + timesLog(receiving[slot]));
        }
        logLikelihoodAlone = sum;
    }

    /**
     * The part of a slot's pair with itself that expects no tie. A hub keeps the rest, or it would gain a community just
     * by being unable to tie to itself.
     */
    double loop(int slot) {
        return Math.min(sending[slot] * receiving[slot], typicalLoops[slots.snapshot(slot)]);
    }

    private static double timesLog(double value) {
        return value > 0 ? value * Math.log(value) : 0;
    }

    private double sum(int from, int to) {
        double sum = 0;
        for (int entry = from; entry < to; entry++) {
            sum += worths[entry];
        }
        return sum;
    }
}
