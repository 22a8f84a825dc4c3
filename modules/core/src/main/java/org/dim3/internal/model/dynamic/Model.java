package org.dim3.internal.model.dynamic;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.dim3.core.Hyperparameter;
import org.dim3.core.Settings;
import org.dim3.internal.model.likelihood.Novelty;
import org.dim3.internal.model.likelihood.Observations;
import org.dim3.internal.model.likelihood.Strengths;
import org.dim3.internal.model.network.Network;

/** The evidence that one network gives, ready to become the terms of any number of chains. */
public final class Model {
    /** How much of a tie's strength shows in its pull on a proposal. */
    private static final double STRENGTH_IN_PROPOSALS = 0.7;

    /** Ties last if habit keeps this share of them. Otherwise their ending is no news. */
    private static final double LASTING = 0.5;

    public final Network network;
    public final Settings settings;
    public final TieData ties;
    /** By entry of the ties' neighbours, how strongly a tie suggests that its ends belong together. Proposals use it. */
    public final float[] attractions;
    /** Whether a group may tie more to others than within itself. */
    public final boolean roles;

    /** The chance that habit keeps a tie into the next snapshot. */
    public final double survival;

    private final List<Function<Paths, Term>> furtherTerms;

    public Model(Observations data, Novelty novelty, Settings settings) {
        float[] worths = novelty.worths(settings.weightsAsCounts());
        survival = novelty.survival();
        network = data.network;
        this.settings = settings;
        roles = false;
        ties = new TieData(data.slots, network.snapshotCount(), network.directed(), data.neighbours, worths);
        furtherTerms = new ArrayList<>();
        if (survival > LASTING) {
            byte[] fates = SurvivalTerm.fates(network, data.neighbours);
            double worth = novelty.habitualShareOfRepeats();
            furtherTerms.add(paths -> new SurvivalTerm(data.neighbours, fates, worth, paths));
        }
        Strengths found = data.strengths;
        attractions = found == null ? worths : worths.clone();
        if (found != null) {
            float[] strengths = data.neighbours.spread(data.ties, found::value);
            float[] strengthWorths = data.neighbours.spread(data.ties, found::worth);
            furtherTerms.add(paths -> new StrengthTerm(ties.neighbours, strengths, strengthWorths, paths));
            for (int entry = 0; entry < attractions.length; entry++) {
                attractions[entry] *= (float) Math.exp(STRENGTH_IN_PROPOSALS * strengths[entry]);
            }
        }
    }

    private Model(Model communities) {
        network = communities.network;
        settings = communities.settings;
        ties = communities.ties;
        attractions = communities.attractions;
        furtherTerms = communities.furtherTerms;
        survival = communities.survival;
        roles = true;
    }

    public Model withRoles() {
        return new Model(this);
    }

    /** What the terms' log likelihoods are relative to: that of the ties, from the degrees alone. */
    public double logLikelihoodWithoutGroups() {
        return ties.logLikelihoodAlone;
    }

    /** The first is that of the ties. */
    List<Term> terms(Paths paths) {
        List<Term> terms = new ArrayList<>();
        terms.add(new TieTerm(ties, paths, roles));
        furtherTerms.forEach(term -> terms.add(term.apply(paths)));
        return terms;
    }

    /** The value that the user gave for a hyperparameter, or their prior's mean. It is empty for the default prior. */
    public static OptionalDouble given(Hyperparameter setting, boolean isProbability) {
        if (setting.equals(Hyperparameter.prior(1, 1))) {
            return OptionalDouble.empty();
        }
        double mean = setting.first() / (setting.second() + (isProbability ? setting.first() : 0));
        return OptionalDouble.of(setting.isFixed() ? setting.value() : mean);
    }
}
