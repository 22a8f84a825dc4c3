package org.dim3.internal.model.fit;

import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Pairs;

/** How the major communities tie to each other. Every figure of a minor community is 0. */
public final class Compatibility {
    private final double[][] means;
    private final double[][] deviations;
    private final double[][] observed;

    /** Takes over the square arrays. */
    public Compatibility(double[][] means, double[][] deviations, double[][] observed) {
        this.means = means;
        this.deviations = deviations;
        this.observed = observed;
    }

    /** A copy with the shares that this network shows. */
    public Compatibility observedIn(Network network, Memberships memberships) {
        int size = size();
        double[][] shares = new double[size][size];
        Pairs ties = network.ties();
        for (int tie = 0; tie < ties.size(); tie++) {
            int from = memberships.main(ties.source(tie));
            int to = memberships.main(ties.target(tie));
            if (from < size && to < size) {
                shares[from][to]++;
                shares[to][from] += network.directed() ? 0 : 1;
            }
        }
        double[][] pairs = new double[size][size];
        for (int snapshot = 0; snapshot < network.snapshotCount(); snapshot++) {
            int[] sizes = memberships.sizes(snapshot);
            for (int from = 0; from < size; from++) {
                for (int to = 0; sizes[from] > 0 && to < size; to++) {
                    pairs[from][to] += sizes[from] * (sizes[to] - (from == to ? 1.0 : 0));
                }
            }
        }
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                shares[from][to] /= Math.max(1, pairs[from][to]);
            }
        }
        return new Compatibility(means, deviations, shares);
    }

    public int size() {
        return means.length;
    }

    /** The probability of a tie between two full members. Ties that mixed members account for are not in it. */
    public double probability(int from, int to) {
        return cell(means, from, to);
    }

    public double deviation(int from, int to) {
        return cell(deviations, from, to);
    }

    /** The ties between the two communities' main members over their pairs, both summed over the snapshots. */
    public double observed(int from, int to) {
        return cell(observed, from, to);
    }

    private static double cell(double[][] matrix, int from, int to) {
        return Math.max(from, to) < matrix.length ? matrix[from][to] : 0;
    }
}
