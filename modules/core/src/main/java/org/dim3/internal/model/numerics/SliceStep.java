package org.dim3.internal.model.numerics;

import java.util.function.DoubleUnaryOperator;

/** One slice-sampling update of a positive number, on the log scale (Neal 2003, with stepping out). */
public final class SliceStep {
    /** Further out, densities overflow, and no prior here has any mass. */
    private static final double LOG_LIMIT = 25;

    private SliceStep() {}

    /** {@code logDensity} is that of the number itself, up to a constant. */
    public static double draw(double current, DoubleUnaryOperator logDensity, Variates random) {
        DoubleUnaryOperator target = log ->
                Math.abs(log) > LOG_LIMIT ? Double.NEGATIVE_INFINITY : logDensity.applyAsDouble(Math.exp(log)) + log;
        double start = Math.log(current);
        double level = target.applyAsDouble(start) - random.exponential();
        double low = start - random.uniform();
        double high = low + 1;
        while (target.applyAsDouble(low) > level) {
            low--;
        }
        while (target.applyAsDouble(high) > level) {
            high++;
        }
        while (high - low > 1e-12) {
            double proposal = low + random.uniform() * (high - low);
            if (target.applyAsDouble(proposal) > level) {
                return Math.exp(proposal);
            }
            if (proposal < start) {
                low = proposal;
            } else {
                high = proposal;
            }
        }
        return current;
    }
}
