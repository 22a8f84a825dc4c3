package org.dim3.internal.model.search;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dim3.core.Structure;
import org.dim3.internal.model.dynamic.Model;
import org.dim3.internal.model.dynamic.State;
import org.dim3.internal.model.network.Covariate;
import org.dim3.internal.model.network.Earlier;
import org.dim3.internal.model.network.Knowledge;

/** One chain's way to the division with the most evidence. */
final class Search {
    /** The switch rate that a proposal's first sweep allows. */
    static final double FIRST_SWITCH_RATE = 0.1;

    /** Below so many nats of evidence for each tie, the proposals may have missed faint communities, or roles. */
    private static final double FAINT = 0.05;
    /** With fewer ties than this, faint groups could not be told from chance. */
    private static final int FEWEST_FAINT_TIES = 1000;

    private final Climber climber;
    private final Model model;

    Search(Climber climber) {
        this.climber = climber;
        model = climber.model;
    }

    Division run() {
        Optional<Earlier> earlier = ContinuedSearch.basis(model);
        if (earlier.isPresent()) {
            return new ContinuedSearch(climber, earlier.get()).run();
        }
        Structure structure = model.settings.structure();
        if (structure == Structure.ROLES) {
            return new RoleSearch(climber).run();
        }
        Division best = fromKnowledge(fromProposals());
        if (isFaint(best) && model.network.ties().size() >= FEWEST_FAINT_TIES) {
            best = best.orBetter(new FaintSearch(climber).run());
        }
        for (int failures = 0; failures < climber.patience / 2 && best.evidence > 0; ) {
            Division found = climber.challenge(best, shatter(best));
            failures += found.evidence > best.evidence * (1 + Climber.PROGRESS) ? 0 : 1;
            best = found;
        }
        if (structure == Structure.AUTO && isFaint(best)) {
            Division roles = new RoleSearch(climber).run();
            boolean better = roles.evidence > 2 * Math.max(best.evidence, 0) && !isFaint(roles);
            return better && !RoleSearch.echoesDegrees(roles) ? roles : best;
        }
        return best;
    }

    /** What the user knows is a proposal too: what each kind of tie shows, the categories of an attribute, or the named communities. */
    private Division fromKnowledge(Division found) {
        Knowledge knowledge = model.network.knowledge();
        Division best = found;
        for (int[] hint : model.hints) {
            State state = climber.start(hint.clone());
            state.loosen(FIRST_SWITCH_RATE);
            best = climber.challenge(best, state);
        }
        for (Covariate attribute : knowledge.covariates()) {
            State state = climber.start(IntStream.range(0, climber.slots.size())
                    .map(slot -> attribute.category(slot) + 1)
                    .toArray());
            best = best.orBetter(climber.improve(climber.resume(new FaintSearch(climber).grow(state))));
        }
        if (model.fixed.nameCount() > 1) {
            int[] guesses = new int[model.network.nodeCount()];
            Arrays.setAll(
                    guesses, node -> climber.random.below(knowledge.fixedNames().size()));
            int[] labels = new int[climber.slots.size()];
            Arrays.setAll(
                    labels,
                    slot -> 1 + (model.fixed.holds(slot) ? knowledge.fixed(slot) : guesses[climber.slots.node(slot)]));
            best = best.orBetter(new FaintSearch(climber).grow(climber.start(labels)));
        }
        return best;
    }

    private boolean isFaint(Division division) {
        return division.evidence < FAINT * model.ties.total;
    }

    /** Starts from all the time at once and from single snapshots. If the two differ, stretches in between may be better. */
    Division fromProposals() {
        int snapshots = model.network.snapshotCount();
        Division whole = climber.improve(propose(snapshots));
        if (snapshots == 1) {
            return whole;
        }
        Division single = climber.improve(propose(1), whole.evidence);
        Division best = whole.orBetter(single);
        if (Agreement.of(whole.paths, single.paths) < Agreement.FULL) {
            for (int width = snapshots; width > 4; ) {
                width = (int) Math.round(Math.sqrt(width));
                best = climber.challenge(best, propose(width));
            }
        }
        return best;
    }

    private State propose(int width) {
        int snapshots = model.network.snapshotCount();
        int windows = (snapshots + width - 1) / width;
        int[] windowOf = new int[climber.slots.size()];
        Arrays.setAll(windowOf, slot -> (int) ((long) climber.slots.snapshot(slot) * windows / snapshots));
        State state = climber.start(climber.louvain.divide(windowOf));
        while (climber.split(state)) {
            climber.workers.checkCancelled();
        }
        state.relabel(climber.link(state.paths().labels));
        state.loosen(FIRST_SWITCH_RATE);
        return state;
    }

    /** Cuts every community up, so that its pieces can seed those that are missing. */
    private State shatter(Division division) {
        State state = climber.resume(division);
        state.relabel(climber.louvain.divide(division.paths.labels));
        return state;
    }
}
