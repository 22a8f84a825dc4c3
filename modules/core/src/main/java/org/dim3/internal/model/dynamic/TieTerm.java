package org.dim3.internal.model.dynamic;

import java.util.Arrays;
import java.util.List;
import org.dim3.internal.model.network.Neighbours;
import org.dim3.internal.model.numerics.Variates;

/**
 * Who ties to whom. A pair's ties are Poisson, at the product of their activities times a rate. The rate is the product
 * of their two cells' openness, plus the community's affinity if they share one. Two communities that are much closer
 * than that have a rate of their own, which is how groups nest and how roles tie.
 */
final class TieTerm implements Term {
    private static final int FIRST_ROUNDS = 5;

    private final TieData data;
    private final Neighbours neighbours;
    private final ClosePairs.Limit limit;
    private final CellRates openness;
    private final CellRates affinity;
    private Paths paths;
    private Cells cells;
    private TieCounts counts;
    private ClosePairs close;

    private double[] logOpenness = new double[0];
    /** The log of the rate inside over what openness alone would give. */
    private double[] logContrast = logOpenness;
    /** By snapshot, the activities times their openness. */
    private final double[] openSending;

    private final double[] openReceiving;
    private boolean fresh;

    TieTerm(TieData data, Paths paths, ClosePairs.Limit limit) {
        this.data = data;
        this.limit = limit;
        this.paths = paths;
        neighbours = data.neighbours;
        cells = paths.cells;
        openness = new CellRates(cells);
        affinity = new CellRates(cells);
        openSending = new double[cells.snapshots()];
        openReceiving = new double[cells.snapshots()];
        counts = new TieCounts(data, paths);
        close = new ClosePairs(counts, List.of());
        prepare();
    }

    @Override
    public void reset(Paths next) {
        paths = next;
        cells = next.cells;
        counts = new TieCounts(data, next);
        close = new ClosePairs(counts, List.of());
        prepare();
    }

    /** Starts where every cell's ties to others are about as many as expected. */
    private void prepare() {
        logOpenness = new double[cells.size()];
        logContrast = new double[cells.size()];
        openness.reset(cells);
        affinity.reset(cells);
        Arrays.fill(affinity.values, 0, cells.firstOfCommunities(), 0);
        double[] between = new double[cells.snapshots()];
        double[] all = new double[cells.snapshots()];
        for (int cell = 0; cell < cells.size(); cell++) {
            between[cells.snapshot(cell)] += counts.outside(cell);
            all[cells.snapshot(cell)] += counts.volume[cell];
        }
        Arrays.fill(openSending, 0);
        Arrays.fill(openReceiving, 0);
        for (int cell = 0; cell < cells.size(); cell++) {
            double typical = (between[cells.snapshot(cell)] + 1) / (all[cells.snapshot(cell)] + 1);
            openness.values[cell] = (counts.outside(cell) + typical) / (counts.volume[cell] + 1) / Math.sqrt(typical);
            spread(cell, openness.values[cell]);
        }
        fresh = true;
    }

    @Override
    public void nominate(int slot, Choices choices) {
        choices.addPartners(slot, neighbours, paths.labels);
        for (int label = 1; limit == ClosePairs.Limit.NONE && label <= cells.communities(); label++) {
            choices.add(label);
        }
    }

    @Override
    public void weigh(int slot, Choices choices, double[] logWeights) {
        choices.tally(choices.sent, data, paths.labels, neighbours.first(slot), neighbours.firstIncoming(slot));
        choices.tally(choices.received, data, paths.labels, neighbours.firstIncoming(slot), neighbours.first(slot + 1));
        int snapshot = paths.slots.snapshot(slot);
        int own = paths.cell(slot);
        double[] open = openness.values;
        double[] affinities = affinity.values;
        double sends = counts.activities.sending[slot];
        double receives = counts.activities.receiving[slot];
        double self = sends * receives;
        double others = sends * openReceiving[snapshot] + receives * openSending[snapshot] - 2 * self * open[own];

        double degree = data.degrees[slot];
        for (int place = 0; place < choices.size; place++) {
            int cell = choices.cells[place];
            if (cell >= 0) {
                double fellows = sends * counts.receiving[cell] + receives * counts.sending[cell];
                logWeights[place] += degree * logOpenness[cell]
                        + (choices.sent[place] + choices.received[place]) * logContrast[cell]
                        - open[cell] * others
                        - affinities[cell] * (fellows - (cell == own ? 2 * self : 0));
            }
        }
        close.weigh(slot, own, choices, logWeights);
    }

    @Override
    public void move(int slot, int label) {
        shift(slot, paths.cell(slot), -1);
        shift(slot, cells.of(label, paths.slots.snapshot(slot)), 1);
    }

    private void shift(int slot, int cell, int sign) {
        counts.shift(slot, cell, sign);
        close.shift(slot, cell, sign);
        openSending[cells.snapshot(cell)] += sign * counts.activities.sending[slot] * openness.values[cell];
        openReceiving[cells.snapshot(cell)] += sign * counts.activities.receiving[slot] * openness.values[cell];
    }

    @Override
    public void fit() {
        List<CellPair> tied = fresh ? CellPair.tied(data, paths) : List.of();
        for (int round = fresh ? FIRST_ROUNDS : 2; round > 0; round--) {
            for (int cell = 0; cell < cells.size(); cell++) {
                fit(cell);
            }
            if (fresh && round > 2) {
                close = ClosePairs.choose(counts, tied, openness.values, limit);
            }
            if (round > 1) {
                fitActivities();
                openness.learn();
                affinity.learn();
            }
        }
        fresh = false;
        close.fit();
        takeLogarithms();
    }

    private void fit(int cell) {
        double open = openness.values[cell];
        double inside = counts.inside[cell];
        double background = 1;
        if (cell >= cells.firstOfCommunities()) {
            double shape = affinity.shape(cell);
            double decay = affinity.decay(cell) + counts.pairs(cell);
            double mode = CellRates.root(shape * open * open, decay * open * open - shape - inside, decay);
            background = open * open / (open * open + mode);
            affinity.setMode(cell, mode, inside * (1 - background) * (1 - background));
        }
        double distant = distant(cell);
        double mode = CellRates.root(
                openness.shape(cell) + distant + 2 * inside * background,
                openness.decay(cell) + reach(cell),
                2 * counts.pairs(cell));
        openness.setMode(cell, mode, distant + 4 * inside * background * background);
        spread(cell, mode - open);
    }

    private void fitActivities() {
        double[] perSending = new double[cells.size()];
        double[] perReceiving = new double[cells.size()];
        double[] rates = new double[cells.size()];
        for (int cell = 0; cell < rates.length; cell++) {
            double open = openness.values[cell];
            perSending[cell] =
                    open * openReceiving[cells.snapshot(cell)] + affinity.values[cell] * counts.receiving[cell];
            perReceiving[cell] =
                    open * openSending[cells.snapshot(cell)] + affinity.values[cell] * counts.sending[cell];
            rates[cell] = open * open + affinity.values[cell];
        }
        close.addExcess(openness.values, perSending, perReceiving);
        counts.fitActivities(perSending, perReceiving, rates);
        Arrays.fill(openSending, 0);
        Arrays.fill(openReceiving, 0);
        for (int cell = 0; cell < rates.length; cell++) {
            spread(cell, openness.values[cell]);
        }
    }

    private void spread(int cell, double addedOpenness) {
        openSending[cells.snapshot(cell)] += addedOpenness * counts.sending[cell];
        openReceiving[cells.snapshot(cell)] += addedOpenness * counts.receiving[cell];
    }

    /** The cell's ties with the cells that it has no own rate with. */
    private double distant(int cell) {
        return Math.max(0, counts.outside(cell) - close.ties(cell));
    }

    /** How many such ties it would expect at an openness of 1. */
    private double reach(int cell) {
        int snapshot = cells.snapshot(cell);
        double all = counts.sending[cell] * openReceiving[snapshot] + counts.receiving[cell] * openSending[snapshot];
        double own = 2 * openness.values[cell] * counts.sending[cell] * counts.receiving[cell];
        return Math.max(0, all - own - close.reach(cell, openness.values));
    }

    private double logLikelihood(int cell, double open, double added, double reach) {
        double rate = open * open + added;
        return counts.inside[cell] * Math.log(rate)
                - rate * counts.pairs(cell)
                + distant(cell) * Math.log(open)
                - open * reach;
    }

    @Override
    public void draw(Variates random) {
        for (int index = 0; index < cells.size(); index++) {
            int cell = index;
            double open = openness.values[cell];
            double reach = reach(cell);
            if (cell >= cells.firstOfCommunities()) {
                affinity.draw(cell, tried -> logLikelihood(cell, open, tried, reach), random);
            }
            openness.draw(cell, tried -> logLikelihood(cell, tried, affinity.values[cell], reach), random);
            spread(cell, openness.values[cell] - open);
        }
        close.draw(random);
        takeLogarithms();
    }

    @Override
    public void quench(double contrast) {
        close = new ClosePairs(counts, List.of());
        for (int cell = 0; cell < cells.size(); cell++) {
            double count = Math.max(1, cells.communitiesIn(cells.snapshot(cell)));
            double between = count / (count + contrast - 1);
            spread(cell, Math.sqrt(between) - openness.values[cell]);
            openness.values[cell] = Math.sqrt(between);
            affinity.values[cell] = cell < cells.firstOfCommunities() ? 0 : between * (contrast - 1);
        }
        takeLogarithms();
    }

    private void takeLogarithms() {
        for (int cell = 0; cell < cells.size(); cell++) {
            double open = openness.values[cell];
            logOpenness[cell] = Math.log(open);
            logContrast[cell] = Math.log(1 + affinity.values[cell] / (open * open));
        }
        close.compareWith(openness.values);
    }

    @Override
    public double logLikelihood() {
        double sum = counts.activityLikelihood() - data.logLikelihoodAlone + close.logLikelihood();
        for (int cell = 0; cell < cells.size(); cell++) {
            // A tie between two cells is in the reach of both.
            sum += logLikelihood(cell, openness.values[cell], affinity.values[cell], reach(cell) / 2);
        }
        return sum;
    }

    /** The activities are fitted to the degrees, so a cell's openness follows from its affinity and costs nothing. */
    @Override
    public double logOccamFactor() {
        double sum = close.logOccamFactor();
        for (int cell = 0; cell < cells.size(); cell++) {
            sum += cell < cells.firstOfCommunities() ? 0 : affinity.logOccamFactor(cell);
        }
        return sum;
    }

    /** The second-order term of Thouless, Anderson and Palmer. Only a tie whose two ends both changed adds to it. */
    @Override
    public double coupling(int[] before) {
        int[] labels = paths.labels;
        double sum = 0;
        for (int slot = 0; slot < labels.length; slot++) {
            int end = labels[slot] == before[slot] ? 0 : neighbours.firstIncoming(slot);
            int snapshot = paths.slots.snapshot(slot);
            for (int entry = neighbours.first(slot); entry < end; entry++) {
                int other = neighbours.other(entry);
                if (labels[other] != before[other]) {
                    double swing = logRate(labels[slot], labels[other], snapshot)
                            - logRate(labels[slot], before[other], snapshot)
                            - logRate(before[slot], labels[other], snapshot)
                            + logRate(before[slot], before[other], snapshot);
                    // It levels off, as the information of a strong bond does.
                    double bond = 4 * Math.tanh(data.worths[entry] * swing / 4);
                    sum += bond * bond / 8;
                }
            }
        }
        return sum;
    }

    /** The mean of the Poisson count from one slot to another. The sums above are short cuts for this, pair by pair. */
    double mean(int source, int target) {
        return counts.activities.sending[source]
                * counts.activities.receiving[target]
                * (data.directed ? 1 : 2)
                * openness.values[paths.cell(source)]
                * openness.values[paths.cell(target)]
                * Math.exp(logRate(paths.labels[source], paths.labels[target], paths.slots.snapshot(source)));
    }

    /** Over the product of the two labels' openness. */
    private double logRate(int from, int to, int snapshot) {
        int cell = cells.of(from, snapshot);
        return from == to ? logContrast[cell] : close.logRatio(cell, cells.of(to, snapshot));
    }

    /** The parts are judged as a network of their own, with one rate between them, so the rest cannot sway it. */
    @Override
    public void addGains(Join join, double[] gains) {
        double[] joinedInside = counts.inside(join);
        double[] sends = join.sum(cell -> counts.sending[cell]);
        double[] receives = join.sum(cell -> counts.receiving[cell]);
        double[] loops = join.sum(cell -> counts.loops[cell]);
        double[] partsInside = join.sum(cell -> counts.inside[cell]);
        double[] partsPairs = join.sum(counts::pairs);
        double[] apart = join.sum(cell -> bestPoisson(counts.inside[cell], counts.pairs(cell)));
        for (int cell = join.cells.firstOfCommunities(); cell < gains.length; cell++) {
            double pairs = sends[cell] * receives[cell] - loops[cell];
            gains[cell] += bestPoisson(joinedInside[cell], pairs)
                    - apart[cell]
                    - bestPoisson(joinedInside[cell] - partsInside[cell], pairs - partsPairs[cell]);
        }
    }

    /** The log likelihood of a count at its best rate, less the price of that rate. */
    private double bestPoisson(double count, double exposure) {
        return count > 1e-3 && exposure > 0
                ? count * (Math.log(count / exposure) - 1) - affinity.price(count) - 0.5 * count / (count + 1)
                : 0;
    }

    @Override
    public double cohesion(int cell) {
        return counts.inside[cell] * logContrast[cell] - affinity.values[cell] * counts.pairs(cell);
    }

    @Override
    public boolean mingle(int one, int other) {
        return close.mingle(one, other);
    }
}
