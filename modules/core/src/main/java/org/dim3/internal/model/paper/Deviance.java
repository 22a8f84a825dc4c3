package org.dim3.internal.model.paper;

import java.util.Arrays;
import org.dim3.internal.model.numerics.LogProduct;
import org.dim3.internal.model.paper.state.BlockCounts;
import org.dim3.internal.model.paper.state.Layout;
import org.dim3.internal.model.paper.state.Outcomes;
import org.dim3.internal.model.paper.state.PaperState;

/** The paper's D: minus twice the log-likelihood of the observed pairs under memberships N / M and the mean of W. */
final class Deviance {
    /** Keeps D finite where a chance has rounded to 0. */
    private static final double LEAST_CHANCE = 1e-150;

    private Deviance() {}

    static double of(PaperState state) {
        Layout layout = state.layout;
        int bound = state.popularity.bound();
        double[][] shares = new double[bound][layout.largestSize()];
        double[] chances = new double[layout.largestSize()];
        byte[] outcomes = new byte[chances.length];
        double sum = 0;
        for (int snapshot = 0; snapshot < layout.snapshotCount(); snapshot++) {
            int firstRow = layout.firstRow(snapshot);
            int size = layout.size(snapshot);
            for (int rank = 0; rank < size; rank++) {
                for (int label = 0; label < bound; label++) {
                    shares[label][rank] =
                            state.counts.get(firstRow + rank, label) / Math.max(1.0, layout.labelsIn(firstRow));
                }
            }
            for (int rank = 0; rank < size; rank++) {
                state.workers.checkCancelled();
                state.outcomes().read(firstRow + rank, outcomes);
                tieChances(shares, state.blocks, rank, size, chances);
                sum += logLikelihood(chances, outcomes, layout.firstTarget(firstRow + rank), size);
            }
        }
        return -2 * sum;
    }

    private static void tieChances(double[][] shares, BlockCounts blocks, int source, int size, double[] chances) {
        Arrays.fill(chances, 0);
        for (int receiver = 0; receiver < shares.length; receiver++) {
            double towards = 0;
            for (int sender = 0; sender < shares.length; sender++) {
                towards += shares[sender][source] * blocks.predictive(sender, receiver, Outcomes.TIE);
            }
            double[] targets = shares[receiver];
            for (int target = 0; target < size; target++) {
                chances[target] += towards * targets[target];
            }
        }
    }

    private static double logLikelihood(double[] chances, byte[] outcomes, int firstTarget, int size) {
        LogProduct product = new LogProduct();
        for (int target = firstTarget; target < size; target++) {
            product.times(Math.max(LEAST_CHANCE, Outcomes.likelihood(outcomes[target], chances[target])));
        }
        return product.log();
    }
}
