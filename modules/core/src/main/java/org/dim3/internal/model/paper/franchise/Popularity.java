package org.dim3.internal.model.paper.franchise;

import java.util.Arrays;
import org.dim3.internal.model.numerics.Variates;

/** The communities' global weights, beta. Free labels weigh 0. */
public abstract class Popularity {
    /** As the unseen label: the model has none. */
    public static final int NONE = -1;

    /** A smaller weight would be drawn just as rarely, but its products could round to 0. */
    protected static final double LEAST = 1e-60;

    protected double[] weights;
    protected int bound;
    protected int unseen;

    /** Starts with equal weights. */
    protected Popularity(int bound, int unseen) {
        this.bound = bound;
        this.unseen = unseen;
        weights = new double[bound];
        Arrays.fill(weights, 1.0 / bound);
    }

    public final boolean finite() {
        return unseen == NONE;
    }

    /** All labels of any weight are below this. */
    public final int bound() {
        return bound;
    }

    /** The label that stands for the unseen communities, or {@link #NONE}. */
    public final int unseen() {
        return unseen;
    }

    public final double weight(int label) {
        return weights[label];
    }

    /** A label in proportion to its weight. It may be the unseen one. */
    public final int pick(Variates random) {
        return random.pick(weights, bound, 1);
    }

    /** Changes one weight; 0 frees the label, unless the model is finite. The caller keeps their sum. */
    public final void set(int label, double weight) {
        weights[label] = weight > 0 || finite() ? Math.max(LEAST, weight) : 0;
    }

    /** The first label of weight 0 from one that is at most the bound. It then lies below the bound. */
    public final int spareLabel(int from) {
        int label = from;
        while (label < bound && weights[label] > 0) {
            label++;
        }
        if (label == bound) {
            weights = Arrays.copyOf(weights, Math.max(weights.length, ++bound));
            weights[label] = 0;
        }
        return label;
    }

    /** Breaks a new community off the unseen ones. It takes over their label, and they get another. */
    public abstract void open(double gamma, Variates random);

    /** Draws beta given the tables that are not sticky. */
    public abstract void redraw(TableCounts tables, double gamma, Variates random);

    /** Draws the number of top-level tables at which a community's plain tables sit. They inform gamma. */
    protected abstract int topTables(int plainTables, double gamma, Variates random);

    /** Draws the weights from a Dirichlet law, and frees the labels whose shape is 0. Returns what the rest gets. */
    protected final double drawWeights(TableCounts tables, double priorShape, double rest, Variates random) {
        double total = rest;
        int used = 0;
        for (int label = 0; label < bound; label++) {
            double shape = tables.plain(label) + priorShape;
            weights[label] = shape > 0 ? Math.max(LEAST, random.gamma(shape)) : 0;
            total += weights[label];
            used = shape > 0 ? label + 1 : used;
        }
        bound = used;
        for (int label = 0; label < bound; label++) {
            weights[label] /= total;
        }
        return bound == 0 ? 1 : rest / total;
    }
}
