package org.dim3.internal.model.paper.finite;

import org.dim3.internal.model.numerics.Variates;
import org.dim3.internal.model.paper.franchise.Popularity;
import org.dim3.internal.model.paper.franchise.TableCounts;

/** Beta ~ Dirichlet(gamma / K, ..., gamma / K), which turns MTV into f-MTV and MTI into f-MTI. */
public final class FinitePopularity extends Popularity {
    public FinitePopularity(int communities) {
        super(communities, NONE);
    }

    @Override
    public void open(double gamma, Variates random) {
        throw new IllegalStateException("A finite model has no unseen communities");
    }

    @Override
    public void redraw(TableCounts tables, double gamma, Variates random) {
        drawWeights(tables, gamma / bound, 0, random);
    }

    @Override
    protected int topTables(int plainTables, double gamma, Variates random) {
        return TableCounts.draw(plainTables, gamma / bound, random);
    }
}
