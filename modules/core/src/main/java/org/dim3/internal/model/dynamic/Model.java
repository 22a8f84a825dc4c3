package org.dim3.internal.model.dynamic;

import java.util.ArrayList;
import java.util.List;
import org.dim3.internal.model.likelihood.Observations;
import org.dim3.internal.model.likelihood.Strengths;
import org.dim3.internal.model.network.Network;
import org.jspecify.annotations.Nullable;

/** The evidence that one network gives, ready to become the terms of any number of chains. */
public final class Model {
    public final Network network;
    public final TieData ties;
    /** Both by entry of the ties' neighbours, and absent if the weights are not used. */
    private final float @Nullable [] strengths;

    private final float @Nullable [] strengthWorths;

    public Model(Observations data, float[] worths) {
        network = data.network;
        ties = new TieData(data.slots, network.snapshotCount(), network.directed(), data.neighbours, worths);
        Strengths found = data.strengths;
        strengths = found == null ? null : data.neighbours.spread(data.ties, found::value);
        strengthWorths = found == null ? null : data.neighbours.spread(data.ties, found::worth);
    }

    List<Term> terms(Paths paths) {
        List<Term> terms = new ArrayList<>();
        terms.add(new TieTerm(ties, paths, false));
        if (strengths != null && strengthWorths != null) {
            terms.add(new StrengthTerm(ties.neighbours, strengths, strengthWorths, paths));
        }
        return terms;
    }

    /** By entry, how strongly a tie suggests that its ends belong together. It guides proposals only. */
    public float[] attractions() {
        if (strengths == null) {
            return ties.worths;
        }
        float[] attractions = new float[strengths.length];
        for (int entry = 0; entry < attractions.length; entry++) {
            attractions[entry] = ties.worths[entry] * (float) Math.exp(0.7 * strengths[entry]);
        }
        return attractions;
    }
}
