package org.dim3.internal.model.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.dim3.core.Level;
import org.dim3.core.Settings;
import org.dim3.core.Structure;
import org.dim3.internal.model.dynamic.Model;
import org.dim3.internal.model.dynamic.State;
import org.dim3.internal.model.fit.Candidate;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.numerics.Variates;

/**
 * Runs every chain's search, and chooses the level to show. The finest level has the most evidence. Coarser ones come
 * from merges, and the automatic level is the one with the most evidence that comes back: its evidence times the chains'
 * agreement on it.
 */
public final class Levels {
    /** Each level has this share of the communities of the one before. */
    private static final double STEP = 0.75;

    /** The coarse level has a sharp best number, which the larger step could miss. */
    private static final double SMALL_STEP = 0.92;

    /** Chains that agree less than this have found nothing but their own chance. */
    private static final double LEAST_AGREEMENT = 0.1;

    private final Workers workers;
    private final Climber[] climbers;
    private final List<Candidate> candidates = new ArrayList<>();
    private final Rung finest;
    private final Rung shown;
    private final boolean descriptive;

    /** @param patience how long each chain goes on without a gain, from 1 */
    public Levels(Model model, int chains, int patience, Workers workers) {
        Settings settings = model.settings;

        this.workers = workers;

        climbers = new Climber[chains];
        Arrays.setAll(climbers, chain -> new Climber(model, patience, new Variates(settings.seed(), chain), workers));
        Rung none = eachChain(chain -> Division.none(model));
        boolean named = model.fixed.nameCount() > 1;
        boolean continued = ContinuedSearch.basis(model).isPresent();
        Rung searched = settings.communities() == 1
                ? none
                : eachChain(chain -> new Search(climbers[chain]).run()).ofBestKind();
        Rung automatic =
                searched.isStructured() && settings.communities() == 0 && !continued ? automatic(searched) : searched;
        boolean found = named || (automatic.isStructured() && automatic.agreement() >= LEAST_AGREEMENT);
        finest = found ? searched : none;
        descriptive = !found && settings.descriptive() && settings.communities() == 0;
        if (settings.communities() > 1) {
            shown = eachChain(chain -> new GivenCount(climbers[chain]).from(searched.divisions[chain]));
        } else if (descriptive) {
            shown = eachChain(this::describe);
        } else if (!found) {
            shown = none;
        } else {
            shown = settings.level() == Level.FINE
                    ? finest
                    : settings.level() == Level.COARSE ? coarse(automatic) : automatic;
        }
        offer(shown, settings.level());
        if (found) {
            offer(finest, Level.FINE);
            offer(automatic, Level.AUTO);
        }
    }

    private Rung eachChain(IntFunction<Division> step) {
        Division[] divisions = new Division[climbers.length];
        workers.forEach(divisions.length, chain -> divisions[chain] = step.apply(chain));
        return new Rung(divisions);
    }

    private Rung automatic(Rung top) {
        Rung best = top;
        Rung rung = top;
        while (best.agreement() < Agreement.FULL && rung.canCoarsen() && rung.evidence() > best.reproducedEvidence()) {
            rung = coarser(rung, STEP);
            best = rung.reproducedEvidence() > best.reproducedEvidence() ? rung : best;
        }
        return best;
    }

    /** Above the automatic level, the one with the most evidence for each doubling of its communities. */
    private Rung coarse(Rung automatic) {
        Rung best = automatic;
        for (Rung rung = automatic; rung.canCoarsen(); ) {
            rung = coarser(rung, SMALL_STEP);
            best = rung.evidencePerDoubling() > best.evidencePerDoubling() ? rung : best;
        }
        return best;
    }

    private Rung coarser(Rung rung, double step) {
        int most = (int) Math.min(rung.width() - 1, Math.round(step * rung.width()));
        Rung next = eachChain(chain -> climbers[chain].coarser(rung.divisions[chain], most));
        return next.atMost(most).withoutLaggards();
    }

    /** The division with the highest modularity, whatever its evidence. */
    private Division describe(int chain) {
        Climber climber = climbers[chain];
        State state = climber.start(climber.louvain.divide(new int[climber.slots.size()]));
        return new Division(state, Math.min(0, state.score()));
    }

    private void offer(Rung rung, Level level) {
        Division best = rung.best();
        if (candidates.stream().noneMatch(other -> other.communities() == best.communities())) {
            Structure structure = best.model.roles ? Structure.ROLES : Structure.COMMUNITIES;
            candidates.add(new Candidate(structure, level, best.communities(), best.evidence, candidates.isEmpty()));
        }
    }

    /** One for each chain, the best first. */
    public List<Division> divisions() {
        return Arrays.stream(shown.divisions)
                .sorted(Comparator.comparingDouble(division -> -division.evidence))
                .collect(Collectors.toList());
    }

    /** The finest division that the evidence supports. */
    public Division finest() {
        return finest.best();
    }

    /** Whether the shown level is the finest. */
    public boolean showsFinest() {
        return shown.equals(finest) || shown.best().communities() >= finest().communities();
    }

    /** Whether the evidence shows nothing, and the divisions only describe the ties. */
    public boolean descriptive() {
        return descriptive;
    }

    /** The chosen one first. */
    public List<Candidate> candidates() {
        return List.copyOf(candidates);
    }

    /** The sweeps that the first chain has made so far. */
    public int sweeps() {
        return climbers[0].sweeps();
    }
}
