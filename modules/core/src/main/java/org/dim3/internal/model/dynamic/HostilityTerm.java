package org.dim3.internal.model.dynamic;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Who is hostile to whom. A pair's hostile ties are Poisson, at the product of their activities times one of the
 * snapshot's two rates: one between communities, and a lower one inside them.
 */
final class HostilityTerm implements Term {
    /** The prior of a snapshot's rate is worth so many ties, at the rate of all snapshots together. */
    private static final double PRIOR_TIES = 5;

    private static final int INSIDE = 0;
    private static final int BETWEEN = 1;

    private final TieData data;
    private Paths paths;
    private TieCounts counts;

    /** Indexed [inside or between][snapshot]. */
    private final double[][] rates;

    HostilityTerm(TieData data, Paths paths) {
        this.data = data;
        this.paths = paths;
        counts = new TieCounts(data, paths);
        rates = new double[2][paths.cells.snapshots()];
    }

    @Override
    public void reset(Paths next) {
        paths = next;
        counts = new TieCounts(data, next);
    }

    @Override
    public void nominate(int slot, Choices choices) {
        choices.addPartners(slot, data.neighbours, paths.labels);
    }

    @Override
    public void weigh(int slot, Choices choices, double[] logWeights) {
        if (data.degrees[slot] == 0) {
            return;
        }
        choices.tally(choices.sent, data, paths.labels, data.neighbours.first(slot), data.neighbours.first(slot + 1));
        int snapshot = paths.slots.snapshot(slot);
        int own = paths.cell(slot);
        double logRatio = Math.log(rates[INSIDE][snapshot] / rates[BETWEEN][snapshot]);
        double spared = rates[BETWEEN][snapshot] - rates[INSIDE][snapshot];
        for (int place = 0; place < choices.size; place++) {
            int cell = choices.cells[place];
            if (cell >= paths.cells.firstOfCommunities()) {
                double fellows =
                        data.sending[slot] * counts.receiving[cell] + data.receiving[slot] * counts.sending[cell];
                logWeights[place] += choices.sent[place] * logRatio
                        + spared * (fellows - (cell == own ? 2 * counts.activities.loop(slot) : 0));
            }
        }
    }

    @Override
    public void move(int slot, int label) {
        counts.shift(slot, paths.cell(slot), -1);
        counts.shift(slot, paths.cells.of(label, paths.slots.snapshot(slot)), 1);
    }

    @Override
    public void fit() {
        Tally tally = new Tally();
        double[] pooled = new double[2];
        Arrays.setAll(pooled, side -> (StatUtils.sum(tally.ties[side]) + 1) / (StatUtils.sum(tally.pairs[side]) + 1));
        for (int snapshot = 0; snapshot < rates[INSIDE].length; snapshot++) {
            for (int side = INSIDE; side <= BETWEEN; side++) {
                rates[side][snapshot] = (tally.ties[side][snapshot] + PRIOR_TIES)
                        / (tally.pairs[side][snapshot] + PRIOR_TIES / pooled[side]);
            }
            if (rates[INSIDE][snapshot] >= rates[BETWEEN][snapshot]) {
                rates[INSIDE][snapshot] = tally.overall(snapshot);
                rates[BETWEEN][snapshot] = tally.overall(snapshot);
            }
        }
    }

    @Override
    public double logLikelihood() {
        Tally tally = new Tally();
        double sum = 0;
        for (int snapshot = 0; snapshot < rates[INSIDE].length; snapshot++) {
            double overall = tally.overall(snapshot);
            for (int side = INSIDE; side <= BETWEEN; side++) {
                sum += tally.ties[side][snapshot] * Math.log(rates[side][snapshot] / overall)
                        - tally.pairs[side][snapshot] * (rates[side][snapshot] - overall);
            }
        }
        return sum;
    }

    @Override
    public double logOccamFactor() {
        double[] inside = new Tally().ties[INSIDE];
        return IntStream.range(0, inside.length)
                .filter(snapshot -> rates[INSIDE][snapshot] < rates[BETWEEN][snapshot])
                .mapToDouble(snapshot -> -0.5 * Math.log1p((inside[snapshot] + 1) / PRIOR_TIES))
                .sum();
    }

    @Override
    public void addGains(Join join, double[] gains) {
        double[] joinedInside = counts.inside(join);
        double[] sends = join.sum(cell -> counts.sending[cell]);
        double[] receives = join.sum(cell -> counts.receiving[cell]);
        double[] loops = join.sum(cell -> counts.loops[cell]);
        double[] apart = join.sum(this::cohesion);
        for (int cell = join.cells.firstOfCommunities(); cell < gains.length; cell++) {
            gains[cell] +=
                    peace(join.cells.snapshot(cell), joinedInside[cell], sends[cell] * receives[cell] - loops[cell])
                            - apart[cell];
        }
    }

    @Override
    public double cohesion(int cell) {
        return peace(paths.cells.snapshot(cell), counts.inside[cell], counts.pairs(cell));
    }

    /** How much better the rate inside explains these ties than the rate between. */
    private double peace(int snapshot, double ties, double pairs) {
        return ties * Math.log(rates[INSIDE][snapshot] / rates[BETWEEN][snapshot])
                + pairs * (rates[BETWEEN][snapshot] - rates[INSIDE][snapshot]);
    }

    /** The ties, and those expected at a rate of 1. Both are indexed as the rates are. */
    private final class Tally {
        final double[][] ties = new double[2][paths.cells.snapshots()];
        final double[][] pairs = new double[2][paths.cells.snapshots()];

        Tally() {
            Cells cells = paths.cells;
            double[] receiving = new double[cells.snapshots()];
            for (int cell = 0; cell < cells.size(); cell++) {
                receiving[cells.snapshot(cell)] += counts.receiving[cell];
            }
            for (int cell = 0; cell < cells.size(); cell++) {
                int snapshot = cells.snapshot(cell);
                int side = cell < cells.firstOfCommunities() ? BETWEEN : INSIDE;
                ties[side][snapshot] += counts.inside[cell];
                pairs[side][snapshot] += counts.pairs(cell);
                ties[BETWEEN][snapshot] += counts.outside(cell) / 2;
                pairs[BETWEEN][snapshot] += counts.sending[cell] * (receiving[snapshot] - counts.receiving[cell]);
            }
        }

        double overall(int snapshot) {
            return (ties[INSIDE][snapshot] + ties[BETWEEN][snapshot] + 1e-6)
                    / (pairs[INSIDE][snapshot] + pairs[BETWEEN][snapshot] + 1e-6);
        }
    }
}
