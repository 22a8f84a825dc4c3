package org.dim3.internal.model.paper.franchise;

import java.util.Arrays;
import org.dim3.internal.model.numerics.Variates;

/**
 * Draws and sums the auxiliary variables of the Chinese restaurant franchise. A table is sticky if it owes its label
 * to kappa, and plain if it owes it to alpha beta. An opening restaurant has no past, and so no sticky tables.
 */
public final class TableCounts {
    /** Until a table is rarer than about one customer in this many, asking each customer is cheaper than skipping. */
    private static final double SKIP_FROM = 6;

    private int[] plain = new int[0];
    private long sticky;
    private int openingRestaurants;
    private int laterRestaurants;
    private double openingExposure;
    private double laterExposure;

    /** The sum of Bernoulli(weight / (weight + i)) for i below the number of customers, in logarithmic time. */
    public static int draw(int customers, double weight, Variates random) {
        int seated = (int) Math.min(customers, 1 + SKIP_FROM * weight);
        int tables = random.tables(seated, weight);
        // The chance only falls, so geometric skips at the present chance can be thinned to the true one.
        while (seated < customers) {
            double candidate = seated + Math.floor(random.exponential() / Math.log(1 + weight / seated));
            if (!(candidate < customers)) {
                break;
            }
            tables += random.uniform() * (weight + candidate) < weight + seated ? 1 : 0;
            seated = (int) candidate + 1;
        }
        return tables;
    }

    /** Seats one label's customers in one restaurant, and returns the number of sticky tables. */
    public int seat(int label, int customers, double plainWeight, double stickyWeight, Variates random) {
        double weight = plainWeight + stickyWeight;
        int tables = draw(customers, weight, random);
        int stuck = stickyWeight > 0 ? random.binomial(tables, stickyWeight / weight) : 0;
        addPlain(label, tables - stuck);
        sticky += stuck;
        return stuck;
    }

    /**
     * Ends a restaurant that has customers. Its concentration c enters the likelihood as G(c) / G(c + M), which is
     * 1 / c times the integral of w^c (1 - w)^(M - 2) up to a constant. The exposure is -log w.
     */
    public void close(int customers, boolean opening, Hyperparameters hyperparameters, Variates random) {
        double concentration = opening ? hyperparameters.alpha() : hyperparameters.concentration();
        double exposure =
                customers == 1 ? 0 : Math.log(1 + random.gamma(customers - 1) / random.gamma(concentration + 1));
        if (opening) {
            openingRestaurants++;
            openingExposure += exposure;
        } else {
            laterRestaurants++;
            laterExposure += exposure;
        }
    }

    /** Adds these sums to the others, and clears them here. */
    public void moveTo(TableCounts other) {
        for (int label = 0; label < plain.length; label++) {
            other.addPlain(label, plain[label]);
        }
        other.sticky += sticky;
        other.openingRestaurants += openingRestaurants;
        other.laterRestaurants += laterRestaurants;
        other.openingExposure += openingExposure;
        other.laterExposure += laterExposure;
        clear();
    }

    public void clear() {
        Arrays.fill(plain, 0);
        sticky = 0;
        openingRestaurants = 0;
        laterRestaurants = 0;
        openingExposure = 0;
        laterExposure = 0;
    }

    /** The paper's m-hat. */
    public int plain(int label) {
        return label < plain.length ? plain[label] : 0;
    }

    public long plain() {
        return Arrays.stream(plain).asLongStream().sum();
    }

    long sticky() {
        return sticky;
    }

    int restaurants(boolean opening) {
        return opening ? openingRestaurants : laterRestaurants;
    }

    double exposure(boolean opening) {
        return opening ? openingExposure : laterExposure;
    }

    private void addPlain(int label, int tables) {
        if (label >= plain.length) {
            plain = Arrays.copyOf(plain, label + 1);
        }
        plain[label] += tables;
    }
}
