package org.dim3.internal.sparse;

import java.util.stream.IntStream;

/** exp(-x) from a table and a short series. It is right to 12 digits and several times quicker than Math.exp. */
final class Decay {
    /** Past this the value is below the resolution of a double that is near 1, and is given as 0. */
    static final int LIMIT = 40;
    private static final int STEPS = 64;
    private static final double[] TABLE = IntStream.range(0, LIMIT * STEPS).mapToDouble(step -> Math.exp(-(step + 0.5) / STEPS)).toArray();

    private Decay() {}

    /** Takes a number that is not negative. */
    static double of(double x) {
        if (x >= LIMIT) {
            return 0;
        }
        int step = (int) (x * STEPS);
        double rest = (step + 0.5) * (1.0 / STEPS) - x;
        return TABLE[step] * (1 + rest + rest * rest * (0.5 + rest * (1.0 / 6 + rest * (1.0 / 24))));
    }
}
