package org.dim3.internal.model.diagnostics;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.stat.StatUtils;

/** The diagnostics of one quantity in one chain. Each is empty if the chain is constant or too short for it. */
public final class ChainChecks {
    /** With fewer, the first tenth is too short to have a variance. */
    private static final int LEAST_DRAWS = 20;

    private final OptionalDouble geweke;
    private final Optional<HeidelbergerWelch> heidelbergerWelch;
    private final OptionalDouble autocorrelationTime;

    ChainChecks(double[] draws) {
        boolean testable = draws.length >= LEAST_DRAWS && Arrays.stream(draws).allMatch(Double::isFinite);
        geweke = Convergence.defined(testable ? gewekeScore(draws) : Double.NaN);
        heidelbergerWelch = testable ? HeidelbergerWelch.of(draws) : Optional.empty();
        autocorrelationTime = Convergence.defined(testable ? Autocorrelation.time(draws) : Double.NaN);
    }

    /** Geweke's (1992) z-score for the mean of the first tenth against that of the last half. */
    public OptionalDouble geweke() {
        return geweke;
    }

    public Optional<HeidelbergerWelch> heidelbergerWelch() {
        return heidelbergerWelch;
    }

    /** The paper's integrated autocorrelation time, in draws. Independent draws give one half. */
    public OptionalDouble autocorrelationTime() {
        return autocorrelationTime;
    }

    private static double gewekeScore(double[] draws) {
        int last = draws.length - 1;
        double[] early = Arrays.copyOf(draws, (last + 9) / 10 + 1);
        double[] late = Arrays.copyOfRange(draws, last / 2, draws.length);
        double variance = Autocorrelation.spectrumAtZero(early) / early.length
                + Autocorrelation.spectrumAtZero(late) / late.length;
        return (StatUtils.mean(early) - StatUtils.mean(late)) / Math.sqrt(variance);
    }
}
