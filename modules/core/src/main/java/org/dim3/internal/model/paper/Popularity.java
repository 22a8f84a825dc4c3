package org.dim3.internal.model.paper;

import java.util.Arrays;
import org.dim3.internal.model.numerics.Variates;

/**
 * The communities' global weights, beta. With no fixed number of them, one label that no pair holds stands for all
 * the unseen communities and carries their summed weight. Free labels weigh 0.
 */
final class Popularity {
    /** A smaller weight would be drawn just as rarely, but its products could round to 0. */
    private static final double LEAST = 1e-60;

    private final boolean finite;
    private double[] weights;
    private int bound;
    private int unseen;

    /** Starts with equal weights. */
    Popularity(int communities, boolean finite) {
        this.finite = finite;
        bound = finite ? communities : communities + 1;
        unseen = finite ? Layout.NONE : communities;
        weights = new double[bound];
        Arrays.fill(weights, 1.0 / bound);
    }

    boolean finite() {
        return finite;
    }

    /** All labels of any weight are below this. */
    int bound() {
        return bound;
    }

    /** The label that stands for the unseen communities, or {@link Layout#NONE} in a finite model. */
    int unseen() {
        return unseen;
    }

    double weight(int label) {
        return weights[label];
    }

    /** Breaks a new community off the unseen ones. It takes over their label, and they get another. */
    void open(double gamma, Variates random) {
        double logKept = -random.exponential() / gamma;
        double rest = weights[unseen];
        weights[unseen] = Math.max(LEAST, -rest * Math.expm1(logKept));
        placeUnseen(rest * Math.exp(logKept));
    }

    /** Draws beta given the tables that are not sticky, and frees the labels that have none. */
    void redraw(TableCounts tables, double gamma, Variates random) {
        double rest = finite ? 0 : random.gamma(gamma);
        double total = rest;
        int used = 0;
        for (int label = 0; label < bound; label++) {
            double shape = tables.plain(label) + (finite ? gamma / bound : 0);
            weights[label] = shape > 0 ? Math.max(LEAST, random.gamma(shape)) : 0;
            total += weights[label];
            used = shape > 0 ? label + 1 : used;
        }
        bound = used;
        for (int label = 0; label < bound; label++) {
            weights[label] /= total;
        }
        if (!finite) {
            placeUnseen(bound == 0 ? 1 : rest / total);
        }
    }

    private void placeUnseen(double weight) {
        unseen = 0;
        while (unseen < bound && weights[unseen] > 0) {
            unseen++;
        }
        bound = Math.max(bound, unseen + 1);
        if (bound > weights.length) {
            weights = Arrays.copyOf(weights, 2 * bound);
        }
        weights[unseen] = Math.max(LEAST, weight);
    }
}
