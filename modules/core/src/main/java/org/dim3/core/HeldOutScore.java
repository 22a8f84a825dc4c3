package org.dim3.core;

import java.util.OptionalDouble;

/** How well a fit predicts pairs that it never saw. One seed hides the same pairs from every sampler. */
public interface HeldOutScore {
    /** Returns how many pairs were hidden, ties and non-ties together. */
    int pairs();

    /** Returns the area under the ROC curve, or nothing unless the pairs include both a tie and a non-tie. */
    OptionalDouble auc();

    /** Returns the same area for telling friendly ties from hostile ones, or nothing unless the pairs include both. */
    default OptionalDouble signAuc() {
        return OptionalDouble.empty();
    }

    /** Returns the natural log of the probability of the outcomes, summed over the pairs. */
    double logLikelihood();
}
