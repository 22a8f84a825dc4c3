package org.dim3.internal.model.posterior;

import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.dim3.internal.model.dynamic.Model;
import org.dim3.internal.model.network.Neighbours;

/** How much likelier each tie's weight is inside a community than between two, if both kinds are normal in strength. */
final class WeightRatios {
    private static final double MOST_NATS = 20;

    private final Model model;

    private final float[] ratios;

    WeightRatios(Model model, Spells spells) {
        this.model = model;
        SummaryStatistics inside = new SummaryStatistics();
        SummaryStatistics between = new SummaryStatistics();
        Neighbours neighbours = model.ties.neighbours;

        for (int slot = 0; model.weighted() && slot < spells.ofSlot.length; slot++) {
            for (int entry = neighbours.first(slot); entry < neighbours.firstIncoming(slot); entry++) {
                (spells.home(slot) == spells.home(neighbours.other(entry)) ? inside : between)
                        .addValue(strength(entry));
            }
        }
        boolean telling = inside.getMean() > between.getMean() && inside.getVariance() > 0 && between.getVariance() > 0;
        ratios = new float[telling ? neighbours.size() : 0];
        double lift = inside.getMean() - between.getMean();
        double wide = between.getVariance();
        double narrow = Math.min(wide, inside.getVariance());
        double top = inside.getMean();
        for (int entry = 0; entry < ratios.length; entry++) {
            // A tie that is heavier still is no less likely to be inside.
            double below = Math.max(0, top - strength(entry));
            double nats = Math.log(wide / narrow) - below * below / narrow + (lift - below) * (lift - below) / wide;
            ratios[entry] = (float) Math.exp(Math.min(MOST_NATS, nats / 2));
        }
    }

    double of(int entry) {
        return ratios.length == 0 ? 1 : ratios[entry];
    }

    private double strength(int entry) {
        return Math.log((model.attractions[entry] + Float.MIN_NORMAL) / (model.ties.worths[entry] + Float.MIN_NORMAL));
    }
}
