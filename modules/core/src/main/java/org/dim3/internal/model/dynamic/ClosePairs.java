package org.dim3.internal.model.dynamic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dim3.internal.model.numerics.Variates;

/**
 * The pairs of cells that have a rate of their own. Such a rate is exponential, with the number of communities alive as
 * its mean, and the prior expects about one such pair for each community.
 */
final class ClosePairs {
    private static final CellPair[] NONE = new CellPair[0];

    /** By so many deviations, the ties inside a community may fall short of a close pair's rate. */
    private static final double SLACK = 2;
    /** Over their shared life, two communities are each so many times denser inside than with each other. */
    private static final double DISTINCT = 1.25;

    /** How high a pair's own rate may be. */
    enum Limit {
        /** Two communities may mingle for a while. A group that always mingles with others is their overlap. */
        DISTINCT_FOR_LIFE,
        /** One kind of tie may never tell apart two communities that another kind does. */
        ABOUT_INSIDE,
        /** Roles may tie more to others than among themselves. */
        NONE
    }

    private final TieCounts counts;
    private final Cells cells;
    private final List<CellPair> pairs;
    private final CellPair[][] byCell;

    ClosePairs(TieCounts counts, List<CellPair> pairs) {
        this.counts = counts;
        this.pairs = pairs;
        cells = counts.paths.cells;
        byCell = new CellPair[cells.size()][];
        Arrays.fill(byCell, NONE);
        for (CellPair pair : pairs) {
            for (int cell : new int[] {pair.from, pair.to}) {
                byCell[cell] = Arrays.copyOf(byCell[cell], byCell[cell].length + 1);
                byCell[cell][byCell[cell].length - 1] = pair;
            }
        }
    }

    /** Keeps the pairs whose own rate raises the score. */
    static ClosePairs choose(TieCounts counts, List<CellPair> tied, double[] openness, Limit limit) {
        ClosePairs none = new ClosePairs(counts, List.of());
        List<CellPair> chosen = new ArrayList<>();
        for (CellPair pair : tied) {
            double background = openness[pair.from] * openness[pair.to];
            pair.rate = none.mode(pair);
            if (pair.rate > background
                    && pair.ties * Math.log(pair.rate / background) + none.logOccamFactor(pair)
                            > (pair.rate - background) * counts.pairs(pair)
                    && none.allows(limit, pair)) {
                chosen.add(pair);
            }
        }
        if (limit == Limit.DISTINCT_FOR_LIFE && !chosen.isEmpty()) {
            Map<Long, double[]> lifelongTies = new HashMap<>();
            chosen.forEach(pair -> lifelongTies.put(none.key(pair), new double[1]));
            double[] unwanted = new double[1];
            tied.forEach(pair -> lifelongTies.getOrDefault(none.key(pair), unwanted)[0] += pair.ties);
            Map<Long, Boolean> distinct = new HashMap<>();
            chosen.removeIf(pair -> !distinct.computeIfAbsent(
                    none.key(pair), key -> none.areDistinct(pair, lifelongTies.getOrDefault(key, unwanted)[0])));
        }
        return new ClosePairs(counts, chosen);
    }

    private long key(CellPair pair) {
        return (long) cells.label(pair.from) * (cells.communities() + 1) + cells.label(pair.to);
    }

    private boolean areDistinct(CellPair pair, double lifelongTies) {
        int[] labels = {cells.label(pair.from), cells.label(pair.to)};
        double[] inside = new double[2];
        double[] pairsInside = new double[2];
        double pairsBetween = 0;
        int end = Math.min(cells.end(labels[0]), cells.end(labels[1]));
        for (int snapshot = Math.max(cells.birth(labels[0]), cells.birth(labels[1])); snapshot < end; snapshot++) {
            pairsBetween += counts.pairs(cells.of(labels[0], snapshot), cells.of(labels[1], snapshot));
            for (int side = 0; side < 2; side++) {
                inside[side] += counts.inside[cells.of(labels[side], snapshot)];
                pairsInside[side] += counts.pairs(cells.of(labels[side], snapshot));
            }
        }
        double least = DISTINCT * lifelongTies / pairsBetween;
        return inside[0] > least * pairsInside[0] && inside[1] > least * pairsInside[1];
    }

    /** Mingling is an interlude. At the start of two lives it is a split to come, and at the end a merge. */
    private boolean allows(Limit limit, CellPair pair) {
        int snapshot = cells.snapshot(pair.from);
        boolean interlude = IntStream.of(pair.from, pair.to)
                .map(cells::label)
                .allMatch(label -> cells.isAlive(label, snapshot - 1) && cells.isAlive(label, snapshot + 1));
        return limit == Limit.NONE
                || IntStream.of(pair.from, pair.to).allMatch(cell -> {
                    double expected = pair.rate * counts.pairs(cell);
                    return counts.inside[cell]
                            > expected
                                    - (interlude || limit == Limit.ABOUT_INSIDE ? SLACK * Math.sqrt(expected + 1) : 0);
                });
    }

    private double mean(CellPair pair) {
        return cells.communitiesIn(cells.snapshot(pair.from));
    }

    private double mode(CellPair pair) {
        return (1 + pair.ties) / (1 / mean(pair) + counts.pairs(pair));
    }

    void fit() {
        pairs.forEach(pair -> pair.rate = mode(pair));
    }

    void draw(Variates random) {
        pairs.forEach(pair -> pair.rate = random.gamma(1 + pair.ties) / (1 / mean(pair) + counts.pairs(pair)));
    }

    void compareWith(double[] openness) {
        for (CellPair pair : pairs) {
            double background = openness[pair.from] * openness[pair.to];
            pair.logRatio = Math.log(pair.rate / background);
            pair.excess = pair.rate - background;
        }
    }

    /** Adds what the own rates change in the ties that a unit of each cell's sending and receiving expects. */
    void addExcess(double[] openness, double[] perSending, double[] perReceiving) {
        compareWith(openness);
        for (CellPair pair : pairs) {
            perSending[pair.from] += pair.excess * counts.receiving[pair.to];
            perReceiving[pair.to] += pair.excess * counts.sending[pair.from];
            if (!counts.data.directed) {
                perSending[pair.to] += pair.excess * counts.receiving[pair.from];
                perReceiving[pair.from] += pair.excess * counts.sending[pair.to];
            }
        }
    }

    /** The cell's ties in close pairs. */
    double ties(int cell) {
        double sum = 0;
        for (CellPair pair : byCell[cell]) {
            sum += pair.ties;
        }
        return sum;
    }

    /** What those pairs would expect without their own rates, if the cell's openness were 1. */
    double reach(int cell, double[] openness) {
        double sum = 0;
        for (CellPair pair : byCell[cell]) {
            sum += openness[pair.other(cell)] * counts.pairs(pair);
        }
        return sum;
    }

    /** Adds what the own rates change. The choices must hold the slot's tallies. */
    void weigh(int slot, int own, Choices choices, double[] logWeights) {
        for (int place = 0; place < choices.size && !pairs.isEmpty(); place++) {
            int cell = choices.cells[place];
            for (CellPair pair : cell < 0 ? NONE : byCell[cell]) {
                int other = pair.other(cell);
                int otherPlace = choices.places[cells.label(other)];
                double self = other == own ? counts.activities.sending[slot] * counts.activities.receiving[slot] : 0;
                if (!counts.data.directed || cell == pair.from) {
                    logWeights[place] += (otherPlace < 0 ? 0 : choices.sent[otherPlace] * pair.logRatio)
                            - pair.excess * (counts.activities.sending[slot] * counts.receiving[other] - self);
                }
                if (!counts.data.directed || cell == pair.to) {
                    logWeights[place] += (otherPlace < 0 ? 0 : choices.received[otherPlace] * pair.logRatio)
                            - pair.excess * (counts.activities.receiving[slot] * counts.sending[other] - self);
                }
            }
        }
    }

    void shift(int slot, int cell, int sign) {
        for (CellPair pair : byCell[cell]) {
            int label = cells.label(pair.other(cell));
            double ties = (!counts.data.directed || cell == pair.from ? counts.sent(slot, label) : 0)
                    + (!counts.data.directed || cell == pair.to ? counts.received(slot, label) : 0);
            pair.ties = Math.max(0, pair.ties + sign * ties);
        }
    }

    /** Whether the two cells tie to each other at over half of the rate inside either. */
    boolean mingle(int one, int other) {
        for (CellPair pair : byCell[one]) {
            if (pair.other(one) == other
                    && 2 * pair.rate * counts.pairs(one) > counts.inside[one]
                    && 2 * pair.rate * counts.pairs(other) > counts.inside[other]) {
                return true;
            }
        }
        return false;
    }

    double logRatio(int from, int to) {
        for (CellPair pair : byCell[from]) {
            if (pair.other(from) == to && (!counts.data.directed || pair.from == from)) {
                return pair.logRatio;
            }
        }
        return 0;
    }

    double logLikelihood() {
        return pairs.stream()
                .mapToDouble(pair -> pair.ties * Math.log(pair.rate) - pair.rate * counts.pairs(pair))
                .sum();
    }

    double logOccamFactor() {
        return pairs.stream().mapToDouble(this::logOccamFactor).sum();
    }

    private double logOccamFactor(CellPair pair) {
        double ratio = pair.rate / mean(pair);
        return Math.log(ratio) - ratio + CellRates.logWidth(1 + pair.ties) - Math.log(mean(pair));
    }
}
