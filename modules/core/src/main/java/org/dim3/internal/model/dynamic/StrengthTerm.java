package org.dim3.internal.model.dynamic;

import java.util.Arrays;
import org.dim3.internal.model.network.Neighbours;
import org.dim3.internal.model.numerics.Variates;

/**
 * How heavy the ties are. A tie's strength is normal around its snapshot's baseline, plus the community's lift if both
 * ends are in one.
 */
final class StrengthTerm implements Term {
    /** Strengths are rounded and clipped, so a smaller variance would be an artefact. */
    private static final double LEAST_VARIANCE = 0.05;

    private final Neighbours neighbours;
    /** By entry. */
    private final float[] strengths;

    private final float[] worths;
    private final CellRates lift;
    /** By snapshot, over all ties: their worth, and their strengths times it. */
    private final double[] allWorth;

    private final double[] allStrength;
    private final double[] baselines;
    private final double squares;
    private final double totalWorth;
    private final double varianceAlone;
    private double variance;
    private Paths paths;
    private Cells cells;
    /** The same sums over the ties inside each cell. */
    private double[] worth = new double[0];

    private double[] strength = worth;
    private boolean fresh;

    StrengthTerm(Neighbours neighbours, float[] strengths, float[] worths, Paths paths) {
        this.neighbours = neighbours;
        this.strengths = strengths;
        this.worths = worths;
        this.paths = paths;
        cells = paths.cells;
        lift = new CellRates(cells);
        allWorth = new double[cells.snapshots()];
        allStrength = new double[allWorth.length];
        baselines = new double[allWorth.length];
        double sum = 0;
        for (int slot = 0; slot < paths.labels.length; slot++) {
            for (int entry = neighbours.first(slot); entry < neighbours.firstIncoming(slot); entry++) {
                allWorth[paths.slots.snapshot(slot)] += worths[entry];
                allStrength[paths.slots.snapshot(slot)] += worths[entry] * strengths[entry];
                sum += worths[entry] * strengths[entry] * strengths[entry];
            }
        }
        squares = sum;
        totalWorth = Arrays.stream(allWorth).sum();
        Arrays.setAll(baselines, snapshot -> allStrength[snapshot] / (allWorth[snapshot] + 1));
        varianceAlone = Math.max(LEAST_VARIANCE, residual() / totalWorth);
        variance = varianceAlone;
        reset(paths);
    }

    @Override
    public void reset(Paths next) {
        paths = next;
        cells = next.cells;
        worth = new double[cells.size()];
        strength = new double[worth.length];
        for (int slot = 0; slot < next.labels.length; slot++) {
            shift(slot, next.labels[slot], neighbours.firstIncoming(slot), 1);
        }
        lift.reset(cells);
        Arrays.fill(lift.values, 0, cells.firstOfCommunities(), 0);
        fresh = true;
    }

    @Override
    public void weigh(int slot, Choices choices, double[] logWeights) {
        double baseline = baselines[paths.slots.snapshot(slot)];
        double precision = 1 / variance;
        for (int entry = neighbours.first(slot); entry < neighbours.first(slot + 1); entry++) {
            int place = choices.places[paths.labels[neighbours.other(entry)]];
            double raised = lift.values[choices.cells[place]];
            logWeights[place] += worths[entry] * precision * raised * (strengths[entry] - baseline - raised / 2);
        }
    }

    @Override
    public void move(int slot, int label) {
        shift(slot, paths.labels[slot], neighbours.first(slot + 1), -1);
        shift(slot, label, neighbours.first(slot + 1), 1);
    }

    private void shift(int slot, int label, int end, int sign) {
        int cell = cells.of(label, paths.slots.snapshot(slot));
        for (int entry = neighbours.first(slot); entry < end; entry++) {
            if (paths.labels[neighbours.other(entry)] == label) {
                worth[cell] += sign * worths[entry];
                strength[cell] += sign * worths[entry] * strengths[entry];
            }
        }
        worth[cell] = Math.max(0, worth[cell]);
    }

    @Override
    public void fit() {
        for (int round = fresh ? 0 : 2; round < 4; round++) {
            fitBaselines();
            for (int cell = cells.firstOfCommunities(); cell < worth.length; cell++) {
                double precision = worth[cell] / variance;
                double linear = lift.decay(cell) - excess(cell) / variance;
                double mode = CellRates.root(lift.shape(cell), linear, precision + Double.MIN_NORMAL);
                lift.setMode(cell, mode, mode * mode * precision);
            }
            variance = Math.max(LEAST_VARIANCE, residual() / totalWorth);
            if (round < 3) {
                lift.learn();
            }
        }
        fresh = false;
    }

    /** After a reset the lifts are unknown, so only the ties between communities count. */
    private void fitBaselines() {
        double[] sums = allStrength.clone();
        for (int cell = cells.firstOfCommunities(); cell < worth.length; cell++) {
            sums[cells.snapshot(cell)] -= lift.values[cell] * worth[cell];
        }
        Arrays.setAll(baselines, snapshot -> sums[snapshot] / (allWorth[snapshot] + 1));
    }

    private double excess(int cell) {
        return strength[cell] - baselines[cells.snapshot(cell)] * worth[cell];
    }

    private double logLikelihood(int cell, double raised) {
        return raised * (excess(cell) - raised * worth[cell] / 2) / variance;
    }

    private double residual() {
        double sum = squares;
        for (int snapshot = 0; snapshot < baselines.length; snapshot++) {
            sum -= baselines[snapshot] * (2 * allStrength[snapshot] - baselines[snapshot] * allWorth[snapshot]);
        }
        for (int cell = cells.firstOfCommunities(); cell < worth.length; cell++) {
            sum -= 2 * variance * cohesion(cell);
        }
        return sum;
    }

    @Override
    public void draw(Variates random) {
        for (int index = cells.firstOfCommunities(); index < worth.length; index++) {
            int cell = index;
            lift.draw(cell, tried -> logLikelihood(cell, tried), random);
        }
    }

    @Override
    public double logLikelihood() {
        return 0.5 * (totalWorth * (1 + Math.log(varianceAlone / variance)) - residual() / variance);
    }

    @Override
    public double logOccamFactor() {
        double sum = 0;
        for (int cell = cells.firstOfCommunities(); cell < worth.length; cell++) {
            sum += lift.logOccamFactor(cell);
        }
        return sum;
    }

    @Override
    public void addGains(Join join, double[] gains) {
        double[] joinedWorth = new double[gains.length];
        double[] joinedExcess = new double[gains.length];
        int[] labels = paths.labels;
        for (int slot = 0; slot < labels.length; slot++) {
            int parent = join.parents[labels[slot]];
            int snapshot = paths.slots.snapshot(slot);
            int cell = join.cells.of(parent, snapshot);
            for (int entry = neighbours.first(slot); entry < neighbours.firstIncoming(slot); entry++) {
                if (join.parents[labels[neighbours.other(entry)]] == parent) {
                    joinedWorth[cell] += worths[entry];
                    joinedExcess[cell] += worths[entry] * (strengths[entry] - baselines[snapshot]);
                }
            }
        }
        double[] apart = join.sum(cell -> cohesion(cell) - lift.price(lift.information(cell)));
        for (int cell = join.cells.firstOfCommunities(); cell < gains.length; cell++) {
            double information =
                    joinedExcess[cell] > 0 ? joinedExcess[cell] * joinedExcess[cell] / joinedWorth[cell] / variance : 0;
            gains[cell] += information / 2 - lift.price(information) - apart[cell];
        }
    }

    @Override
    public double cohesion(int cell) {
        return logLikelihood(cell, lift.values[cell]);
    }
}
