package org.dim3.internal.model.numerics;

/** Loops over arrays, kept simple enough for the JIT to vectorise. */
public final class Vectors {
    private Vectors() {}

    /** Adds {@code factor} times {@code terms} to {@code sums}. */
    public static void add(double[] sums, double[] terms, double factor) {
        if (factor == 0) {
            return;
        }
        for (int index = 0; index < sums.length; index++) {
            sums[index] += factor * terms[index];
        }
    }

    public static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int index = 0; index < one.length; index++) {
            sum += one[index] * other[index];
        }
        return sum;
    }
}
