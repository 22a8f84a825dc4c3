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
import org.dim3.internal.model.likelihood.StrengthModel;
import org.dim3.internal.model.likelihood.Strengths;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.network.Neighbours;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.NetworkBuilder;
import org.dim3.internal.model.numerics.Variates;
import org.dim3.internal.model.numerics.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SparseStateTest {
    private static final int SIDE = Shares.TOTAL + 1;
    private static final double[][] ROLE_RATES = {{2.5, 0.2}, {0.6, 1.0}};
    private static final double[] INSIDE = {2.5, 1.0};
    private static final double[] BETWEEN = {0.2, 0.7};
    private static final double[][] MEAN_STRENGTHS = {{1, -0.5}, {-0.5, 0.4}};
    private static final double CONCENTRATION = 1.5;
    private static final double STICKINESS = 0.6;
    private static final double[] POPULARITY = {0.4, 0.6};
    /** Source, target, snapshot and contacts. */
    private static final int[][] TIES = {{0, 1, 0, 3}, {1, 0, 0, 2}, {2, 1, 0, 1}, {1, 2, 1, 1}, {0, 2, 1, 2}};

    @ParameterizedTest
    @EnumSource(names = {"ROLES", "COMMUNITIES"})
    void membershipMovesMatchThePosteriorByEnumeration(Structure structure) {
        SparseState state = threeNodes(structure);
        Variates random = new Variates(1, 0);
        PathStep paths = new PathStep(state, random);
        TransferStep transfers = new TransferStep(state, random);
        paths.prepare();
        int sweeps = 400_000;
        double[][] seen = new double[3][SIDE];
        for (int sweep = 0; sweep < sweeps; sweep++) {
            for (int node = 0; node < 3; node++) {
                state.press(2 * node, -1);
                state.press(2 * node + 1, -1);
                paths.run(2 * node, 2 * node + 2, structure == Structure.ROLES || sweep % 4 == 0, false);
                transfers.run(2 * node, 2 * node + 2);
                state.press(2 * node, 1);
                state.press(2 * node + 1, 1);
                seen[node][state.shares.countOf(2 * node, 0)] += 1.0 / sweeps;
            }
        }

        double[][] exact = firstSnapshotPosterior(structure);
        for (int node = 0; node < 3; node++) {
            assertThat(seen[node]).containsExactly(exact[node], within(0.012));
        }
    }

    @ParameterizedTest
    @CsvSource({"UNDIRECTED, ROLES", "DIRECTED, ROLES", "UNDIRECTED, COMMUNITIES", "TWO_MODE, COMMUNITIES"})
    void thePressureKeptDuringASweepEqualsARecount(PriorModel.Kind kind, Structure structure) {
        Variates random = new Variates(2, 0);
        PriorModel model = new PriorModel(9, 4, 3, kind, structure, Settings.defaults(), random);
        SparseState state = model.withNewTies(model.draw(), Settings.defaults());
        try (Workers workers = new Workers(1, Progress.NONE)) {
            SparseChain chain = new SparseChain(state, false, new Attention(true), random, workers);
            IntStream.range(0, 200).forEach(sweep -> chain.sweep());
        }
        double[] kept = pressures(state);
        state.countExposure();
        state.resetPressure();

        assertThat(pressures(state)).containsExactly(kept, within(1e-9));
    }

    @ParameterizedTest
    @EnumSource
    void theLikelihoodEqualsItsSumOverAllPairs(PriorModel.Kind kind) {
        PriorModel model =
                new PriorModel(9, 5, 3, kind, Structure.COMMUNITIES, Settings.defaults(), new Variates(3, 0));
        SparseState state = model.withNewTies(model.draw(), Settings.defaults());
        Network network = state.network;
        History history = new History(network);
        double sum = 0;
        for (int[] pair : history.pairsInOrder()) {
            int source = state.slots.of(pair[0], pair[2]);
            int target = state.slots.of(pair[1], pair[2]);
            double rate = PriorModel.rate(state, source, target)
                    + Vectors.dot(state.habitRates, history.openings(pair[0], pair[1], pair[2]));
            if (network.hasTie(source, target)) {
                sum += Math.log(-Math.expm1(-rate));
                history.add(pair[0], pair[1], pair[2]);
            } else if (!network.isHidden(source, target)
                    && network.canTie(pair[0], true)
                    && network.canTie(pair[1], false)) {
                sum -= rate;
            }
        }

        assertThat(Likelihood.of(state)).isCloseTo(sum, within(1e-3));
    }

    @Test
    void everyHiddenPairDrawsItsOwnContacts() {
        Variates random = new Variates(3, 0);
        PriorModel model =
                new PriorModel(5, 3, 1, PriorModel.Kind.DIRECTED, Structure.COMMUNITIES, Settings.defaults(), random);
        SparseState state = model.withNewTies(model.draw(), Settings.defaults());
        Arrays.fill(((CommunityRates) state.rates).inside, 1e4);
        new ContactStep(state, random).run();
        int slot = state.slots.of(1, 2);
        assertThat(IntStream.range(state.neighbours.first(slot), state.neighbours.firstIncoming(slot))
                        .filter(entry -> state.tie(slot, entry) < 0)
                        .map(state.contacts::get))
                .hasSize(2)
                .allMatch(contacts -> contacts > 0);
    }

    @Test
    void aCalmNodeIsStillVisitedInTurn() {
        Attention attention = new Attention(true);
        attention.noteRestless(1);
        IntStream.range(0, 2).forEach(sweep -> attention.beginSweep());
        int[] visits = new int[2];
        for (int sweep = 0; sweep < 12; sweep++) {
            attention.beginSweep();
            Arrays.setAll(visits, node -> visits[node] + (attention.visits(node) ? 1 : 0));
        }
        assertThat(visits).containsExactly(2, 12);
    }

    private static double[] pressures(SparseState state) {
        return IntStream.range(0, 12)
                .mapToDouble(cell -> state.receiving.pressure.on(cell / 3, cell % 3))
                .toArray();
    }

    /** Each tie's strength is its contacts less 2. */
    private static SparseState threeNodes(Structure structure) {
        NetworkBuilder builder = NetworkBuilder.numbered(3, 2, true);
        Arrays.stream(TIES).forEach(tie -> builder.addTie(tie[0], tie[1], tie[2], tie[3]));
        Network network = builder.build();
        Rates rates = Rates.of(structure, network, 2, 1);
        if (rates instanceof RoleRates) {
            System.arraycopy(ROLE_RATES, 0, ((RoleRates) rates).matrix, 0, 2);
        } else {
            System.arraycopy(INSIDE, 0, ((CommunityRates) rates).inside, 0, 2);
            System.arraycopy(BETWEEN, 0, ((CommunityRates) rates).between, 0, 2);
        }
        float[] strengths = new float[TIES.length];
        for (int tie = 0; tie < strengths.length; tie++) {
            strengths[tie] = (float) network.weight(tie) - 2;
        }
        StrengthModel model =
                new StrengthModel(new Strengths(strengths, new float[] {1, 1, 1, 1, 1}), MEAN_STRENGTHS, 1);
        Settings settings = Settings.defaults()
                .withWeightsAsCounts(true)
                .withConcentration(Hyperparameter.fixed(CONCENTRATION))
                .withStickiness(Hyperparameter.fixed(STICKINESS));
        SparseState state =
                new SparseState(PriorModel.observe(network), new Neighbours(6, network.ties()), settings, rates, model);
        System.arraycopy(POPULARITY, 0, state.prior.popularity, 0, 2);
        state.prior.tabulate();
        state.countExposure();
        state.resetPressure();
        return state;
    }

    /** For each node, the distribution of its shares in label 0, summed over all states. */
    private static double[][] firstSnapshotPosterior(Structure structure) {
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
                .mapToDouble(triple -> likelihood(triple, 1, structure))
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
            weight *= likelihood(first, 0, structure);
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

    private static double likelihood(int[] shares, int snapshot, Structure structure) {
        double[][] rates = structure == Structure.ROLES
                ? ROLE_RATES
                : new double[][] {{INSIDE[0], BETWEEN[snapshot]}, {BETWEEN[snapshot], INSIDE[1]}};
        double product = 1;
        for (int pair = 0; pair < 9; pair++) {
            product *= pair / 3 == pair % 3 ? 1 : Math.exp(-mean(rates, shares[pair / 3], shares[pair % 3]));
        }
        for (int[] tie : TIES) {
            double error = tie[3] - 2 - mean(MEAN_STRENGTHS, shares[tie[0]], shares[tie[1]]);
            product *= tie[2] == snapshot
                    ? Math.pow(mean(rates, shares[tie[0]], shares[tie[1]]), tie[3]) * Math.exp(-error * error / 2)
                    : 1;
        }
        return product;
    }

    private static double mean(double[][] matrix, int sourceShares, int targetShares) {
        double source = sourceShares / (double) Shares.TOTAL;
        double target = targetShares / (double) Shares.TOTAL;
        return source * (target * matrix[0][0] + (1 - target) * matrix[0][1])
                + (1 - source) * (target * matrix[1][0] + (1 - target) * matrix[1][1]);
    }

    private static double betaBinomial(int count, double first, double second) {
        return Math.exp(Beta.logBeta(first + count, second + Shares.TOTAL - count)
                        - Beta.logBeta(first, second)
                        - Beta.logBeta(count + 1, Shares.TOTAL - count + 1))
                / SIDE;
    }
}
