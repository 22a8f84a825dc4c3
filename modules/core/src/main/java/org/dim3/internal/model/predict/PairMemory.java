package org.dim3.internal.model.predict;

import java.util.HashMap;
import java.util.Map;
import org.dim3.core.Settings;
import org.dim3.internal.model.fit.TieModel;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Pairs;
import org.dim3.internal.model.numerics.Variates;
import org.jspecify.annotations.Nullable;

/**
 * Corrects the model's probabilities for what a blockmodel cannot know: that some nodes tie more, that the same pairs recur, that ties are
 * returned and that friends of friends meet. The correction is a logistic regression on observed pairs only, so where
 * there is no such habit it changes little. It is fitted on first use.
 */
public final class PairMemory implements TieModel {
    private static final int STREAM = 2001;
    private static final int SAMPLED_TIES = 8000;
    private static final int SAMPLED_PAIRS = 24_000;

    private final Network observed;
    private final BlockModel model;
    private final Settings settings;
    private final Map<Boolean, double[]> coefficients = new HashMap<>();
    private @Nullable PairHistory history;

    public PairMemory(Network observed, Settings settings, BlockModel model) {
        this.observed = observed;
        this.model = model;
        this.settings = settings;
    }

    @Override
    public double probability(int source, int target, int snapshot) {
        double modelled = model.probability(source, target, snapshot);
        return modelled == 0 ? 0 : corrected(source, target, snapshot, modelled);
    }

    /** Corrects the model's probability for a pair of nodes. */
    private synchronized double corrected(int source, int target, int snapshot, double modelled) {
        boolean forecast = snapshot == observed.snapshotCount();
        double[] fitted = coefficients.computeIfAbsent(forecast, this::fit);
        return LogisticRegression.probability(fitted, history().features(source, target, snapshot, modelled, forecast));
    }

    private PairHistory history() {
        if (history == null) {
            history = new PairHistory(observed);
        }
        return history;
    }

    /** Ties and non-ties are sampled at different rates, which only shifts the intercept. */
    private double[] fit(boolean forecast) {
        Variates random = new Variates(settings.seed(), STREAM);
        Pairs ties = observed.ties();
        double tieRate = Math.min(1, SAMPLED_TIES / Math.max(1.0, ties.size()));
        int draws = (int) Math.min(SAMPLED_PAIRS, 2 * observed.pairCount());
        double shift = Math.log(tieRate * observed.pairCount() / draws);
        double[] centre = new double[PairHistory.FEATURES];
        centre[0] = shift;
        centre[1] = 1;
        LogisticRegression regression = new LogisticRegression(centre);
        for (int tie = 0; tie < ties.size(); tie++) {
            if (random.uniform() < tieRate) {
                add(regression, ties.source(tie), ties.target(tie), forecast);
            }
        }
        RandomPairs pairs = new RandomPairs(observed, random);
        for (int draw = 0; draw < draws; draw++) {
            int[] pair = pairs.next();
            if (!observed.hasTie(pair[0], pair[1]) && !observed.isHidden(pair[0], pair[1])) {
                add(regression, pair[0], pair[1], forecast);
            }
        }
        double[] fitted = regression.fit();
        fitted[0] -= shift;
        return fitted;
    }

    private void add(LogisticRegression regression, int sourceSlot, int targetSlot, boolean forecast) {
        int source = observed.slots().node(sourceSlot);
        int target = observed.slots().node(targetSlot);
        int snapshot = observed.slots().snapshot(sourceSlot);
        if (!forecast || snapshot > 0) {
            double modelled =
                    forecast ? model.forecast(source, target, snapshot) : model.probability(source, target, snapshot);
            regression.add(
                    history().features(source, target, snapshot, modelled, forecast),
                    observed.hasTie(sourceSlot, targetSlot));
        }
    }
}
