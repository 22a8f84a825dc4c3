package org.dim3.internal.model.numerics;

import java.util.stream.IntStream;

/** exp(-x) from two tables and a short series. It is right to 12 digits and several times quicker than Math.exp. */
public final class Decay {
    /** Past this the value is given as 0. It is far below the least that any prior here gives to a label. */
    static final int LIMIT = 500;

    private static final int STEP_BITS = 6;
    private static final int STEPS = 1 << STEP_BITS;
    private static final double[] WHOLE =
            IntStream.range(0, LIMIT).mapToDouble(whole -> Math.exp(-whole)).toArray();
    private static final double[] PART = IntStream.range(0, STEPS)
            .mapToDouble(step -> Math.exp(-(step + 0.5) / STEPS))
            .toArray();

    private Decay() {}

    /** Takes a number that is not negative. */
    public static double of(double x) {
        if (x >= LIMIT) {
            return 0;
        }
        int step = (int) (x * STEPS);
        double rest = (step + 0.5) * (1.0 / STEPS) - x;
        return WHOLE[step >> STEP_BITS]
                * PART[step & (STEPS - 1)]
                * (1 + rest + rest * rest * (0.5 + rest * (1.0 / 6 + rest * (1.0 / 24))));
    }
}
