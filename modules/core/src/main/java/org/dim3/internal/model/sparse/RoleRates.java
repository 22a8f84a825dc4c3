package org.dim3.internal.model.sparse;

import java.util.Arrays;
import org.dim3.internal.model.chain.LabelChoice;
import org.dim3.internal.model.numerics.Variates;
import org.dim3.internal.model.numerics.Vectors;

/** Each pair of roles has a rate of its own, which all snapshots share. */
final class RoleRates extends Rates {
    final double[][] matrix;

    private final double[][] contacts;
    private final double[][] exposure;

    RoleRates(int labels, boolean directed, double typical) {
        super(labels, directed, typical);
        matrix = new double[labels][labels];
        Arrays.stream(matrix).forEach(row -> Arrays.fill(row, typical));
        contacts = new double[labels][labels];
        exposure = new double[labels][labels];
    }

    @Override
    double of(int snapshot, int from, int to) {
        return matrix[from][to];
    }

    @Override
    void count(int snapshot, int from, int to, int more) {
        contacts[from][to] += more;
    }

    @Override
    double expose(SparseState state) {
        Arrays.stream(exposure).forEach(row -> Arrays.fill(row, 0));
        state.forSelfPairs((snapshot, from, to, activity) -> exposure[from][to] -= activity);
        double expected = 0;
        for (int from = 0; from < labels; from++) {
            for (int snapshot = 0; snapshot < state.sending.totals.length; snapshot++) {
                Vectors.add(
                        exposure[from],
                        state.receiving.totals[snapshot],
                        (directed ? 1 : 0.5) * state.sending.totals[snapshot][from]);
            }
            expected += Vectors.dot(exposure[from], matrix[from]);
        }
        return expected;
    }

    @Override
    void draw(Variates random) {
        for (int from = 0; from < labels; from++) {
            for (int to = directed ? 0 : from; to < labels; to++) {
                matrix[from][to] = draw(
                        1 + pooled(contacts, from, to), 1 / typical + Math.max(0, pooled(exposure, from, to)), random);
                matrix[to][from] = directed ? matrix[to][from] : matrix[from][to];
            }
        }
        Arrays.stream(contacts).forEach(row -> Arrays.fill(row, 0));
    }

    @Override
    Pressure pressure(boolean sending, double[][] partnerTotals) {
        double[][] byPartner = new double[labels][labels];
        double[][] values = new double[partnerTotals.length][labels];
        for (int partner = 0; partner < labels; partner++) {
            for (int own = 0; own < labels; own++) {
                byPartner[partner][own] = sending ? matrix[own][partner] : matrix[partner][own];
            }
            for (int snapshot = 0; snapshot < values.length; snapshot++) {
                Vectors.add(values[snapshot], byPartner[partner], partnerTotals[snapshot][partner]);
            }
        }
        return new Pressure() {
            @Override
            public double on(int snapshot, int label) {
                return values[snapshot][label];
            }

            @Override
            public void subtract(int snapshot, LabelChoice choice, double activity, double[] fit) {
                for (int place = 0; place < choice.size(); place++) {
                    fit[place] -= activity * values[snapshot][choice.label(place)];
                }
            }

            @Override
            public void add(int snapshot, int partnerLabel, double activity) {
                Vectors.add(values[snapshot], byPartner[partnerLabel], activity);
            }
        };
    }

    private double pooled(double[][] cells, int from, int to) {
        return directed || from == to ? cells[from][to] : cells[from][to] + cells[to][from];
    }
}
