package org.dim3.internal.model.fit;

import java.util.OptionalDouble;
import org.dim3.internal.model.network.Pairs;

/** The held-out pairs, with the probability that each is a tie. */
public final class Predictions {
    private final Pairs pairs;
    private final double[] probabilities;
    private final OptionalDouble auc;
    private final double logLikelihood;
    private final OptionalDouble signAuc;

    /** Takes over the array. */
    public Predictions(Pairs pairs, double[] probabilities, OptionalDouble auc, double logLikelihood) {
        this(pairs, probabilities, auc, logLikelihood, OptionalDouble.empty());
    }

    private Predictions(
            Pairs pairs, double[] probabilities, OptionalDouble auc, double logLikelihood, OptionalDouble signAuc) {
        this.signAuc = signAuc;
        this.pairs = pairs;
        this.probabilities = probabilities;
        this.auc = auc;
        this.logLikelihood = logLikelihood;
    }

    /** Pairs of slots. */
    public Pairs pairs() {
        return pairs;
    }

    public double probability(int pair) {
        return probabilities[pair];
    }

    /** Empty unless the pairs include both a tie and a non-tie. */
    public OptionalDouble auc() {
        return auc;
    }

    /** Summed over the pairs. */
    public double logLikelihood() {
        return logLikelihood;
    }

    /** How well friendly ties are told from hostile ones. Empty unless the pairs include both. */
    public OptionalDouble signAuc() {
        return signAuc;
    }

    public Predictions withSignAuc(OptionalDouble found) {
        return new Predictions(pairs, probabilities, auc, logLikelihood, found);
    }
}
