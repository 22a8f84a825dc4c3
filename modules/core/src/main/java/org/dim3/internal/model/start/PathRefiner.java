package org.dim3.internal.model.start;

import java.util.Arrays;
import org.dim3.core.Structure;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.network.Neighbours;
import org.dim3.internal.model.numerics.Vectors;

/** One pass that gives each node in turn its most likely path of labels (Viterbi), with the rates held still. */
final class PathRefiner {
    /** A division with no switches yet must still be able to find some. */
    private static final double LEAST_SWITCH_RATE = 0.02;

    private final Observations data;
    private final int count;
    private final boolean roles;
    private final int[] labels;
    private final Half outgoing;
    private final Half incoming;
    private final double[] logShares;
    private final double logSwitch;
    private final double logStay;
    private final double[][] scores;

    private PathRefiner(Division division) {
        Blocks blocks = division.blocks;
        data = blocks.data;
        count = division.count;
        roles = division.structure == Structure.ROLES;
        labels = division.labels.clone();
        double between = (Blocks.total(blocks.observed) - Blocks.inside(blocks.observed) + 0.5)
                / (Blocks.total(blocks.expected) - Blocks.inside(blocks.expected) + 0.5);
        double[][] rates = new double[count][count];
        double[][] transposed = new double[count][count];
        for (int from = 0; from < count; from++) {
            for (int to = 0; to < count; to++) {
                double own = blocks.affinity(from, to);
                rates[from][to] = roles ? own : from == to ? Math.max(own, between) : between;
                transposed[to][from] = rates[from][to];
            }
        }
        outgoing = new Half(transposed, data.sent, data.received, blocks.received);
        incoming = data.network.directed() ? new Half(rates, data.received, data.sent, blocks.sent) : outgoing;
        double arrivals = Arrays.stream(blocks.arrivals).sum();
        logShares = Arrays.stream(blocks.arrivals)
                .mapToDouble(share -> Math.log(share / arrivals))
                .toArray();
        double switchRate = Math.min(0.5, Math.max(LEAST_SWITCH_RATE, division.switchRate));
        logSwitch = Math.log(switchRate);
        logStay = Math.log1p(-switchRate);
        scores = new double[data.volume.length][count];
    }

    /** Stops early once a pass gains next to nothing. */
    static Division refine(Division start, int passes, Workers workers) {
        Division division = start;
        for (int pass = 0; pass < passes && division.count > 1; pass++) {
            PathRefiner refiner = new PathRefiner(division);
            for (int node = 0; node < refiner.data.network.nodeCount(); node++) {
                int first = refiner.data.slots.first(node);
                int end = refiner.data.slots.first(node + 1);
                workers.checkCancelledOver(first, end);
                refiner.relabel(first, end);
            }
            double before = division.evidence;
            division = division.relabelled(refiner.labels);
            if (Math.abs(division.evidence - before) < 0.5 + 0.002 * Math.abs(before)) {
                break;
            }
        }
        return division;
    }

    private void relabel(int first, int end) {
        int best = 0;
        for (int slot = first; slot < end; slot++) {
            double[] score = scores[slot - first];
            if (slot == first) {
                System.arraycopy(logShares, 0, score, 0, count);
            } else {
                double[] before = scores[slot - first - 1];
                double jump = before[best] + logSwitch;
                for (int label = 0; label < count; label++) {
                    double stay = before[label] + logStay;
                    score[label] = stay > jump + logShares[label] ? stay : jump + logShares[label];
                }
            }
            addFit(slot, score);
            best = highest(score);
        }
        for (int slot = end - 1; slot >= first; slot--) {
            move(slot, best);
            if (slot > first) {
                double[] before = scores[slot - first - 1];
                int leader = highest(before);
                best = before[best] + logStay >= before[leader] + logSwitch + logShares[best] ? best : leader;
            }
        }
    }

    private int highest(double[] score) {
        int best = 0;
        for (int label = 1; label < count; label++) {
            best = score[label] > score[best] ? label : best;
        }
        return best;
    }

    private void addFit(int slot, double[] score) {
        Neighbours neighbours = data.neighbours;
        outgoing.addTies(neighbours.first(slot), neighbours.firstIncoming(slot), score);
        incoming.addTies(neighbours.firstIncoming(slot), neighbours.first(slot + 1), score);
        outgoing.subtractExpected(slot, score);
        if (data.network.directed()) {
            incoming.subtractExpected(slot, score);
        }
    }

    private void move(int slot, int label) {
        if (label != labels[slot]) {
            outgoing.move(slot, label);
            if (data.network.directed()) {
                incoming.move(slot, label);
            }
            labels[slot] = label;
        }
    }

    /** The ties that a slot sends, or those that it receives. Rates are indexed [partner's label][own label]. */
    private final class Half {
        private final double[][] rates;
        private final double[][] logRates;
        private final double[] degree;
        private final double[] partnerDegree;
        private final double[][] pressure;

        Half(double[][] rates, double[] degree, double[] partnerDegree, double[][] partnerTotals) {
            this.rates = rates;
            this.degree = degree;
            this.partnerDegree = partnerDegree;
            logRates = new double[count][count];
            pressure = new double[partnerTotals.length][count];
            for (int partner = 0; partner < count; partner++) {
                for (int label = 0; label < count; label++) {
                    double rate = rates[partner][label];
                    boolean needed = roles || label == partner;
                    logRates[partner][label] = needed ? data.worth * Math.log(roles ? rate : rate / rates[0][1]) : 0;
                }
                for (int snapshot = 0; snapshot < pressure.length; snapshot++) {
                    Vectors.add(pressure[snapshot], rates[partner], partnerTotals[snapshot][partner]);
                }
            }
        }

        void addTies(int first, int end, double[] score) {
            for (int entry = first; entry < end; entry++) {
                int partner = labels[data.neighbours.other(entry)];
                if (roles) {
                    Vectors.add(score, logRates[partner], data.contacts[entry]);
                } else {
                    score[partner] += logRates[partner][partner] * data.contacts[entry];
                }
            }
        }

        void subtractExpected(int slot, double[] score) {
            int snapshot = data.slots.snapshot(slot);
            double scale = data.worth * degree[slot] / Math.max(1, data.volume[snapshot]);
            Vectors.add(score, pressure[snapshot], -scale);
            Vectors.add(score, rates[labels[slot]], scale * partnerDegree[slot]);
        }

        void move(int slot, int label) {
            Vectors.add(pressure[data.slots.snapshot(slot)], rates[labels[slot]], -partnerDegree[slot]);
            Vectors.add(pressure[data.slots.snapshot(slot)], rates[label], partnerDegree[slot]);
        }
    }
}
