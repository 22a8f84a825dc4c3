package org.dim3.internal.model.dynamic;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.dim3.core.Settings;
import org.dim3.internal.model.network.Slots;

/**
 * The prior of the paths. A node keeps its label or draws afresh, and must draw if it is new or its community has
 * ended. Each cell's chance of losing a member is beta around its snapshot's switch rate. A snapshot's fresh draws come
 * from a Dirichlet distribution over the labels alive. Both are integrated out.
 */
final class PathPrior {
    /** Most cells have fewer, so those terms come from a table. */
    private static final int FEW_ARRIVALS = 8;

    private Paths paths;
    private Cells cells;
    /** By cell: the nodes that could have stayed in it, those of them that drew afresh, and the draws that gave it. */
    private int[] members = new int[0];

    private int[] leavers = members;
    private int[] arrivals = members;
    private final int[] draws;

    private final double[] switchRates;
    private double commonRate = 0.1;
    private double snapshotConcentration = 1;
    private double cellConcentration = 1;
    /** The Dirichlet's weight on each community, on average. */
    private double concentration = 1;
    /** The same on the unaligned, relative to a community. */
    private double unalignedWeight = 1;

    private final OptionalDouble givenStickiness;
    private final OptionalDouble givenGamma;

    PathPrior(Paths paths, Settings settings) {
        givenStickiness = Model.given(settings.stickiness(), true);
        givenGamma = Model.given(settings.gamma(), false);
        this.paths = paths;
        cells = paths.cells;
        draws = new int[cells.snapshots()];
        switchRates = new double[draws.length];
        Arrays.fill(switchRates, commonRate);
    }

    void reset(Paths next) {
        paths = next;
        cells = next.cells;
        members = new int[cells.size()];
        leavers = new int[cells.size()];
        arrivals = new int[cells.size()];
        Arrays.fill(draws, 0);
        for (int slot = 0; slot < next.labels.length; slot++) {
            count(slot, 1);
        }
    }

    /** Counts the step into a slot, or takes it out with a change of -1. */
    void count(int slot, int change) {
        Slots slots = paths.slots;
        int snapshot = slots.snapshot(slot);
        int redrawn = paths.redrawn[slot] ? change : 0;
        if (slots.hasPrevious(slot) && cells.isAlive(paths.labels[slot - 1], snapshot)) {
            int cell = cells.of(paths.labels[slot - 1], snapshot);
            members[cell] += change;
            leavers[cell] += redrawn;
        }
        arrivals[cells.of(paths.labels[slot], snapshot)] += redrawn;
        draws[snapshot] += redrawn;
    }

    /** The chance that one more member of the cell's label does not draw afresh. */
    double stay(int cell, int snapshot) {
        return 1 - (leavers[cell] + cellConcentration * switchRates[snapshot]) / (members[cell] + cellConcentration);
    }

    /** Over {@link #totalPull}, the chance that one more fresh draw gives the cell. */
    double pull(int cell) {
        return arrivals[cell] + (cell < draws.length ? concentration * unalignedWeight : concentration);
    }

    double totalPull(int snapshot) {
        return draws[snapshot] + concentration * (cells.communitiesIn(snapshot) + unalignedWeight);
    }

    /** Proposed labels rarely switch, so an estimate from them would forbid the switches that they lack. */
    void loosen(double rate) {
        Arrays.setAll(switchRates, snapshot -> Math.max(rate, switchRates[snapshot]));
        cellConcentration = 1024;
        unalignedWeight = Math.max(unalignedWeight, rate);
    }

    void learn() {
        if (givenStickiness.isPresent()) {
            commonRate = Math.min(1 - 1e-9, Math.max(1e-9, 1 - givenStickiness.getAsDouble()));
            Arrays.fill(switchRates, commonRate);
            cellConcentration = 1e6;
        } else {
            learnSwitching();
        }
        learnArriving();
    }

    private void learnSwitching() {
        double[] pooledLeavers = new double[draws.length];
        double[] pooledMembers = new double[draws.length];
        for (int cell = 0; cell < members.length; cell++) {
            double weight = (1 + cellConcentration) / (members[cell] + cellConcentration);
            pooledLeavers[cells.snapshot(cell)] += weight * leavers[cell];
            pooledMembers[cells.snapshot(cell)] += weight * members[cell];
        }
        double left = 0.25;
        double all = 0.5;
        for (int snapshot = 0; snapshot < draws.length; snapshot++) {
            double weight = (1 + snapshotConcentration) / (pooledMembers[snapshot] + snapshotConcentration);
            left += weight * pooledLeavers[snapshot];
            all += weight * pooledMembers[snapshot];
        }
        commonRate = left / all;
        snapshotConcentration = Concentration.estimate(snapshotConcentration, tried -> {
            double sum = 0;
            for (int snapshot = 0; snapshot < draws.length; snapshot++) {
                sum += logBetaBinomial(pooledLeavers[snapshot], pooledMembers[snapshot], tried, commonRate);
            }
            return sum;
        });
        Arrays.setAll(
                switchRates,
                at -> (pooledLeavers[at] + snapshotConcentration * commonRate)
                        / (pooledMembers[at] + snapshotConcentration));
        cellConcentration = Concentration.estimate(
                cellConcentration,
                tried -> Concentration.sumOverSample(0, members.length, cell -> logLeaving(cell, tried)));
    }

    private void learnArriving() {
        double unaligned = Arrays.stream(arrivals, 0, draws.length).sum() + 0.5;
        double perCommunity = 0.5;
        for (int snapshot = 0; snapshot < draws.length; snapshot++) {
            perCommunity += (draws[snapshot] - arrivals[snapshot]) / Math.max(1.0, cells.communitiesIn(snapshot));
        }
        unalignedWeight = unaligned / perCommunity;
        concentration = givenGamma.isPresent()
                ? Math.max(1e-6, givenGamma.getAsDouble()) / Math.max(1, cells.widest())
                : Concentration.estimate(concentration, this::logArriving);
    }

    /** Includes the lifetimes, which are uniform, and every way to number the communities. */
    double logProbability() {
        return IntStream.range(0, members.length)
                        .mapToDouble(cell -> logLeaving(cell, cellConcentration))
                        .sum()
                + logArriving(concentration)
                + Concentration.logGamma(cells.communities() + 1.0)
                - cells.communities() * logLifetimes();
    }

    double logLifetimes() {
        return Math.log(draws.length * (draws.length + 1.0) / 2);
    }

    private double logLeaving(int cell, double tried) {
        return logBetaBinomial(leavers[cell], members[cell], tried, switchRates[cells.snapshot(cell)]);
    }

    private double logArriving(double tried) {
        double[] ofFew = new double[FEW_ARRIVALS];
        for (int count = 1; count < ofFew.length; count++) {
            ofFew[count] = ofFew[count - 1] + Math.log(tried + count - 1);
        }
        double sum = 0;
        for (int cell = 0; cell < arrivals.length; cell++) {
            sum += cell >= draws.length && arrivals[cell] < ofFew.length
                    ? ofFew[arrivals[cell]]
                    : Concentration.logRising(cell < draws.length ? tried * unalignedWeight : tried, arrivals[cell]);
        }

        for (int snapshot = 0; snapshot < draws.length; snapshot++) {
            sum -= Concentration.logRising(tried * (cells.communitiesIn(snapshot) + unalignedWeight), draws[snapshot]);
        }
        return sum;
    }

    private static double logBetaBinomial(double hits, double trials, double concentration, double mean) {
        return Concentration.logRising(concentration * mean, hits)
                + Concentration.logRising(concentration * (1 - mean), trials - hits)
                - Concentration.logRising(concentration, trials);
    }

    /** Adds what each joined cell saves: its fresh draws no longer pick a part, and moves between its parts vanish. */
    void addGains(Join join, double[] gains) {
        double[] arrived = join.sum(cell -> arrivals[cell]);
        double[] parts = join.sum(cell -> 1);
        double[] spread = join.sum(cell -> Concentration.logRising(1, arrivals[cell]));
        for (int cell = join.cells.firstOfCommunities(); cell < gains.length; cell++) {
            gains[cell] += Concentration.logRising(Math.max(1, parts[cell]), arrived[cell]) - spread[cell];
        }
        int[] labels = paths.labels;
        for (int slot = 1; slot < labels.length; slot++) {
            int snapshot = paths.slots.snapshot(slot);
            if (labels[slot] != labels[slot - 1]
                    && join.parents[labels[slot]] == join.parents[labels[slot - 1]]
                    && paths.slots.hasPrevious(slot)
                    && cells.isAlive(labels[slot - 1], snapshot)) {
                double stay = stay(cells.of(labels[slot - 1], snapshot), snapshot);
                int joined = join.of(paths.cell(slot));
                double chance = (1 - stay) * (arrived[joined] + concentration) / totalPull(snapshot);
                gains[joined] += Math.log1p(stay / chance);
            }
        }
    }

    double switchRate() {
        return commonRate;
    }

    double gamma() {
        return concentration * Math.max(1, cells.widest());
    }
}
