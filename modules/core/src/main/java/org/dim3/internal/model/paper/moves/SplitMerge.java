package org.dim3.internal.model.paper.moves;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.dim3.internal.model.numerics.Variates;
import org.dim3.internal.model.paper.franchise.Popularity;
import org.dim3.internal.model.paper.state.PaperState;

/**
 * Metropolis-Hastings on whole communities, with W integrated out: one is split, or some are merged. In the finite
 * forms they pool their labels and their weight, and divide them anew. See docs/paper-models.md for the ratios.
 */
final class SplitMerge {
    /** Roles that tie in a cycle gain nothing from a split in two. */
    private static final int MOST_PARTS = 3;

    private final PaperState state;
    private final Popularity popularity;
    private final Variates random;
    private final Allocation allocation;
    private final int[] order;

    SplitMerge(PaperState state, int nodeCount, MovableEnds ends) {
        this.state = state;
        popularity = state.popularity;
        random = state.random;
        allocation = new Allocation(state, ends);
        order = IntStream.range(0, nodeCount).toArray();
    }

    /** True if a proposal was made and accepted. Beta must just have been drawn, so that no weight is left unused. */
    boolean propose() {
        int[] communities = IntStream.range(0, popularity.bound())
                .filter(label -> label != popularity.unseen() && popularity.weight(label) > 0)
                .toArray();
        int count = communities.length;
        double kind = random.uniform();
        for (int parts = 2; parts <= MOST_PARTS; parts++) {
            kind -= popularity.finite() ? 0 : chanceOfStep(count, parts);
            if (kind < 0) {
                return split(communities[random.below(count)], parts, count);
            }
            int fewer = count - parts + 1;
            kind -= chanceOfStep(fewer, parts);
            if (kind < 0) {
                shuffle(communities);
                int[] labels = Arrays.copyOf(communities, parts);
                return popularity.finite() ? divideAnew(labels) : merge(labels, fewer);
            }
        }
        return false;
    }

    /**
     * The chance of trying a split from so many communities, and also that of trying a merge down to them, so that it
     * cancels. A sweep's chances sum to 1 at most. With many communities, small ones come and go without this move.
     */
    private static double chanceOfStep(int fewer, int parts) {
        return fewer < 1 ? 0 : 0.5 / Math.pow(fewer, parts - 1);
    }

    private boolean split(int community, int parts, int count) {
        int[] labels = new int[parts];
        labels[0] = community;
        for (int part = 1; part < parts; part++) {
            labels[part] = state.spareLabel(part == 1 ? 0 : labels[part - 1] + 1);
        }
        double[] shares = dirichlet(parts, 1);
        return divide(labels, shares, logSplitOdds(shares, count), true);
    }

    private boolean merge(int[] labels, int fewer) {
        double[] weights = weights(labels);
        double total = StatUtils.sum(weights);
        double[] shares = new double[labels.length];
        shares[0] = 1;
        return divide(
                labels,
                shares,
                -logSplitOdds(
                        Arrays.stream(weights).map(weight -> weight / total).toArray(), fewer),
                false);
    }

    /** The shares are drawn from their prior, which therefore cancels. */
    private boolean divideAnew(int[] labels) {
        return divide(labels, dirichlet(labels.length, state.hyperparameters.gamma() / popularity.bound()), 0, false);
    }

    /** What a split's ratio holds besides the labels: beta's prior and proposal, and the choice of those to merge. */
    private double logSplitOdds(double[] shares, int fewer) {
        double logOdds = -StatUtils.sumLog(shares);
        for (int added = 1; added < shares.length; added++) {
            logOdds += Math.log(state.hyperparameters.gamma() / added / (fewer + added));
        }
        return logOdds;
    }

    /** Proposes that the communities get these shares of their summed weight, with labels dealt to match. */
    private boolean divide(int[] labels, double[] shares, double logOdds, boolean splitting) {
        shuffle(order);
        double[] weights = weights(labels);
        SavedDivision saved = new SavedDivision(state, labels);
        double before = allocation.deal(labels, order, true);
        setWeights(labels, shares, StatUtils.sum(weights));
        double after = allocation.deal(labels, order, false);
        // No merge could undo a split that leaves a part empty.
        boolean reversible = !splitting || Arrays.stream(labels).allMatch(state::isUsed);
        if (reversible && before - after - logOdds < random.exponential()) {
            state.recountBlocks();
            return true;
        }
        saved.restore();
        setWeights(labels, weights, 1);
        return false;
    }

    private double[] weights(int[] labels) {
        return Arrays.stream(labels).mapToDouble(popularity::weight).toArray();
    }

    private void setWeights(int[] labels, double[] shares, double total) {
        for (int part = 0; part < labels.length; part++) {
            popularity.set(labels[part], shares[part] * total);
        }
    }

    /** By breaking a stick, since gamma variates of a tiny shape could all round to 0. */
    private double[] dirichlet(int parts, double shape) {
        double[] shares = new double[parts];
        double left = 1;
        for (int part = 0; part < parts; part++) {
            shares[part] = part == parts - 1 ? left : left * random.beta(shape, shape * (parts - 1 - part));
            left -= shares[part];
        }
        return shares;
    }

    private void shuffle(int[] items) {
        for (int place = items.length - 1; place > 0; place--) {
            int other = random.below(place + 1);
            int item = items[place];
            items[place] = items[other];
            items[other] = item;
        }
    }
}
