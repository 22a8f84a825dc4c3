package org.dim3.internal.model.sparse;

import java.util.Arrays;
import org.dim3.internal.model.chain.LabelChoice;
import org.dim3.internal.model.numerics.Variates;
import org.dim3.internal.model.numerics.Vectors;

/**
 * Each community has a rate inside, and each snapshot one rate between all communities, so that a time in which
 * everyone mixes needs nobody to change sides. The snapshots' rates are gamma around a common one.
 */
final class CommunityRates extends Rates {
    static final double SNAPSHOT_SHAPE = 2;
    /** The part of its first rate inside that a community must keep. */
    private static final double FLOOR = 0.7;

    final double[] inside;
    final double[] between;
    /** The prior of each rate inside is cut off below this. */
    final double[] floors;
    /** One over the mean of the rates between. */
    double apartness;

    /** Both are indexed by label and then, after the labels, by snapshot. */
    private final double[] contacts;

    private final double[] exposure;

    CommunityRates(int labels, int snapshots, boolean directed, double typical) {
        super(labels, directed, typical);
        inside = new double[labels];
        between = new double[snapshots];
        floors = new double[labels];
        Arrays.fill(inside, typical * labels);
        Arrays.fill(between, typical);
        apartness = 1 / typical;
        contacts = new double[labels + snapshots];
        exposure = new double[labels + snapshots];
    }

    /** Without a floor, a small community slowly turns into a home for all the nodes that prefer nobody. */
    @Override
    void anchor() {
        Arrays.setAll(floors, label -> FLOOR * inside[label]);
    }

    @Override
    double of(int snapshot, int from, int to) {
        return from == to ? inside[from] : between[snapshot];
    }

    @Override
    void count(int snapshot, int from, int to, int more) {
        contacts[from == to ? from : labels + snapshot] += more;
    }

    @Override
    double expose(SparseState state) {
        Arrays.fill(exposure, 0);
        state.forSelfPairs(
                (snapshot, from, to, activity) -> exposure[from == to ? from : labels + snapshot] -= activity);
        double perPair = directed ? 1 : 0.5;
        for (int snapshot = 0; snapshot < between.length; snapshot++) {
            double[] sent = state.sending.totals[snapshot];
            double[] received = state.receiving.totals[snapshot];
            double allReceived = Arrays.stream(received).sum();
            for (int label = 0; label < labels; label++) {
                exposure[label] += perPair * sent[label] * received[label];
                exposure[labels + snapshot] += perPair * sent[label] * (allReceived - received[label]);
            }
        }
        return Vectors.dot(inside, exposure)
                + Vectors.dot(between, Arrays.copyOfRange(exposure, labels, exposure.length));
    }

    @Override
    void draw(Variates random) {
        for (int label = 0; label < labels; label++) {
            double proposed = draw(1 + contacts[label], 1 / (typical * labels) + Math.max(0, exposure[label]), random);
            inside[label] = proposed < floors[label] ? inside[label] : proposed;
        }
        for (int snapshot = 0; snapshot < between.length; snapshot++) {
            between[snapshot] = draw(
                    SNAPSHOT_SHAPE + contacts[labels + snapshot],
                    SNAPSHOT_SHAPE * apartness + Math.max(0, exposure[labels + snapshot]),
                    random);
        }
        apartness = draw(
                1 + SNAPSHOT_SHAPE * between.length,
                typical + SNAPSHOT_SHAPE * Arrays.stream(between).sum(),
                random);
        Arrays.fill(contacts, 0);
    }

    @Override
    Pressure pressure(boolean sending, double[][] partnerTotals) {
        double[][] totals = Arrays.stream(partnerTotals).map(double[]::clone).toArray(double[][]::new);
        double[] all = Arrays.stream(totals)
                .mapToDouble(row -> Arrays.stream(row).sum())
                .toArray();
        return new Pressure() {
            @Override
            public double on(int snapshot, int label) {
                return between[snapshot] * all[snapshot]
                        + (inside[label] - between[snapshot]) * totals[snapshot][label];
            }

            @Override
            public void subtract(int snapshot, LabelChoice choice, double activity, double[] values) {
                double rate = between[snapshot];
                double common = rate * all[snapshot];
                double[] row = totals[snapshot];
                for (int place = 0, size = choice.size(); place < size; place++) {
                    int label = choice.label(place);
                    values[place] -= activity * (common + (inside[label] - rate) * row[label]);
                }
            }

            @Override
            public void add(int snapshot, int partnerLabel, double activity) {
                totals[snapshot][partnerLabel] += activity;
                all[snapshot] += activity;
            }
        };
    }
}
