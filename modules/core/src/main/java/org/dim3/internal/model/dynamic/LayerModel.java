package org.dim3.internal.model.dynamic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.dim3.internal.model.likelihood.Novelty;
import org.dim3.internal.model.likelihood.Observations;
import org.dim3.internal.model.likelihood.Strengths;
import org.dim3.internal.model.network.Neighbours;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Pairs;

/** The evidence that the friendly ties of one kind give: who is tied, how heavily, and which ties end. */
public final class LayerModel {
    /** How much of a tie's strength shows in its pull on a proposal. */
    private static final double STRENGTH_IN_PROPOSALS = 0.7;

    /** Ties last if habit keeps this share of them. Otherwise their ending is no news. */
    private static final double LASTING = 0.5;

    public final Network network;
    public final TieData ties;
    final float[] attractions;
    final double survival;
    final boolean weighted;
    private final List<Function<Paths, Term>> furtherTerms = new ArrayList<>();

    public LayerModel(Observations data, Novelty novelty, boolean weightsAsCounts) {
        network = data.network;
        survival = novelty.survival();
        Neighbours neighbours = data.neighbours;
        float[] worths = novelty.worths(weightsAsCounts);
        ties = new TieData(network, neighbours, worths);
        if (survival > LASTING) {
            byte[] fates = SurvivalTerm.fates(network, neighbours);
            double worth = novelty.habitualShareOfRepeats();
            furtherTerms.add(paths -> new SurvivalTerm(neighbours, fates, worth, paths));
        }
        Strengths found = data.strengths;
        weighted = found != null;
        attractions = weighted ? worths.clone() : worths;
        if (found != null) {
            float[] strengths = neighbours.spread(data.ties, found::value);
            float[] strengthWorths = neighbours.spread(data.ties, found::worth);
            furtherTerms.add(paths -> new StrengthTerm(neighbours, strengths, strengthWorths, paths));
            for (int entry = 0; entry < attractions.length; entry++) {
                attractions[entry] *= (float) Math.exp(STRENGTH_IN_PROPOSALS * strengths[entry]);
            }
        }
    }

    void addTerms(List<Term> terms, Paths paths, ClosePairs.Limit limit) {
        terms.add(new TieTerm(ties, paths, limit));
        furtherTerms.forEach(term -> terms.add(term.apply(paths)));
    }

    /** Adds a multiple of this layer's values, by entry, to those of the same ties in a network of all kinds. */
    void addTo(double[] byTie, Network whole, float[] values, double multiple) {
        Pairs own = network.ties();
        for (int tie = 0; tie < own.size(); tie++) {
            byTie[whole.ties().indexOf(own.source(tie), own.target(tie))] +=
                    multiple * values[ties.neighbours.entry(tie, own)];
        }
    }
}
