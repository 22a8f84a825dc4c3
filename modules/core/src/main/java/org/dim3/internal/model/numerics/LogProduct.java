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

    public double log() {
        return log + Math.log(product);
    }
}
