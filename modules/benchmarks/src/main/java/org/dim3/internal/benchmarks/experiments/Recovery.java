package org.dim3.internal.benchmarks.experiments;

import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.generate.Generated;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Slots;

/** How far a fit lies from the truth of one of the paper's cases. */
final class Recovery {
    private static final int ROLES = 3;

    private final Generated truth;
    private final double[][] trueMatrix;
    private final Fit fit;
    private final int found;
    private int[] match = {0, 1, 2};

    /** Matches roles to communities by the memberships alone. A role may go to an empty community past the last. */
    Recovery(Generated truth, Fit fit) {
        this.truth = truth;
        this.fit = fit;
        trueMatrix = truth.compatibility().orElseThrow();
        found = fit.memberships().communityCount();
        int choices = Math.max(found, ROLES);
        for (int code = 0; code < choices * choices * choices; code++) {
            int[] other = {code % choices, code / choices % choices, code / choices / choices};
            boolean distinct = other[0] != other[1] && other[0] != other[2] && other[1] != other[2];
            if (distinct && membershipDistance(other) < membershipDistance(match)) {
                match = other;
            }
        }
    }

    /** The Euclidean distance, averaged over nodes and snapshots. Weight in unmatched communities counts as error. */
    double membershipDistance() {
        return membershipDistance(match);
    }

    /** The Frobenius distance over the matched communities. */
    double matrixDistance() {
        double squares = 0;
        for (int from = 0; from < ROLES; from++) {
            for (int to = 0; to < ROLES; to++) {
                boolean exists = match[from] < found && match[to] < found;
                double estimate = exists ? fit.compatibility().probability(match[from], match[to]) : 0;
                squares += Math.pow(estimate - trueMatrix[from][to], 2);
            }
        }
        return Math.sqrt(squares);
    }

    /** The RMSE of the pairs' tie probabilities in each snapshot. Unlike memberships and W, they are identifiable. */
    double tieError() {
        Network network = truth.network();
        Slots slots = network.slots();
        double squares = 0;
        for (int source = 0; source < network.nodeCount(); source++) {
            for (int target = 0; target < network.nodeCount(); target++) {
                for (int snapshot = 0; source != target && snapshot < network.snapshotCount(); snapshot++) {
                    double error = fit.tieModel().probability(source, target, snapshot)
                            - trueChance(slots.of(source, snapshot), slots.of(target, snapshot));
                    squares += error * error;
                }
            }
        }
        return Math.sqrt(squares / network.pairCount());
    }

    private double trueChance(int source, int target) {
        double chance = 0;
        for (int from = 0; from < ROLES; from++) {
            for (int to = 0; to < ROLES; to++) {
                chance += truth.weight(source, from) * trueMatrix[from][to] * truth.weight(target, to);
            }
        }
        return chance;
    }

    private double membershipDistance(int[] communities) {
        int slots = truth.network().slots().size();
        double sum = 0;
        for (int slot = 0; slot < slots; slot++) {
            double[] gaps = new double[Math.max(found, ROLES)];
            for (int role = 0; role < ROLES; role++) {
                gaps[communities[role]] = truth.weight(slot, role);
            }
            double squares = 0;
            for (int community = 0; community < gaps.length; community++) {
                squares += Math.pow(gaps[community] - fit.memberships().weightOf(slot, community), 2);
            }
            sum += Math.sqrt(squares);
        }
        return sum / slots;
    }
}
