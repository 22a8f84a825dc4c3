package org.dim3.internal.model.start;

import java.util.Arrays;
import org.dim3.internal.model.chain.LabelChoice;
import org.dim3.internal.model.likelihood.Observations;
import org.dim3.internal.model.likelihood.StrengthModel;
import org.dim3.internal.model.network.Neighbours;
import org.jspecify.annotations.Nullable;

/**
 * The log likelihood of one slot's pairs under each label, up to a constant, with a division's rates held still. The
 * slot's activity is the best for that label, so each of its contacts falls on a partner in proportion to their rate.
 */
final class SlotFit {
    private final Observations data;
    private final Contacts contacts;
    private final Affinities affinities;
    private final @Nullable StrengthModel strengths;
    private final int[] labels;
    /** For communities log(inside / between), indexed [snapshot][label]. For roles the log of each rate. */
    private final double[][] logRates;

    /** The partner's label and the tie's contacts at each entry of the node that was last gathered. */
    private final int[] partners;

    private final float[] amounts;
    private int firstEntry;
    private final End sending;
    private final End receiving;

    /** The labels are the division's at first. A slot's may change while it is taken out with {@link #move}. */
    SlotFit(Division division, int[] labels) {
        this.labels = labels;
        data = division.data;
        contacts = division.contacts;
        affinities = division.affinities;
        strengths = division.strengths == null ? null : division.strengths.model();
        logRates = new double[affinities.roles ? division.count : contacts.volume.length][division.count];
        for (int row = 0; row < logRates.length; row++) {
            for (int label = 0; label < division.count; label++) {
                logRates[row][label] = Math.log(
                        affinities.roles
                                ? affinities.of(0, row, label)
                                : affinities.of(row, label, label) / affinities.between(row));
            }
        }
        partners = new int[data.mostEntries];
        amounts = new float[partners.length];
        sending = new End(true, division);
        receiving = data.network.directed() ? new End(false, division) : sending;
    }

    /** Reads the ties of one node's slots, and offers their partners' labels. Call it before {@link #write}. */
    void gather(int first, int end, LabelChoice choice) {
        Neighbours neighbours = data.neighbours;
        firstEntry = neighbours.first(first);
        int size = neighbours.first(end) - firstEntry;
        for (int at = 0; at < size; at++) {
            partners[at] = labels[neighbours.other(firstEntry + at)];
        }
        for (int slot = first; slot < end; slot++) {
            for (int entry = neighbours.first(slot); entry < neighbours.first(slot + 1); entry++) {
                amounts[entry - firstEntry] = contacts.ofTie(neighbours.pair(slot, entry, data.ties));
            }
        }
        for (int at = 0; at < size; at++) {
            choice.add(partners[at]);
        }
    }

    /** Takes a slot out of the pressure, with a sign of -1, or puts it back, with 1. */
    void move(int slot, double sign) {
        int snapshot = data.slots.snapshot(slot);
        sending.press(snapshot, labels[slot], sign * contacts.received[slot]);
        if (data.network.directed()) {
            receiving.press(snapshot, labels[slot], sign * contacts.sent[slot]);
        }
    }

    /** Writes the fit of each chosen label by its place, and after them that of a typical label with no partner. */
    void write(int slot, LabelChoice choice, double[] fit) {
        int snapshot = data.slots.snapshot(slot);
        Arrays.fill(fit, 0, choice.size() + 1, 0);
        sending.subtract(snapshot, contacts.sent[slot], choice, fit);
        if (data.network.directed()) {
            receiving.subtract(snapshot, contacts.received[slot], choice, fit);
        }
        Neighbours neighbours = data.neighbours;
        for (int entry = neighbours.first(slot); entry < neighbours.first(slot + 1); entry++) {
            int partner = partners[entry - firstEntry];
            if (!affinities.roles && strengths == null) {
                fit[choice.place(partner)] += amounts[entry - firstEntry] * logRates[snapshot][partner];
                continue;
            }
            int tie = neighbours.pair(slot, entry, data.ties);
            boolean sends = entry < neighbours.firstIncoming(slot);
            int first = affinities.roles ? 0 : choice.place(partner);
            int end = affinities.roles ? choice.size() : first + 1;
            for (int place = first; place < end; place++) {
                int from = sends ? choice.label(place) : partner;
                int to = sends ? partner : choice.label(place);
                fit[place] += amounts[entry - firstEntry] * logRates[affinities.roles ? from : snapshot][to];
                if (strengths != null) {
                    double otherwise = affinities.roles ? 0 : strengths.mean(0, 1);
                    fit[place] +=
                            strengths.logDensity(tie, strengths.mean(from, to)) - strengths.logDensity(tie, otherwise);
                }
            }
        }
    }

    /** The log of the pressure on each label, which is kept current as slots move. */
    private final class End {
        private final boolean sends;
        /** Both are indexed [snapshot][label]. */
        private final double[][] pressure;

        private final double[][] logs;
        private final double[] typical;

        End(boolean sends, Division division) {
            this.sends = sends;
            pressure = new double[contacts.volume.length][];
            Arrays.setAll(pressure, snapshot -> affinities.pressure(snapshot, sends));
            logs = new double[pressure.length][division.count];
            typical = new double[pressure.length];
            for (int snapshot = 0; snapshot < logs.length; snapshot++) {
                for (int label = 0; label < division.count; label++) {
                    refresh(snapshot, label);
                    typical[snapshot] +=
                            logs[snapshot][label] * division.chain.arrivals[label] / division.chain.allArrivals;
                }
            }
        }

        /** All communities feel a partner at the rate between, and so only its own changes against the others. */
        void press(int snapshot, int partner, double activity) {
            double share = activity / contacts.volume[snapshot];
            if (!affinities.roles) {
                pressure[snapshot][partner] +=
                        share * (affinities.of(snapshot, partner, partner) - affinities.between(snapshot));
                refresh(snapshot, partner);
            }
            for (int label = 0; affinities.roles && label < pressure[snapshot].length; label++) {
                pressure[snapshot][label] +=
                        share * affinities.of(snapshot, sends ? label : partner, sends ? partner : label);
                refresh(snapshot, label);
            }
        }

        void subtract(int snapshot, double ownContacts, LabelChoice choice, double[] fit) {
            for (int place = 0; place < choice.size(); place++) {
                fit[place] -= ownContacts * logs[snapshot][choice.label(place)];
            }
            fit[choice.size()] -= ownContacts * typical[snapshot];
        }

        private void refresh(int snapshot, int label) {
            logs[snapshot][label] = Math.log(Math.max(1e-12, pressure[snapshot][label]));
        }
    }
}
