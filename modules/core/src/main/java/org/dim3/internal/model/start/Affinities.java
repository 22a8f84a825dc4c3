package org.dim3.internal.model.start;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.dim3.internal.model.likelihood.Observations;
import org.dim3.internal.model.numerics.Vectors;

/**
 * The rates that fit one division, with each slot's contacts as its activity. Roles have a rate for each pair of labels.
 * Communities have one between them for each snapshot, and one inside each that follows its size through time.
 */
final class Affinities {
    /** Added to the seen and the due contacts alike, so that no rate is 0. */
    private static final double SHRINK = 0.5;
    /** A snapshot's rate between communities is drawn to the common one as if by this many contacts. */
    private static final double COMMON = 2;

    final boolean roles;
    /** Contacts sent and received, indexed [snapshot][label]. */
    final double[][] sent;

    final double[][] received;

    /** The contacts of all pairs. */
    double expected;
    /** The log of the marginal likelihood over the greatest one: the price of fitting the rates. */
    double occam;

    private final int count;
    private final boolean directed;
    private final double[] volume;
    private final double[][] selfPairs;
    /** As in {@link CellCounts}. */
    private final double[][] seen;

    /** For roles indexed [from][to], and for communities [snapshot][label]. */
    private final double[][] rates;

    private final double[] between;

    Affinities(Observations data, Contacts contacts, CellCounts cells, int[] labels) {
        count = cells.labels;
        roles = cells.roles;
        directed = data.network.directed();
        volume = contacts.volume;

        sent = new double[volume.length][count];
        received = new double[volume.length][count];
        selfPairs = new double[volume.length][count];
        seen = cells.seen;
        for (int slot = 0; slot < labels.length; slot++) {
            count(data, contacts, labels, slot);
        }
        if (roles && !directed) {
            Blocks.symmetrise(seen);
        }
        rates = new double[roles ? count : volume.length][count];
        between = new double[volume.length];
        if (roles) {
            fitRoles();
        } else {
            fitCommunities();
        }
        occam += count < 2 ? 0 : occamOfShares();
    }

    /** The factor by which two slots' contacts, multiplied and over the snapshot's volume, become their rate. */
    double of(int snapshot, int from, int to) {
        return roles ? rates[from][to] : from == to ? rates[snapshot][from] : between[snapshot];
    }

    /** As {@link #of}, at the geometric mean of the two communities' rates inside and the rate between. */
    double halfway(int snapshot, int from, int to) {
        double inside = Math.sqrt(of(snapshot, from, from) * of(snapshot, to, to));
        return roles || count < 2 ? of(snapshot, from, to) : Math.sqrt(inside * between(snapshot));
    }

    /** Of communities. */
    double between(int snapshot) {
        return between[snapshot];
    }

    /** For each label, the rate towards all the activity of the other side, over the snapshot's volume. */
    double[] pressure(int snapshot, boolean sending) {
        double[] partners = new double[count];
        double all = 0;
        for (int label = 0; label < count; label++) {
            partners[label] = (sending ? received : sent)[snapshot][label] / volume[snapshot];
            all += partners[label];
        }
        double[] pressure = new double[count];
        for (int label = 0; label < count; label++) {
            if (!roles) {
                pressure[label] =
                        between(snapshot) * (all - partners[label]) + of(snapshot, label, label) * partners[label];
            }
            for (int partner = 0; roles && partner < count; partner++) {
                pressure[label] += partners[partner] * (sending ? rates[label][partner] : rates[partner][label]);
            }
        }
        return pressure;
    }

    private void count(Observations data, Contacts contacts, int[] labels, int slot) {
        int snapshot = data.slots.snapshot(slot);
        int label = labels[slot];
        sent[snapshot][label] += contacts.sent[slot];
        received[snapshot][label] += contacts.received[slot];
        selfPairs[snapshot][label] += (double) contacts.sent[slot] * contacts.received[slot];
    }

    /** The contacts from one label to another that the slots' own contacts would give, with no structure. */
    private double due(int snapshot, int from, int to) {
        double pairs = sent[snapshot][from] * received[snapshot][to] - (from == to ? selfPairs[snapshot][from] : 0);
        return Math.max(0, perPair() * pairs / volume[snapshot]);
    }

    private double perPair() {
        return directed ? 1 : 0.5;
    }

    private void fitRoles() {
        for (int from = 0; from < count; from++) {
            for (int to = 0; to < count; to++) {
                double due = 0;
                for (int snapshot = 0; snapshot < volume.length; snapshot++) {
                    due += due(snapshot, from, to);
                }
                rates[from][to] = (seen[from][to] + SHRINK) / (due + SHRINK);
                expected += rates[from][to] * due;
            }
        }
    }

    /** A community's contacts that do not go to others must stay inside. Its own factor then corrects that rate. */
    private void fitCommunities() {
        fitBetween();
        for (int label = 0; label < count; label++) {
            double due = 0;
            for (int snapshot = 0; snapshot < volume.length; snapshot++) {
                double share = received[snapshot][label] / volume[snapshot];
                double staying =
                        perPair() * sent[snapshot][label] * Math.max(share, 1 - between[snapshot] * (1 - share));
                rates[snapshot][label] = (staying + 1e-9) / (perPair() * sent[snapshot][label] * share + 1e-9);
                due += rates[snapshot][label] * due(snapshot, label, label);
            }
            double factor = (seen[0][label] + SHRINK) / (due + SHRINK);
            for (int snapshot = 0; snapshot < volume.length; snapshot++) {
                rates[snapshot][label] = Math.max(between[snapshot], factor * rates[snapshot][label]);
                expected += rates[snapshot][label] * due(snapshot, label, label);
            }
        }
    }

    private void fitBetween() {
        double[] due = new double[volume.length];
        Arrays.setAll(
                due,
                snapshot -> perPair()
                        * Math.max(
                                0,
                                volume[snapshot] - Vectors.dot(sent[snapshot], received[snapshot]) / volume[snapshot]));
        double common = count < 2
                ? 0
                : (Arrays.stream(seen[1]).sum() + SHRINK) / (Arrays.stream(due).sum() + SHRINK);
        for (int snapshot = 0; snapshot < due.length; snapshot++) {
            between[snapshot] = common * (seen[1][snapshot] + COMMON) / (common * due[snapshot] + COMMON);
            occam -= 0.5 * Math.log1p(common * due[snapshot] / COMMON) * (1 - 1.0 / due.length);
            expected += due[snapshot] * between[snapshot];
        }
    }

    /** Each contact falls in a cell, and the cells' shares have a uniform prior. */
    private double occamOfShares() {
        DoubleStream.Builder shares = DoubleStream.builder();
        for (int from = 0; from < count; from++) {
            for (int to = directed ? 0 : from; roles && to < count; to++) {
                shares.add(seen[from][to] * (directed || from == to ? 1 : 2));
            }
        }
        double[] cells = (roles
                        ? shares.build()
                        : DoubleStream.concat(
                                Arrays.stream(seen[0]),
                                DoubleStream.of(Arrays.stream(seen[1]).sum())))
                .toArray();
        double total = Arrays.stream(cells).sum();
        double sum = Evidence.logFactorial(cells.length - 1) - Evidence.logFactorial(total + cells.length - 1);
        for (double cell : cells) {
            sum += cell < 1e-9 ? 0 : Evidence.logFactorial(cell) - cell * Math.log(cell / total);
        }
        return sum;
    }
}
