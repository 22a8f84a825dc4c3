package org.dim3.internal.model.paper.franchise;

import org.dim3.internal.model.numerics.Variates;

/** Beta ~ GEM(gamma). One label that no pair holds stands for all the unseen communities, and has their weight. */
public final class InfinitePopularity extends Popularity {
    public InfinitePopularity(int communities) {
        super(communities + 1, communities);
    }

    @Override
    public void open(double gamma, Variates random) {
        double logKept = -random.exponential() / gamma;
        double rest = weights[unseen];
        weights[unseen] = Math.max(LEAST, -rest * Math.expm1(logKept));
        placeUnseen(rest * Math.exp(logKept));
    }

    @Override
    public void redraw(TableCounts tables, double gamma, Variates random) {
        placeUnseen(drawWeights(tables, 0, random.gamma(gamma), random));
    }

    @Override
    protected int topTables(int plainTables, double gamma, Variates random) {
        return Math.min(1, plainTables);
    }

    private void placeUnseen(double weight) {
        unseen = spareLabel(0);
        weights[unseen] = Math.max(LEAST, weight);
    }
}
