package org.dim3.internal.model.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Beta;
import org.dim3.core.Hyperparameter;
import org.dim3.core.Progress;
import org.dim3.core.Settings;
import org.dim3.core.Structure;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.network.Neighbours;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.NetworkBuilder;
import org.dim3.internal.model.numerics.Variates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SparseStateTest {
    private static final int SIDE = Shares.TOTAL + 1;
    private static final double[][] RATES = {{2.5, 0.2}, {0.6, 1.0}};
    private static final double CONCENTRATION = 1.5;
    private static final double STICKINESS = 0.6;
    private static final double[] POPULARITY = {0.4, 0.6};
    /** Source, target, snapshot and contacts. */
    private static final int[][] TIES = {{0, 1, 0, 3}, {1, 0, 0, 2}, {2, 1, 0, 1}, {1, 2, 1, 1}, {0, 2, 1, 2}};

    @Test
    void membershipMovesMatchThePosteriorByEnumeration() {
        SparseState state = threeNodes();
        Variates random = new Variates(1, 0);
        PathStep paths = new PathStep(state, random);
        TransferStep transfers = new TransferStep(state, random);
        paths.prepare();
        int sweeps = 60_000;
        double[][] seen = new double[3][SIDE];
        for (int sweep = 0; sweep < sweeps; sweep++) {
            for (int node = 0; node < 3; node++) {
                state.press(2 * node, -1);
                state.press(2 * node + 1, -1);
                paths.run(2 * node, 2 * node + 2);
                transfers.run(2 * node, 2 * node + 2);
                state.press(2 * node, 1);
                state.press(2 * node + 1, 1);
                seen[node][state.shares.countOf(2 * node, 0)] += 1.0 / sweeps;
            }
        }

        double[][] exact = firstSnapshotPosterior();
        for (int node = 0; node < 3; node++) {
            assertThat(seen[node]).containsExactly(exact[node], within(0.012));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void thePressureKeptDuringASweepEqualsARecount(boolean directed) {
        Variates random = new Variates(2, 0);
        PriorModel model = new PriorModel(9, 4, 3, directed, Structure.ROLES, Settings.defaults(), random);
        SparseState state = model.withNewTies(model.draw(), Settings.defaults());
        try (Workers workers = new Workers(1, Progress.NONE)) {
            SparseChain chain = new SparseChain(state, random, workers);
            IntStream.range(0, 200).forEach(sweep -> chain.sweep());
        }
        double[] kept = Arrays.stream(state.receiving.pressure)
                .flatMapToDouble(Arrays::stream)
                .toArray();

        state.countExposure();
        state.resetPressure();

        assertThat(Arrays.stream(state.receiving.pressure)
                        .flatMapToDouble(Arrays::stream)
                        .toArray())
                .containsExactly(kept, within(1e-9));
    }

    private static SparseState threeNodes() {
        NetworkBuilder builder = NetworkBuilder.numbered(3, 2, true);
        Arrays.stream(TIES).forEach(tie -> builder.addTie(tie[0], tie[1], tie[2], tie[3]));
        Network network = builder.build();
        Rates rates = new Rates(2, Structure.ROLES, true, 1);
        for (int cell = 0; cell < 4; cell++) {
            rates.matrix[cell / 2][cell % 2] = RATES[cell / 2][cell % 2];
            rates.transposed[cell % 2][cell / 2] = RATES[cell / 2][cell % 2];
        }
        Settings settings = Settings.defaults()
                .withWeightsAsCounts(true)
                .withConcentration(Hyperparameter.fixed(CONCENTRATION))
                .withStickiness(Hyperparameter.fixed(STICKINESS));
        SparseState state = new SparseState(network, new Neighbours(6, network.ties()), settings, rates);
        System.arraycopy(POPULARITY, 0, state.prior.popularity, 0, 2);
        state.prior.tabulate();
        state.countExposure();
        state.resetPressure();
        return state;
    }

    /** For each node, the distribution of its shares in label 0, summed over all 21^6 states. */
    private static double[][] firstSnapshotPosterior() {
        double alpha = CONCENTRATION * (1 - STICKINESS);
        double[][] steps = new double[SIDE][SIDE];
        for (int cell = 0; cell < SIDE * SIDE; cell++) {
            int before = cell / SIDE;
            double kept = CONCENTRATION * STICKINESS * before / Shares.TOTAL;
            double redrawn = betaBinomial(
                    cell % SIDE, alpha * POPULARITY[0] + kept, CONCENTRATION - alpha * POPULARITY[0] - kept);
            steps[before][cell % SIDE] = (before == cell % SIDE ? STICKINESS : 0) + (1 - STICKINESS) * redrawn;
        }
        int[][] triples = IntStream.range(0, SIDE * SIDE * SIDE)
                .mapToObj(code -> new int[] {code / SIDE / SIDE, code / SIDE % SIDE, code % SIDE})
                .toArray(int[][]::new);
        double[] later = Arrays.stream(triples)
                .mapToDouble(triple -> likelihood(triple, 1))
                .toArray();
        double[][] marginals = new double[3][SIDE];
        for (int[] first : triples) {
            double weight = 0;
            for (int code = 0; code < triples.length; code++) {
                int[] second = triples[code];
                weight += later[code]
                        * steps[first[0]][second[0]]
                        * steps[first[1]][second[1]]
                        * steps[first[2]][second[2]];
            }
            weight *= likelihood(first, 0);
            for (int shares : first) {
                weight *= betaBinomial(shares, alpha * POPULARITY[0], alpha * POPULARITY[1]);
            }
            for (int node = 0; node < 3; node++) {
                marginals[node][first[node]] += weight;
            }
        }
        double total = Arrays.stream(marginals[0]).sum();
        return Arrays.stream(marginals)
                .map(row -> Arrays.stream(row).map(weight -> weight / total).toArray())
                .toArray(double[][]::new);
    }

    private static double likelihood(int[] shares, int snapshot) {
        double product = 1;
        for (int pair = 0; pair < 9; pair++) {
            product *= pair / 3 == pair % 3 ? 1 : Math.exp(-rate(shares[pair / 3], shares[pair % 3]));
        }
        for (int[] tie : TIES) {
            product *= tie[2] == snapshot ? Math.pow(rate(shares[tie[0]], shares[tie[1]]), tie[3]) : 1;
        }
        return product;
    }

    private static double rate(int sourceShares, int targetShares) {
        double source = sourceShares / (double) Shares.TOTAL;
        double target = targetShares / (double) Shares.TOTAL;
        return source * (target * RATES[0][0] + (1 - target) * RATES[0][1])
                + (1 - source) * (target * RATES[1][0] + (1 - target) * RATES[1][1]);
    }

    private static double betaBinomial(int count, double first, double second) {
        return Math.exp(Beta.logBeta(first + count, second + Shares.TOTAL - count)
                        - Beta.logBeta(first, second)
                        - Beta.logBeta(count + 1, Shares.TOTAL - count + 1))
                / SIDE;
    }
}
