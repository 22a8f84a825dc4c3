package org.dim3.internal.model.fit;

/** The fitted probability of any tie. */
@FunctionalInterface
public interface TieModel {
    /**
     * Takes two different nodes. The snapshot may be one past the last, for a forecast. The answer is 0 if either node
     * is absent; a forecast takes both to be present.
     */
    double probability(int source, int target, int snapshot);
}
