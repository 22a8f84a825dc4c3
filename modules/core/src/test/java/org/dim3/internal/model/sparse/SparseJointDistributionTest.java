package org.dim3.internal.model.sparse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.dim3.core.Hyperparameter;
import org.dim3.core.Progress;
import org.dim3.core.Settings;
import org.dim3.core.Structure;
import org.dim3.core.WeightUse;
import org.dim3.internal.model.likelihood.Habits;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.numerics.Variates;
import org.dim3.internal.model.numerics.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Geweke's test in its paired form. A state and ties drawn from the model are a draw from the posterior, so any number
 * of sweeps must leave the mean of every statistic as it was. Independent replicates give exact standard errors.
 */
class SparseJointDistributionTest {
    private static final int REPLICATES = Integer.getInteger("replicates", 2500);
    private static final int ROUNDS = 3;
    private static final double LIMIT = 4;
    private static final Settings SETTINGS = Settings.defaults()
            .withGamma(Hyperparameter.prior(8, 1))
            .withConcentration(Hyperparameter.prior(2, 1))
            .withStickiness(Hyperparameter.prior(3, 2));

    @ParameterizedTest
    @CsvSource({
        "4, 4, 3, UNDIRECTED, COMMUNITIES, IGNORE",
        "4, 4, 3, DIRECTED, ROLES, AUTO",
        "4, 3, 2, DIRECTED, COMMUNITIES, COUNTS",
        "4, 3, 3, UNDIRECTED, ROLES, COUNTS",
        "5, 3, 3, TWO_MODE, COMMUNITIES, AUTO",
        "4, 3, 12, DIRECTED, COMMUNITIES, IGNORE",
        "3, 19, 2, UNDIRECTED, COMMUNITIES, AUTO"
    })
    void sweepsKeepTheJointDistribution(
            int nodes, int snapshots, int labels, PriorModel.Kind kind, Structure structure, WeightUse weights) {
        Settings settings = SETTINGS.withWeights(weights);
        Variates random = new Variates(nodes + snapshots, labels);
        PriorModel model = new PriorModel(nodes, snapshots, labels, kind, structure, settings, random);

        assertThat(drifts(model, settings, random))
                .allSatisfy((name, z) -> assertThat(Math.abs(z)).as(name).isLessThan(LIMIT));
    }

    @Test
    void aSamplerOfAnotherModelFails() {
        Variates random = new Variates(1, 1);
        PriorModel model = new PriorModel(4, 4, 3, PriorModel.Kind.UNDIRECTED, Structure.COMMUNITIES, SETTINGS, random);

        assertThat(drifts(model, SETTINGS.withStickiness(Hyperparameter.prior(2, 2)), random)
                        .values())
                .anyMatch(z -> Math.abs(z) > LIMIT);
    }

    private static Map<String, Double> drifts(PriorModel model, Settings believed, Variates random) {
        Map<String, SummaryStatistics> changes = new TreeMap<>();
        try (Workers workers = new Workers(1, Progress.NONE)) {
            for (int replicate = 0; replicate < REPLICATES; replicate++) {
                SparseState state = model.withNewTies(model.draw(), believed);
                Map<String, Double> before = statistics(state);
                for (int round = 0; round < ROUNDS; round++) {
                    state = round == 0 ? state : model.withNewTies(state, believed);
                    new SparseChain(state, false, new Attention(false), random, workers).sweep();
                }
                statistics(state)
                        .forEach((name, value) -> changes.computeIfAbsent(name, key -> new SummaryStatistics())
                                .addValue(value - before.get(name)));
            }
        }
        Map<String, Double> scores = new TreeMap<>();
        changes.forEach(
                (name, change) -> scores.put(name, change.getMean() / Math.sqrt(change.getVariance() / REPLICATES)));
        return scores;
    }

    private static Map<String, Double> statistics(SparseState state) {
        Map<String, Double> values = new TreeMap<>();
        values.put("gamma", state.prior.spread);
        values.put("concentration", state.prior.concentration);
        values.put("stickiness", state.prior.stickiness);
        values.put("popularity", Vectors.dot(state.prior.popularity, state.prior.popularity));
        values.put("rate inside", Math.log(state.rates.of(0, 0, 0)));
        values.put("rate between", Math.log(state.rates.of(1, 0, 1)));
        for (int habit = 0; !state.contactsKnown && habit < Habits.COUNT; habit++) {
            values.put("habit " + habit, state.habitRates[habit]);
        }
        values.put("steadiness", state.sending.activity.steadiness);
        values.put("likeness", state.receiving.activity.likeness);
        values.put("density", (double) state.network.ties().size());
        values.put("likelihood", Math.log1p(-Likelihood.of(state)));
        Shares shares = state.shares;
        for (int slot = 0; slot < state.slots.size(); slot++) {
            values.merge("atoms", (double) shares.atoms(slot), Double::sum);
            values.merge(
                    "activity",
                    Math.log(state.sending.activity.values[slot] + state.receiving.activity.values[slot]),
                    Double::sum);
            if (state.strengths != null) {
                values.merge("strengths", state.strengthFit(state.strengths, slot, slot), Double::sum);
            }
            values.merge("popular members", shares.mean(slot, state.prior.popularity), Double::sum);
            for (int label = 0; label < state.labels; label++) {
                values.merge("purity", Math.pow(shares.countOf(slot, label), 2), Double::sum);
                if (state.slots.hasPrevious(slot)) {
                    values.merge(
                            "persistence",
                            (double) shares.countOf(slot, label) * shares.countOf(slot - 1, label),
                            Double::sum);
                }
            }
            values.merge(
                    "unchanged", state.slots.hasPrevious(slot) && shares.same(slot - 1, slot) ? 1.0 : 0, Double::sum);
        }
        return values;
    }
}
