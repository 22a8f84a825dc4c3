package org.dim3.internal.model.diagnostics;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;

/** Heidelberger and Welch's (1983) stationarity and half-width tests of one chain, with the defaults of R's coda. */
public final class HeidelbergerWelch {
    private static final double LEVEL = 0.05;
    private static final double RELATIVE_HALF_WIDTH = 0.1;

    private final int discarded;
    private final double pValue;
    private final double mean;
    private final double halfWidth;

    private HeidelbergerWelch(double[] kept, int discarded, double pValue) {
        this.discarded = discarded;
        this.pValue = pValue;
        mean = StatUtils.mean(kept);
        halfWidth = 1.96 * Math.sqrt(Autocorrelation.spectrumAtZero(kept) / kept.length);
    }

    /** Drops a tenth of the chain at a time, short of half, until the rest passes. Empty if that half has no noise. */
    static Optional<HeidelbergerWelch> of(double[] draws) {
        int length = draws.length;
        double spectrum = Autocorrelation.spectrumAtZero(Arrays.copyOfRange(draws, (length - 1) / 2, length));
        if (!(spectrum > 0 && Double.isFinite(spectrum))) {
            return Optional.empty();
        }
        for (int tenths = 0; ; tenths++) {
            int discarded = (int) Math.ceil((double) tenths * length / 10);
            double[] kept = Arrays.copyOfRange(draws, discarded, length);
            double pValue = cramerVonMisesTail(bridgeArea(kept) / spectrum);
            if (pValue > LEVEL || 1 + (tenths + 1.0) * length / 10 > length / 2.0) {
                return Optional.of(new HeidelbergerWelch(kept, discarded, pValue))
                        .filter(test -> Double.isFinite(test.halfWidth));
            }
        }
    }

    public boolean stationary() {
        return pValue > LEVEL;
    }

    /** The first draws that were dropped before the last test. */
    public int discarded() {
        return discarded;
    }

    public double pValue() {
        return pValue;
    }

    /** Half the width of the 95% interval for the mean of the draws that were left. */
    public double halfWidth() {
        return halfWidth;
    }

    /** Whether the chain is stationary and its mean is known to within a tenth. */
    public boolean precise() {
        return stationary() && halfWidth <= RELATIVE_HALF_WIDTH * Math.abs(mean);
    }

    private static double bridgeArea(double[] draws) {
        double mean = StatUtils.mean(draws);
        double bridge = 0;
        double squares = 0;
        for (double draw : draws) {
            bridge += draw - mean;
            squares += bridge * bridge;
        }
        return squares / draws.length / draws.length;
    }

    /** Anderson and Darling's (1952) series, summed to the end: cut short, it passes chains that drift badly. */
    static double cramerVonMisesTail(double statistic) {
        if (statistic > 5) {
            return 0;
        }
        double below = 0;
        double coefficient = 1 / Math.PI;
        for (int term = 0; ; term++) {
            double order = 4.0 * term + 1;
            double argument = order * order / (16 * statistic);
            if (argument > 20) {
                return Math.max(0, 1 - below);
            }
            below += coefficient * Math.sqrt(order / statistic) * Math.exp(-argument) * besselKQuarter(argument);
            coefficient *= (term + 0.5) / (term + 1);
        }
    }

    /** The integral of exp(-x cosh t) cosh(t / 4) over t > 0, for which the trapezoid rule converges very fast. */
    private static double besselKQuarter(double argument) {
        double step = 0.125;
        double sum = Math.exp(-argument) / 2;
        for (int point = 1; point <= 80; point++) {
            sum += Math.exp(-argument * Math.cosh(point * step)) * Math.cosh(point * step / 4);
        }
        return sum * step;
    }
}
