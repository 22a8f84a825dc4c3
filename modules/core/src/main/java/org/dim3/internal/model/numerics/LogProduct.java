package org.dim3.internal.model.numerics;

/** The logarithm of a product of many factors, at the cost of one logarithm now and then. */
public final class LogProduct {
    private static final double LARGE = 1e100;

    private double product = 1;
    private double log;

    /** Takes a factor between 1e-200 and 1e200. */
    public void times(double factor) {
        product *= factor;
        if (product > LARGE || product < 1 / LARGE) {
            log += Math.log(product);
            product = 1;
        }
    }

    /** Multiplies by exp(rate) - 1, the odds of at least one Poisson event, and returns that factor. */
    public double timesOddsOfTie(double rate) {
        if (rate > 40) {
            log += rate;
            return LARGE;
        }
        double odds = rate < 0.25
                ? rate * (1 + rate * (1.0 / 2 + rate * (1.0 / 6 + rate * (1.0 / 24 + rate * (1.0 / 120 + rate / 720)))))
                : Math.exp(rate) - 1;
        times(odds);
        return odds;
    }

    public double log() {
        return log + Math.log(product);
    }
}
