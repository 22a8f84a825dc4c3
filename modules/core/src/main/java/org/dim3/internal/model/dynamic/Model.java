package org.dim3.internal.model.dynamic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dim3.core.Hyperparameter;
import org.dim3.core.Settings;
import org.dim3.internal.model.network.Neighbours;
import org.dim3.internal.model.network.Network;

/** The evidence that one network gives, ready to become the terms of any number of chains. */
public final class Model {

    public final Network network;
    public final Settings settings;
    /** The friendly ties of all kinds, each as far as its kind shows communities. The score takes the kinds one by one. */
    public final TieData ties;
    /** By entry of the ties' neighbours, how strongly a tie suggests that its ends belong together. Proposals use it. */
    public final float[] attractions;
    /** Whether a group may tie more to others than within itself. */
    public final boolean roles;

    public final FixedSlots fixed;

    /** Labels that are worth proposing. */
    public final List<int[]> hints;

    private final List<LayerModel> friendly;
    private final List<TieData> hostile;

    /** Takes for each friendly layer how far proposals should follow it, up to 1. */
    public Model(
            Network network,
            Settings settings,
            List<LayerModel> friendly,
            double[] trust,
            List<TieData> hostile,
            List<int[]> hints) {
        this.hints = hints;
        this.network = network;
        this.settings = settings;
        this.friendly = friendly;
        this.hostile = hostile;
        roles = false;
        fixed = new FixedSlots(network);
        if (friendly.size() == 1) {
            ties = friendly.get(0).ties;
            attractions = friendly.get(0).attractions;
        } else {
            Neighbours neighbours = new Neighbours(network.slots().size(), network.ties());
            ties = new TieData(network, neighbours, sum(neighbours, trust, layer -> layer.ties.worths));
            attractions = sum(neighbours, trust, layer -> layer.attractions);
        }
    }

    private Model(Model communities) {
        network = communities.network;
        settings = communities.settings;
        ties = communities.ties;
        attractions = communities.attractions;
        friendly = communities.friendly;
        hostile = communities.hostile;
        roles = true;
        fixed = communities.fixed;
        hints = communities.hints;
    }

    private float[] sum(Neighbours neighbours, double[] trust, Function<LayerModel, float[]> values) {
        double[] sums = new double[network.ties().size()];
        for (int layer = 0; layer < friendly.size(); layer++) {
            friendly.get(layer).addTo(sums, network, values.apply(friendly.get(layer)), trust[layer]);
        }
        return neighbours.spread(network.ties(), tie -> sums[tie]);
    }

    public Model withRoles() {
        return new Model(this);
    }

    /** What the terms' log likelihoods are relative to: that of the ties, from the degrees alone. */
    public double logLikelihoodWithoutGroups() {
        return Stream.concat(friendly.stream().map(layer -> layer.ties), hostile.stream())
                .mapToDouble(layer -> layer.logLikelihoodAlone)
                .sum();
    }

    /** The chance that habit keeps a tie of the commonest kind into the next snapshot. */
    public double survival() {
        return friendly.stream()
                .max(Comparator.comparingDouble(layer -> layer.ties.total))
                .map(layer -> layer.survival)
                .orElse(0.0);
    }

    /** Whether any weights say more than the nodes' own levels do. */
    public boolean weighted() {
        return friendly.stream().anyMatch(layer -> layer.weighted);
    }

    List<Term> terms(Paths paths) {

        ClosePairs.Limit limit = roles
                ? ClosePairs.Limit.NONE
                : friendly.size() > 1 ? ClosePairs.Limit.ABOUT_INSIDE : ClosePairs.Limit.DISTINCT_FOR_LIFE;
        List<Term> terms = new ArrayList<>();
        friendly.forEach(layer -> layer.addTerms(terms, paths, limit));
        hostile.forEach(layer -> terms.add(new HostilityTerm(layer, paths)));
        network.knowledge().covariates().forEach(attribute -> terms.add(new AttributeTerm(attribute, paths)));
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
