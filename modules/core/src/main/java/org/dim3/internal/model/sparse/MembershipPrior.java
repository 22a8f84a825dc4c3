package org.dim3.internal.model.sparse;

import java.util.Arrays;
import org.apache.commons.math3.special.Gamma;
import org.dim3.core.Hyperparameter;
import org.dim3.core.Settings;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.model.numerics.SliceStep;
import org.dim3.internal.model.numerics.Variates;

/**
 * The sticky prior of the paper's MTV, with the membership vectors integrated out. A slot holds the shares N of
 * the node's previous slot with a probability equal to the stickiness. Otherwise, and in a first slot, its shares are
 * Dirichlet-multinomial with weights alpha beta + kappa N / M.
 */
final class MembershipPrior {
    private static final int SIDE = Shares.TOTAL + 1;
    private static final double LEAST_POPULARITY = 1e-100;

    private final Slots slots;
    private final Shares shares;
    private final Settings settings;
    private final int labels;
    private final double[] factors;
    /** How many atoms have each label, previous count and count, indexed as the factors are. */
    private final int[] histogram;

    private final int[] occupied;
    private int occupiedCount;
    private int firstSlots;
    private int heldSlots;
    private double holding;

    /** beta. */
    final double[] popularity;
    /** gamma. */
    double spread;
    /** alpha + kappa. */
    double concentration;
    /** kappa / (alpha + kappa). */
    double stickiness;

    MembershipPrior(Slots slots, Shares shares, Settings settings, int labels) {
        this.shares = shares;
        this.slots = slots;
        this.settings = settings;
        this.labels = labels;
        factors = new double[labels * SIDE * SIDE];
        histogram = new int[factors.length];
        occupied = new int[factors.length];
        popularity = new double[labels];
        Arrays.fill(popularity, 1.0 / labels);
        spread = initial(settings.gamma(), 1);
        concentration = initial(settings.concentration(), 0.5);
        stickiness = initial(settings.stickiness(), 0.8);
        tabulate();
    }

    private static double initial(Hyperparameter hyperparameter, double otherwise) {
        return hyperparameter.isFixed() ? hyperparameter.value() : otherwise;
    }

    /** A Dirichlet-multinomial probability is, up to a constant, the product of this over the labels. */
    double factor(int label, int before, int count) {
        return factors[(label * SIDE + before) * SIDE + count];
    }

    /** The probability of holding, on the scale of the factors' product. */
    double holding() {
        return holding;
    }

    /** The probability of a first slot's membership, up to a constant. */
    double opening(int slot) {
        double product = 1;
        for (int atom = 0; atom < shares.atoms(slot); atom++) {
            product *= factor(shares.label(slot, atom), 0, shares.count(slot, atom));
        }
        return product;
    }

    /** The probability of one membership after another, up to a constant. */
    double step(int before, int slot) {
        double product = 1;
        for (int atom = 0; atom < shares.atoms(slot); atom++) {
            int label = shares.label(slot, atom);
            product *= factor(label, shares.countOf(before, label), shares.count(slot, atom));
        }
        return shares.same(before, slot) ? holding + product : product;
    }

    void tabulate() {
        holding = stickiness
                / (1 - stickiness)
                * Math.exp(logRising(concentration, Shares.TOTAL) - logRising(1, Shares.TOTAL));
        for (int row = 0; row < labels * SIDE; row++) {
            double weight = weight(row, concentration, stickiness);
            factors[row * SIDE] = 1;
            for (int count = 1; count < SIDE; count++) {
                factors[row * SIDE + count] = factors[row * SIDE + count - 1] * (weight + count - 1) / count;
            }
        }
    }

    void update(Variates random) {
        count(random);
        Hyperparameter total = settings.concentration();
        if (!total.isFixed()) {
            concentration = SliceStep.draw(
                    concentration, value -> logGammaPrior(total, value) + logLikelihood(value, stickiness), random);
        }
        Hyperparameter ratio = settings.stickiness();
        if (!ratio.isFixed()) {
            // The odds of a beta variable are positive, with the beta-prime density.
            double odds = SliceStep.draw(
                    stickiness / (1 - stickiness),
                    value -> (ratio.first() - 1) * Math.log(value)
                            - (ratio.first() + ratio.second()) * Math.log1p(value)
                            + logLikelihood(concentration, value / (1 + value)),
                    random);
            stickiness = odds / (1 + odds);
        }
        drawPopularity(freshTables(random), random);
        tabulate();
    }

    /** Decides which of the unchanged slots were held, and counts the atoms of all others. */
    private void count(Variates random) {
        heldSlots = 0;
        for (int index = 0; index < occupiedCount; index++) {
            histogram[occupied[index]] = 0;
        }
        occupiedCount = 0;
        firstSlots = 0;
        for (int slot = 0; slot < slots.size(); slot++) {
            boolean follows = slots.hasPrevious(slot);
            firstSlots += follows ? 0 : 1;
            if (follows && shares.same(slot - 1, slot) && random.uniform() * step(slot - 1, slot) < holding) {
                heldSlots++;
                continue;
            }
            for (int atom = 0; atom < shares.atoms(slot); atom++) {
                int label = shares.label(slot, atom);
                int cell = (label * SIDE + (follows ? shares.countOf(slot - 1, label) : 0)) * SIDE
                        + shares.count(slot, atom);
                if (histogram[cell]++ == 0) {
                    occupied[occupiedCount++] = cell;
                }
            }
        }
    }

    private double logLikelihood(double total, double ratio) {
        int redrawn = slots.size() - firstSlots - heldSlots;
        double sum = (heldSlots == 0 ? 0 : heldSlots * Math.log(ratio))
                + redrawn * (Math.log1p(-ratio) - logRising(total, Shares.TOTAL))
                - firstSlots * logRising(total * (1 - ratio), Shares.TOTAL);
        for (int index = 0; index < occupiedCount; index++) {
            int cell = occupied[index];
            sum += histogram[cell] * logRising(weight(cell / SIDE, total, ratio), cell % SIDE);
        }
        return sum;
    }

    /** For each label, the tables that took it from beta and not from the slot before. */
    private int[] freshTables(Variates random) {
        int[] tables = new int[labels];
        for (int index = 0; index < occupiedCount; index++) {
            int cell = occupied[index];
            int label = cell / SIDE / SIDE;
            double fresh = concentration * (1 - stickiness) * popularity[label];
            double weight = weight(cell / SIDE, concentration, stickiness);
            for (int seated = 0; seated < cell % SIDE; seated++) {
                tables[label] += random.binomial(histogram[cell], fresh / (weight + seated));
            }
        }
        return tables;
    }

    /** beta is Dirichlet(gamma / K). It is summed out while gamma is drawn. */
    private void drawPopularity(int[] tables, Variates random) {
        if (!settings.gamma().isFixed()) {
            int all = Arrays.stream(tables).sum();
            spread = SliceStep.draw(
                    spread,
                    value -> {
                        double sum = logGammaPrior(settings.gamma(), value)
                                + Gamma.logGamma(value)
                                - Gamma.logGamma(value + all)
                                - labels * Gamma.logGamma(value / labels);
                        for (int count : tables) {
                            sum += Gamma.logGamma(value / labels + count);
                        }
                        return sum;
                    },
                    random);
        }
        double total = 0;
        for (int label = 0; label < labels; label++) {
            popularity[label] = Math.max(LEAST_POPULARITY, random.gamma(spread / labels + tables[label]));
            total += popularity[label];
        }
        for (int label = 0; label < labels; label++) {
            popularity[label] /= total;
        }
    }

    private double weight(int row, double total, double ratio) {
        return total * ((1 - ratio) * popularity[row / SIDE] + ratio * (row % SIDE) * Shares.ONE);
    }

    private static double logGammaPrior(Hyperparameter prior, double value) {
        return (prior.first() - 1) * Math.log(value) - prior.second() * value;
    }

    private static double logRising(double base, int steps) {
        double product = 1;
        for (int step = 0; step < steps; step++) {
            product *= base + step;
        }
        return Math.log(product);
    }
}
