package org.dim3.internal.model.sparse;

import org.dim3.core.Structure;
import org.dim3.internal.model.numerics.Variates;

/** Lambda: the rate of contacts between labels. Communities share one rate between them; roles have one each. */
final class Rates {
    private static final double LEAST = 1e-30;

    final boolean shared;
    final double[][] matrix;
    final double[][] transposed;
    /** The contacts given to each ordered pair of labels in this sweep, and the pairs' summed activity. */
    final double[][] contacts;

    final double[][] exposure;

    private final boolean directed;
    private final double typical;

    /** The priors are exponential. Their mean is {@code typical}, or K times that inside a community. */
    Rates(int labels, Structure structure, boolean directed, double typical) {
        this.shared = structure == Structure.COMMUNITIES;
        this.directed = directed;
        this.typical = typical;
        matrix = new double[labels][labels];
        transposed = new double[labels][labels];
        contacts = new double[labels][labels];
        exposure = new double[labels][labels];
    }

    /** The rate that communities share. */
    double between() {
        return matrix[0][matrix.length - 1];
    }

    /** The rate from a slot with so many shares in a community to its full members, over the shared rate. */
    double overShared(int label, int shares) {
        return (matrix[label][label] / between() * shares + (Shares.TOTAL - shares)) * Shares.ONE;
    }

    void draw(Variates random) {
        int labels = matrix.length;
        double contactsBetween = 0;
        double exposureBetween = 0;
        for (int from = 0; from < labels; from++) {
            for (int to = 0; to < labels; to++) {
                if (shared && from != to) {
                    contactsBetween += contacts[from][to];
                    exposureBetween += exposure[from][to];
                } else if (directed || from <= to) {
                    set(
                            from,
                            to,
                            draw(
                                    pooled(contacts, from, to),
                                    pooled(exposure, from, to),
                                    shared ? typical * labels : typical,
                                    random));
                }
            }
        }
        double between = draw(contactsBetween, exposureBetween, typical, random);
        for (int from = 0; shared && from < labels; from++) {
            for (int to = 0; to < labels; to++) {
                if (from != to) {
                    set(from, to, between);
                }
            }
        }
    }

    /** The rate that these two labels' own contacts suggest, even where the model shares one. */
    double observed(int from, int to) {
        return shared && from != to
                ? (1 + pooled(contacts, from, to)) / (1 / between() + pooled(exposure, from, to))
                : matrix[from][to];
    }

    private double pooled(double[][] cells, int from, int to) {
        return directed || from == to ? cells[from][to] : cells[from][to] + cells[to][from];
    }

    private static double draw(double count, double exposed, double priorMean, Variates random) {
        return Math.max(LEAST, random.gamma(1 + count) / (1 / priorMean + Math.max(0, exposed)));
    }

    private void set(int from, int to, double rate) {
        matrix[from][to] = rate;
        transposed[to][from] = rate;
        if (!directed) {
            matrix[to][from] = rate;
            transposed[from][to] = rate;
        }
    }
}
