package org.dim3.internal.model.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.dim3.core.Hyperparameter;
import org.dim3.core.Sampler;
import org.dim3.core.Settings;
import org.dim3.internal.model.numerics.Variates;

/** The generative process as nested urns. It shares no code with the samplers. */
final class PriorDraws implements Supplier<Map<String, Double>> {
    private final Toy toy;
    private final Settings settings;
    private final Variates random = new Variates(7, 0);

    PriorDraws(Toy toy, Settings settings) {
        this.toy = toy;
        this.settings = settings;
    }

    @Override
    public Map<String, Double> get() {
        double gamma = positive(settings.gamma());
        double concentration = positive(settings.concentration());
        Hyperparameter sticky = settings.stickiness();
        double stickiness = sticky.isFixed() ? sticky.value() : random.beta(sticky.first(), sticky.second());
        int[] labels = labels(gamma, concentration, stickiness);
        Map<Integer, Double> compatibility = new HashMap<>();
        boolean[] ties = new boolean[toy.pairs()];
        for (int pair = 0; pair < ties.length; pair++) {
            ties[pair] = random.uniform()
                    < compatibility.computeIfAbsent(
                            toy.block(pair, labels), unused -> random.beta(settings.lambda1(), settings.lambda2()));
        }
        Map<String, Double> statistics = toy.describe(labels, ties);
        statistics.put("communities", (double) Arrays.stream(labels).distinct().count());
        statistics.put("gamma", gamma);
        statistics.put("concentration", concentration);
        statistics.put("stickiness", stickiness);
        return statistics;
    }

    private int[] labels(double gamma, double concentration, double stickiness) {
        boolean mti = settings.sampler() == Sampler.MTI;
        int[] labels = new int[toy.ends()];
        List<Integer> dishes = new ArrayList<>();
        Map<Integer, List<Integer>> restaurants = new HashMap<>();
        for (int end = 0; end < labels.length; end++) {
            List<Integer> seated =
                    restaurants.computeIfAbsent(toy.restaurant(end, labels, mti), unused -> new ArrayList<>());
            int[] parents = toy.parents(end, mti);
            if (copies(seated, parents.length > 0 ? concentration : concentration * (1 - stickiness))) {
                labels[end] = seated.get(random.below(seated.size()));
            } else if (parents.length > 0 && random.uniform() < stickiness) {
                labels[end] = labels[parents[random.below(parents.length)]];
            } else {
                int fresh = settings.communities() > 0 ? random.below(settings.communities()) : end;
                labels[end] = copies(dishes, gamma) ? dishes.get(random.below(dishes.size())) : fresh;
                dishes.add(labels[end]);
            }
            seated.add(labels[end]);
        }
        return labels;
    }

    private boolean copies(List<Integer> urn, double concentration) {
        return random.uniform() * (urn.size() + concentration) < urn.size();
    }

    private double positive(Hyperparameter prior) {
        return prior.isFixed() ? prior.value() : random.gamma(prior.first()) / prior.second();
    }
}
