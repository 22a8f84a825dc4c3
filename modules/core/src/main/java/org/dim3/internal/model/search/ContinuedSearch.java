package org.dim3.internal.model.search;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.dim3.core.Level;
import org.dim3.core.Structure;
import org.dim3.internal.model.dynamic.Labels;
import org.dim3.internal.model.dynamic.Model;
import org.dim3.internal.model.dynamic.State;
import org.dim3.internal.model.network.Earlier;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Slots;

/** Goes on from an earlier fit's division. Sweeps may revise its past, but its level is not searched for again. */
final class ContinuedSearch {
    private final Climber climber;
    private final Slots slots;
    private final Earlier earlier;

    ContinuedSearch(Climber climber, Earlier earlier) {
        this.climber = climber;
        this.earlier = earlier;
        slots = climber.slots;
    }

    /** The earlier fit, if it divided at least half of this network and no other level is asked for. */
    static Optional<Earlier> basis(Model model) {
        Network network = model.network;
        return network.knowledge().earlier().filter(fit -> {
            int[] labels = IntStream.range(0, network.slots().size())
                    .map(slot -> fit.community(slot) + 1)
                    .toArray();
            return model.settings.level() == Level.AUTO
                    && Labels.distinct(labels) > 1
                    && 2 * IntStream.range(0, labels.length).filter(fit::had).count() >= labels.length;
        });
    }

    /** Either the communities carry on into the new snapshots, or those have groups of their own. */
    Division run() {
        Model model = climber.model;
        int[] carried = carried();
        if (model.settings.structure() != Structure.COMMUNITIES) {
            // Only the score can say whether the earlier groups were roles.
            double asRoles =
                    new State(model.withRoles(), carried.clone(), climber.random, climber.workers).logLikelihood();
            boolean roles = model.settings.structure() == Structure.ROLES
                    || asRoles > 2 * Math.max(0, climber.start(carried.clone()).logLikelihood());
            if (roles) {
                return settle(model.withRoles(), carried);
            }
        }
        Division best = settle(model, carried);
        if (IntStream.range(0, climber.model.network.snapshotCount())
                .anyMatch(snapshot -> !earlier.hadSnapshot(snapshot))) {
            best = best.orBetter(settle(model, regrouped(earlier::hadSnapshot)));
            // A fit knows least of its last snapshot, so that may be divided anew too.
            best = best.orBetter(settle(
                    model, regrouped(snapshot -> earlier.hadSnapshot(snapshot) && earlier.hadSnapshot(snapshot + 1))));
        }
        return best;
    }

    private Division settle(Model model, int[] labels) {
        State state = new State(model, labels, climber.random, climber.workers);
        state.loosen(Search.FIRST_SWITCH_RATE);
        return climber.glance(state);
    }

    private int[] carried() {
        int[] labels = new int[slots.size()];
        for (int slot = 0; slot < labels.length; slot++) {
            labels[slot] =
                    !earlier.had(slot) && slots.hasPrevious(slot) ? labels[slot - 1] : earlier.community(slot) + 1;
        }
        return labels;
    }

    private int[] regrouped(IntPredicate kept) {
        int[] parts = new int[slots.size()];
        Arrays.setAll(parts, slot -> kept.test(slots.snapshot(slot)) ? -1 : slots.snapshot(slot));
        int[] groups = climber.louvain.divide(parts);
        Arrays.setAll(groups, slot -> parts[slot] < 0 ? earlier.community(slot) + 1 : groups[slot]);
        return Lineage.link(slots, climber.model.network.snapshotCount(), groups, kept);
    }
}
