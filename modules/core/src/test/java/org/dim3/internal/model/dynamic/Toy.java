package org.dim3.internal.model.dynamic;

import java.util.List;
import java.util.stream.IntStream;
import org.dim3.core.Progress;
import org.dim3.core.Settings;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.network.Covariate;
import org.dim3.internal.model.network.Knowledge;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.NetworkBuilder;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.model.numerics.Variates;
import org.dim3.internal.model.search.Models;

/** A small network with every kind of evidence, and its terms fitted to the planted labels. */
final class Toy {
    final Variates random = new Variates(1, 0);
    final Model model;
    final Paths paths;
    final List<Term> terms;
    final PathPrior prior;

    /** Node n is in group n modulo the groups. Groups 0 and 1 are close, and ties mostly last. */
    Toy(int nodes, int snapshots, int groups, boolean directed) {
        NetworkBuilder builder = NetworkBuilder.numbered(nodes, snapshots, directed);
        for (int pair = 0; pair < nodes * nodes; pair++) {
            if (directed ? pair / nodes != pair % nodes : pair / nodes < pair % nodes) {
                addTies(builder, pair / nodes, pair % nodes, snapshots, groups);
            }
        }
        IntStream.range(0, nodes * snapshots).forEach(slot -> builder.addPresence(slot / snapshots, slot % snapshots));
        Network bare = builder.build();
        Slots slots = bare.slots();
        int[] labels = IntStream.range(0, slots.size())
                .map(slot -> 1 + slots.node(slot) % groups)
                .toArray();
        int[] categories = IntStream.range(0, slots.size())
                .map(slot -> slots.node(slot) % 7 == 6 ? -1 : labels[slot] % 2)
                .toArray();
        Network network = bare.withKnowledge(
                Knowledge.NONE.withCovariates(List.of(new Covariate("floor", slots, 2, categories, new double[0]))));
        try (Workers workers = new Workers(1, Progress.NONE)) {
            model = Models.of(network, Settings.defaults(), workers);
        }
        paths = new Paths(slots, snapshots, labels);
        terms = model.terms(paths);
        terms.forEach(Term::fit);
        prior = new PathPrior(paths, model.settings);
        prior.reset(paths);
    }

    private void addTies(NetworkBuilder builder, int source, int target, int snapshots, int groups) {
        boolean inside = source % groups == target % groups;
        double chance = inside ? 0.7 : source % groups + target % groups == 1 ? 0.4 : 0.04;
        boolean tied = source == 0 && target == 1;
        for (int snapshot = 0; snapshot < snapshots; snapshot++) {
            tied = random.uniform() < (!tied ? (snapshot == 0 ? chance : chance / 10) : inside ? 0.97 : 0.8);
            if (tied) {
                builder.addTie(source, target, snapshot, Math.exp(random.normal() + (inside ? 1 : 0)));
            } else if (random.uniform() < (inside ? 0.05 : 0.3)) {
                builder.addTie(source, target, snapshot, -1);
            }
        }
    }

    void move(int slot, int label) {
        if (label != paths.labels[slot]) {
            terms.forEach(term -> term.move(slot, label));
            paths.labels[slot] = label;
        }
    }
}
