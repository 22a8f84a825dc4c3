package org.dim3.internal.model.numerics;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;

/**
 * One stream of random numbers. Commons RNG's samplers fix their parameters when they are made, and a sweep needs new
 * parameters for every draw, so the gamma and Poisson draws are built here on its normal and exponential ones.
 */
public final class Variates {
    private static final double POISSON_BY_PRODUCT = 30;

    private final UniformRandomProvider generator;
    private final ContinuousSampler normal;
    private final ContinuousSampler exponential;

    /** Different streams of one seed are independent. */
    public Variates(long seed, long stream) {
        long mixed = RandomSource.SPLIT_MIX_64.create(seed).nextLong() + stream;
        generator = RandomSource.XO_RO_SHI_RO_128_PP.create(
                RandomSource.SPLIT_MIX_64.create(mixed).nextLong());
        normal = ZigguratSampler.NormalizedGaussian.of(generator);
        exponential = ZigguratSampler.Exponential.of(generator);
    }

    public long bits() {
        return generator.nextLong();
    }

    /** From 0 up to 1. */
    public double uniform() {
        return generator.nextDouble();
    }

    public int below(int bound) {
        return generator.nextInt(bound);
    }

    public double normal() {
        return normal.sample();
    }

    public double exponential() {
        return exponential.sample();
    }

    /** Gamma with rate 1 (Marsaglia and Tsang 2000). It can round to 0 for a tiny shape: use {@link #logGamma}. */
    public double gamma(double shape) {
        if (shape < 1) {
            return gamma(shape + 1) * Math.exp(-exponential() / shape);
        }
        double centre = shape - 1.0 / 3;
        double spread = 1 / Math.sqrt(9 * centre);
        while (true) {
            double z = normal();
            double root = 1 + spread * z;
            double cube = root * root * root;
            double u = uniform();
            if (root > 0
                    && (u < 1 - 0.0331 * z * z * z * z
                            || Math.log(u) < 0.5 * z * z + centre * (1 - cube + Math.log(cube)))) {
                return centre * cube;
            }
        }
    }

    /** The logarithm of a gamma variate. */
    public double logGamma(double shape) {
        return shape < 1 ? Math.log(gamma(shape + 1)) - exponential() / shape : Math.log(gamma(shape));
    }

    public double beta(double first, double second) {
        return 1 / (1 + Math.exp(logGamma(second) - logGamma(first)));
    }

    /** Means above a billion are read as a billion, so that the count fits. */
    public int poisson(double mean) {
        int count = 0;
        double left = Math.min(mean, 1e9);
        // Jumps ahead by gamma-distributed waiting times. One that overshoots leaves a binomial.
        while (left > POISSON_BY_PRODUCT) {
            int arrivals = (int) (0.875 * left);
            double wait = gamma(arrivals);
            if (wait > left) {
                return count + binomial(arrivals - 1, left / wait);
            }
            count += arrivals;
            left -= wait;
        }
        for (left -= exponential(); left > 0; left -= exponential()) {
            count++;
        }
        return count;
    }

    public int binomial(int trials, double probability) {
        if (trials > 32) {
            int rank = trials / 2 + 1;
            double median = beta(rank, trials + 1 - rank);
            return median < probability
                    ? rank + binomial(trials - rank, (probability - median) / (1 - median))
                    : binomial(rank - 1, probability / median);
        }
        int successes = 0;
        for (int trial = 0; trial < trials; trial++) {
            successes += uniform() < probability ? 1 : 0;
        }
        return successes;
    }

    /** The number of tables that the customers fill in a Chinese restaurant with this concentration. */
    public int tables(int customers, double concentration) {
        int tables = Math.min(customers, 1);
        for (int seated = 1; seated < customers; seated++) {
            tables += uniform() * (concentration + seated) < concentration ? 1 : 0;
        }
        return tables;
    }

    /** An index below {@code size}, in proportion to weights that sum to {@code total}. */
    public int pick(double[] weights, int size, double total) {
        double left = uniform() * total;
        int lastPossible = 0;
        for (int index = 0; index < size; index++) {
            if (weights[index] > 0) {
                lastPossible = index;
                left -= weights[index];
                if (left < 0) {
                    break;
                }
            }
        }
        return lastPossible;
    }
}
