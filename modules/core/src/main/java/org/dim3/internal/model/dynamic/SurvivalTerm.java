package org.dim3.internal.model.dynamic;

import java.util.stream.IntStream;
import org.dim3.internal.model.network.Neighbours;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Pairs;
import org.dim3.internal.model.network.Slots;

/**
 * Which ties end. Where ties last by habit, those that end are evidence too: a tie ends at one rate if its two nodes are
 * now in one community, and at a higher one if they are not. Both rates belong to the snapshot.
 */
final class SurvivalTerm implements Term {
    /** The prior of a snapshot's rates is worth so many ties, at the snapshot's overall rate. */
    private static final double PRIOR_TIES = 2;

    private static final int INSIDE = 0;
    private static final int BETWEEN = 1;

    private final Neighbours neighbours;
    private final Slots slots;
    /** By entry: 0 if one of the tie's nodes is absent from the next snapshot, and else 1 if it lasts and 2 if it ends. */
    private final byte[] fates;

    private final double worth;
    private Paths paths;
    /** Indexed [snapshot][inside or between][fate]. */
    private double[][][] counts = new double[0][][];
    /** Indexed [snapshot][fate]: how much likelier the fate is inside. */
    private final double[][] logRatios;

    private final double[][] hazards;

    /** The worth is the share of repeated ties that habit kept. The term for the ties has counted the others. */
    SurvivalTerm(Neighbours neighbours, byte[] fates, double worth, Paths paths) {
        this.neighbours = neighbours;
        this.fates = fates;
        this.worth = worth;
        this.paths = paths;
        slots = paths.slots;
        logRatios = new double[paths.cells.snapshots()][3];
        hazards = new double[logRatios.length][2];
        reset(paths);
    }

    static byte[] fates(Network network, Neighbours neighbours) {
        Slots slots = network.slots();
        Pairs ties = network.ties();
        byte[] fates = new byte[neighbours.size()];
        for (int tie = 0; tie < ties.size(); tie++) {
            int source = ties.source(tie);
            int target = ties.target(tie);
            if (slots.staysOn(source) && slots.staysOn(target) && !network.isHidden(source + 1, target + 1)) {
                int entry = neighbours.entry(tie, ties);
                fates[entry] = (byte) (network.hasTie(source + 1, target + 1) ? 1 : 2);
                fates[neighbours.incoming(entry)] = fates[entry];
            }
        }
        return fates;
    }

    /** The entries from here up to {@code neighbours.first(slot)} are the node's ties in the snapshot before. */
    private int firstBefore(int slot) {
        return neighbours.first(slot > 0 && slots.staysOn(slot - 1) ? slot - 1 : slot);
    }

    private int partnerLabel(int entry) {
        return paths.labels[neighbours.other(entry) + 1];
    }

    @Override
    public void reset(Paths next) {
        paths = next;
        counts = new double[logRatios.length][2][3];
        for (int slot = 0; slot < next.labels.length; slot++) {
            shift(slot, next.labels[slot], worth / 2);
        }
    }

    private void shift(int slot, int label, double change) {
        double[][] now = counts[slots.snapshot(slot)];
        for (int entry = firstBefore(slot); entry < neighbours.first(slot); entry++) {
            if (fates[entry] > 0) {
                now[label != Cells.UNALIGNED && partnerLabel(entry) == label ? INSIDE : BETWEEN][fates[entry]] +=
                        change;
            }
        }
    }

    @Override
    public void nominate(int slot, Choices choices) {
        for (int entry = firstBefore(slot); entry < neighbours.first(slot); entry++) {
            choices.add(fates[entry] > 0 ? partnerLabel(entry) : Cells.UNALIGNED);
        }
    }

    @Override
    public void weigh(int slot, Choices choices, double[] logWeights) {
        double[] ratios = logRatios[slots.snapshot(slot)];
        for (int entry = firstBefore(slot); entry < neighbours.first(slot); entry++) {
            if (fates[entry] > 0 && partnerLabel(entry) != Cells.UNALIGNED) {
                logWeights[choices.places[partnerLabel(entry)]] += worth * ratios[fates[entry]];
            }
        }
    }

    @Override
    public void move(int slot, int label) {
        shift(slot, paths.labels[slot], -worth);
        shift(slot, label, worth);
    }

    @Override
    public void fit() {
        for (int snapshot = 0; snapshot < counts.length; snapshot++) {
            double overall = overall(counts[snapshot]);
            double inside = hazard(counts[snapshot][INSIDE], overall);
            double between = hazard(counts[snapshot][BETWEEN], overall);
            hazards[snapshot] = inside < between ? new double[] {inside, between} : new double[] {overall, overall};
            logRatios[snapshot][1] = Math.log((1 - hazards[snapshot][INSIDE]) / (1 - hazards[snapshot][BETWEEN]));
            logRatios[snapshot][2] = Math.log(hazards[snapshot][INSIDE] / hazards[snapshot][BETWEEN]);
        }
    }

    private static double overall(double[][] now) {
        double ended = now[INSIDE][2] + now[BETWEEN][2];
        return (ended + 0.5) / (ended + now[INSIDE][1] + now[BETWEEN][1] + 1);
    }

    private static double hazard(double[] byFate, double overall) {
        return (byFate[2] + PRIOR_TIES * overall) / (byFate[1] + byFate[2] + PRIOR_TIES);
    }

    @Override
    public double logLikelihood() {
        double sum = 0;
        for (int snapshot = 0; snapshot < counts.length; snapshot++) {
            double overall = overall(counts[snapshot]);
            for (int side = INSIDE; side <= BETWEEN; side++) {
                sum += logRatio(counts[snapshot][side], hazards[snapshot][side], overall);
            }
        }
        return sum;
    }

    private static double logRatio(double[] byFate, double hazard, double overall) {
        return byFate[1] * Math.log((1 - hazard) / (1 - overall)) + byFate[2] * Math.log(hazard / overall);
    }

    @Override
    public double logOccamFactor() {
        return IntStream.range(0, counts.length)
                .filter(snapshot -> logRatios[snapshot][2] < 0)
                .mapToDouble(snapshot ->
                        -0.5 * Math.log1p(Math.min(counts[snapshot][INSIDE][2], counts[snapshot][BETWEEN][2]) + 1))
                .sum();
    }

    @Override
    public void addGains(Join join, double[] gains) {
        int[] labels = paths.labels;
        for (int slot = 0; slot < labels.length; slot++) {
            int parent = join.parents[labels[slot]];
            int snapshot = slots.snapshot(slot);
            for (int entry = firstBefore(slot); entry < neighbours.first(slot); entry++) {
                if (fates[entry] > 0
                        && partnerLabel(entry) != labels[slot]
                        && join.parents[partnerLabel(entry)] == parent) {
                    gains[join.cells.of(parent, snapshot)] += worth / 2 * logRatios[snapshot][fates[entry]];
                }
            }
        }
    }

    @Override
    public double cohesion(int cell) {
        return 0;
    }
}
