package org.dim3.internal.benchmarks.experiments;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.dim3.internal.model.generate.Generated;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.model.numerics.Variates;
import org.dim3.internal.model.numerics.Vectors;

/**
 * What the ties of one of the paper's cases can say at best. The oracle is told that there are three roles, that nobody
 * moves, and either W or the memberships. It takes the posterior mean of the other under flat priors, by Gibbs sampling.
 */
final class Oracle {
    private static final int ROLES = 3;
    private static final int SWEEPS = 600;

    private final Network network;
    private final Variates random = new Variates(1, 0);
    private final double[][] trueMemberships;
    private final double[][] trueMatrix;
    // By node and role, and by the two roles for ties and for the other pairs.
    private final double[][] labels;
    private final double[][] ties = new double[ROLES][ROLES];
    private final double[][] noTies = new double[ROLES][ROLES];

    Oracle(Generated truth) {
        network = truth.network();
        trueMatrix = truth.compatibility().orElseThrow();
        trueMemberships = new double[network.nodeCount()][ROLES];
        labels = new double[network.nodeCount()][ROLES];
        for (int node = 0; node < trueMemberships.length; node++) {
            int slot = network.slots().first(node);
            Arrays.setAll(trueMemberships[node], role -> truth.weight(slot, role));
        }
    }

    /** The mean Euclidean distance, given W. It starts from the truth, which names the roles. */
    double membershipDistance() {
        double[][] memberships = trueMemberships.clone();
        double[][] means = new double[memberships.length][ROLES];
        for (int sweep = 0; sweep < 2 * SWEEPS; sweep++) {
            drawLabels(memberships, trueMatrix);
            for (int node = 0; node < means.length; node++) {
                memberships[node] = MathArrays.normalizeArray(
                        Arrays.stream(labels[node])
                                .map(count -> random.gamma(1 + count))
                                .toArray(),
                        1);
                Vectors.add(means[node], memberships[node], sweep < SWEEPS ? 0 : 1.0 / SWEEPS);
            }
        }
        return StatUtils.mean(distances(means, trueMemberships));
    }

    /** The Frobenius distance, given the memberships. */
    double matrixDistance() {
        double[][] matrix = new double[ROLES][];
        Arrays.setAll(matrix, from -> new double[] {0.5, 0.5, 0.5});
        double[][] means = new double[ROLES][ROLES];
        for (int sweep = 0; sweep < 2 * SWEEPS; sweep++) {
            drawLabels(trueMemberships, matrix);
            for (int from = 0; from < ROLES; from++) {
                for (int to = 0; to < ROLES; to++) {
                    matrix[from][to] = random.beta(1 + ties[from][to], 1 + noTies[from][to]);
                }
                Vectors.add(means[from], matrix[from], sweep < SWEEPS ? 0 : 1.0 / SWEEPS);
            }
        }
        return MathArrays.safeNorm(distances(means, trueMatrix));
    }

    private void drawLabels(double[][] memberships, double[][] matrix) {
        for (double[][] counts : new double[][][] {labels, ties, noTies}) {
            Arrays.stream(counts).forEach(row -> Arrays.fill(row, 0));
        }
        Slots slots = network.slots();
        double[] weights = new double[ROLES * ROLES];
        for (int source = 0; source < slots.size(); source++) {
            int node = slots.node(source);
            for (int other = 0; other < memberships.length; other++) {
                if (other == node) {
                    continue;
                }
                boolean tied = network.ties().indexOf(source, slots.of(other, slots.snapshot(source))) >= 0;
                double total = 0;
                for (int pair = 0; pair < weights.length; pair++) {
                    double chance = matrix[pair / ROLES][pair % ROLES];
                    weights[pair] = memberships[node][pair / ROLES]
                            * memberships[other][pair % ROLES]
                            * (tied ? chance : 1 - chance);
                    total += weights[pair];
                }
                int pair = random.pick(weights, weights.length, total);
                labels[node][pair / ROLES]++;
                labels[other][pair % ROLES]++;
                (tied ? ties : noTies)[pair / ROLES][pair % ROLES]++;
            }
        }
    }

    private static double[] distances(double[][] rows, double[][] trueRows) {
        double[] distances = new double[rows.length];
        Arrays.setAll(distances, row -> MathArrays.distance(rows[row], trueRows[row]));
        return distances;
    }
}
