package org.dim3.internal.model.paper.mtv.gibbs;

/** By how much one more label of a community raises the probability of the node's labels in its next snapshot. */
@FunctionalInterface
public interface ForwardFactor {
    /** Takes the community's prior weight there, what one more label adds to it, and the community's count there. */
    double of(double weight, double step, int later);

    /**
     * The product of (weight + step + i) / (weight + i) for i below {@code later}. Past its first terms it is a ratio
     * of gamma functions, whose asymptotic series is good to 1e-10 there and costs one logarithm.
     */
    static double exact(double weight, double step, int later) {
        if (step > 1) {
            return termByTerm(weight, step, later);
        }
        int direct = Math.min(later, 10);
        double raised = 1;
        double plain = 1;
        for (int term = 0; term < direct; term++) {
            raised *= weight + step + term;
            plain *= weight + term;
        }
        if (direct == later) {
            return raised / plain;
        }
        double centre = weight + 0.5 * (step - 1);
        double low = 1 / (centre + direct);
        double high = 1 / (centre + later);
        return raised / plain * Math.exp(step * Math.log(low * (centre + later)) + tail(step, high) - tail(step, low));
    }

    /** The series for log(G(x + step) / G(x)) - step log(y), in 1 / y, where y is x + (step - 1) / 2. */
    private static double tail(double step, double inverse) {
        double square = step * step;
        double power = inverse * inverse;
        double second = (7 - 3 * square) * (1.0 / 960);
        double third = (31 + square * (3 * square - 18)) * (1.0 / 8064);
        return step * (1 - square) * power * (1.0 / 24 - power * (second - power * third));
    }

    private static double termByTerm(double weight, double step, int later) {
        double product = 1;
        for (int term = 0; term < later; term++) {
            product *= 1 + step / (weight + term);
        }
        // A label this strongly favoured is certain either way, and the product of two must not overflow.
        return Math.min(product, 1e120);
    }
}
