package org.dim3.internal.model.story;

import java.util.stream.DoubleStream;

/** The usual size of a network's steps from one snapshot to the next, which a turning point must far exceed. */
final class Usual {
    private static final double TIMES = 3;

    private final double[] sorted;

    Usual(DoubleStream steps) {
        sorted = steps.filter(Double::isFinite).sorted().toArray();
    }

    /** What this step must reach to stand out from the others. */
    double farBeyondAllBut(double step) {
        return TIMES * besides(step);
    }

    /** The lower median of the other steps, and 0 if there are none. */
    double besides(double step) {
        if (sorted.length < 2) {
            return 0;
        }
        int middle = (sorted.length - 2) / 2;
        return sorted[step > sorted[middle] ? middle : middle + 1];
    }
}
