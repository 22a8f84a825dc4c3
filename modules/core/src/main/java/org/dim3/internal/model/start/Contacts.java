package org.dim3.internal.model.start;

import java.util.Arrays;
import org.dim3.internal.model.likelihood.Habits;
import org.dim3.internal.model.likelihood.Observations;
import org.dim3.internal.model.numerics.LogProduct;

/** The contacts that each tie is expected to owe to the communities, and not to habits. */
final class Contacts {
    /** A pair with more is all but surely tied, and the ties cannot say how many more it has. */
    static final double MOST = 4;

    /** The shape of the gamma prior on a slot's contacts. */
    private static final double STEADINESS = 2;
    /** A tie's contacts are held in two bytes, as a multiple of this. */
    private static final float UNIT = 1f / 16_000;

    private final char[] ofTie;
    final float[] sent;
    final float[] received;
    /** All contacts sent in each snapshot. An undirected tie is sent from both ends. */
    final double[] volume;

    final double[] habitRates;
    /** Of the ties, under the rates that these contacts were worked out from. */
    final double logLikelihood;

    final double logPrior;

    /** Takes the contacts of each tie, and their sums for each slot. */
    Contacts(
            Observations data,
            char[] ofTie,
            float[] allSent,
            float[] allReceived,
            double[] habitRates,
            double logLikelihood) {
        this.ofTie = ofTie;
        this.habitRates = habitRates;
        this.logLikelihood = logLikelihood;
        sent = allSent.clone();
        received = data.network.directed() ? allReceived.clone() : sent;
        volume = new double[data.network.snapshotCount()];
        logPrior = steady(data);
        Arrays.fill(volume, 1e-9);
        for (int slot = 0; slot < sent.length; slot++) {
            volume[data.slots.snapshot(slot)] += sent[slot];
        }
    }

    /**
     * Draws each slot's contacts towards its ties times the snapshot's contacts for a tie, as a gamma prior would, and
     * returns that prior's log density. Otherwise a slot whose ties could all be habits would lose its say for good.
     */
    private double steady(Observations data) {
        double[] perTie = new double[volume.length];
        for (int slot = 0; slot < sent.length; slot++) {
            int snapshot = data.slots.snapshot(slot);
            perTie[snapshot] +=
                    sent[slot] / (Math.max(1, data.network.tieCount(snapshot)) * (data.network.directed() ? 1.0 : 2.0));
        }
        LogProduct ratios = new LogProduct();
        double sum = 0;
        for (int side = 0; side < (data.network.directed() ? 2 : 1); side++) {
            float[] degrees = side == 0 ? sent : received;
            for (int slot = 0; slot < sent.length; slot++) {
                int outgoing = data.ties.first(slot + 1) - data.ties.first(slot);
                int ties = !data.network.directed()
                        ? data.neighbours.degree(slot)
                        : side == 0 ? outgoing : data.neighbours.degree(slot) - outgoing;
                double usual = ties * perTie[data.slots.snapshot(slot)];
                double ratio = (degrees[slot] + STEADINESS) / (usual + STEADINESS);
                degrees[slot] = (float) (usual * ratio);
                ratios.times(ratio);
                sum += 1 - ratio;
            }
        }
        return STEADINESS * (ratios.log() + sum);
    }

    /** One contact for each tie. */
    static Contacts plain(Observations data) {
        char[] ones = new char[data.ties.size()];
        Arrays.fill(ones, packed(1));
        float[] sent = new float[data.slots.size()];
        float[] received = data.network.directed() ? new float[sent.length] : sent;
        for (int slot = 0; slot < sent.length; slot++) {
            sent[slot] = data.neighbours.firstIncoming(slot) - data.neighbours.first(slot);
            received[slot] += data.neighbours.first(slot + 1) - data.neighbours.firstIncoming(slot);
        }
        double[] rates = new double[Habits.COUNT];
        for (int tie = 0; tie < ones.length; tie++) {
            for (int habit = 0; data.habits.mayExplain(tie) && habit < rates.length; habit++) {
                rates[habit] += data.habits.opening(tie, habit) / (2 * data.habits.total(habit) + 1);
            }
        }
        return new Contacts(data, ones, sent, received, rates, Double.NEGATIVE_INFINITY);
    }

    static char packed(float contacts) {
        return (char) (contacts / UNIT + 0.5f);
    }

    float ofTie(int tie) {
        return ofTie[tie] * UNIT;
    }

    /**
     * The share of a tie that is fresh at a rate halfway between those inside and between communities. A division's
     * own contacts would defend it against any merge or split, since they give the ties that it cuts to the habits.
     */
    double impartial(int tie, Observations data, int[] labels, Affinities affinities) {
        if (!data.habits.mayExplain(tie)) {
            return 1;
        }
        int source = data.ties.source(tie);
        int target = data.ties.target(tie);
        int snapshot = data.slots.snapshot(source);
        double rate = 1e-12
                + sent[source]
                        * received[target]
                        / volume[snapshot]
                        * affinities.halfway(snapshot, labels[source], labels[target]);
        return rate / (rate + data.habits.rate(tie, habitRates));
    }
}
