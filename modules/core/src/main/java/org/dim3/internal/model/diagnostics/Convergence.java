package org.dim3.internal.model.diagnostics;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;

/** The diagnostics of one traced quantity. A figure is empty when the draws are too few or too even to define it. */
public final class Convergence {
    /** The limits that Vehtari and others (2021) recommend. */
    public static final double HIGHEST_RHAT = 1.01;

    public static final int LEAST_EFFECTIVE_DRAWS = 400;

    /** Each half of a split chain needs three draws, and one more to have a variance worth the name. */
    static final int LEAST_DRAWS = 8;

    private final String name;
    private final boolean constant;
    private final double mean;
    private final double deviation;
    private final double scaleReduction;
    private final double scaleReductionUpper;
    private final double rhat;
    private final double bulkSize;
    private final double tailSize;
    private final List<ChainChecks> chains;

    Convergence(String name, double[][] draws) {
        double[] pooled = Moments.pooled(draws);
        this.name = name;
        boolean finite = pooled.length > 0 && Arrays.stream(pooled).allMatch(Double::isFinite);
        constant = finite && Moments.isConstant(pooled);
        mean = StatUtils.mean(pooled);
        deviation = Math.sqrt(StatUtils.variance(pooled));
        boolean testable = finite && !constant && draws[0].length >= LEAST_DRAWS;
        GelmanRubin factor = testable ? new GelmanRubin(draws) : null;
        scaleReduction = factor == null ? Double.NaN : factor.estimate;
        scaleReductionUpper = factor == null ? Double.NaN : factor.upperLimit;
        rhat = testable ? RankStatistics.rhat(draws) : Double.NaN;
        bulkSize = testable ? RankStatistics.bulkSize(draws) : Double.NaN;
        tailSize = testable ? RankStatistics.tailSize(draws) : Double.NaN;
        chains = Arrays.stream(draws).map(ChainChecks::new).collect(Collectors.toUnmodifiableList());
    }

    public String name() {
        return name;
    }

    /** Whether every draw of every chain is the same, as a fixed or a clear number of communities is. */
    public boolean constant() {
        return constant;
    }

    /** Whether it is constant, or has a low R-hat and enough effective draws. */
    public boolean converged() {
        return constant
                || (rhat <= HIGHEST_RHAT && bulkSize >= LEAST_EFFECTIVE_DRAWS && !(tailSize < LEAST_EFFECTIVE_DRAWS));
    }

    public OptionalDouble mean() {
        return defined(mean);
    }

    public OptionalDouble deviation() {
        return defined(deviation);
    }

    /** Gelman and Rubin's potential scale reduction factor. */
    public OptionalDouble scaleReduction() {
        return defined(scaleReduction);
    }

    /** The upper limit of its 95% interval. */
    public OptionalDouble scaleReductionUpper() {
        return defined(scaleReductionUpper);
    }

    /** Rank-normalised split R-hat. Also empty when each chain is stuck at a value of its own. */
    public OptionalDouble rhat() {
        return defined(rhat);
    }

    /** The effective sample size for the centre of the distribution. */
    public OptionalDouble bulkSize() {
        return defined(bulkSize);
    }

    /** The effective sample size for the 5% and 95% quantiles. */
    public OptionalDouble tailSize() {
        return defined(tailSize);
    }

    /** The mean over the chains that have one. */
    public OptionalDouble autocorrelationTime() {
        return chains.stream()
                .flatMapToDouble(chain -> chain.autocorrelationTime().stream())
                .average();
    }

    public List<ChainChecks> chains() {
        return chains;
    }

    static OptionalDouble defined(double value) {
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }
}
