package org.dim3.internal.model.start;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.dim3.core.Level;
import org.dim3.core.Settings;
import org.dim3.core.Structure;
import org.dim3.internal.model.chain.Partition;
import org.dim3.internal.model.fit.Candidate;
import org.dim3.internal.model.likelihood.Observations;
import org.dim3.internal.model.likelihood.StrengthModel;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.numerics.Variates;
import org.jspecify.annotations.Nullable;

/** Gives each chain a search of its own, and chooses the structure and the level. */
public final class Start {
    private static final int FIRST_STREAM = 1000;

    private final Observations data;
    private final Settings settings;
    private final Workers workers;

    private final Partition[] partitions;
    private final @Nullable StrengthModel[] strengths;
    private final double[][] habitRates;
    private final List<Candidate> candidates = new ArrayList<>();
    private final Structure structure;
    private final Partition finest;
    private final boolean descriptive;
    private final double switchRate;

    /** Sees only the network's observed ties, and not their weights. */
    public Start(Network network, Settings settings, int chains, Workers workers) {
        this(new Observations(network, false), settings, chains, workers);
    }

    public Start(Observations data, Settings settings, int chains, Workers workers) {
        this.data = data;
        this.settings = settings;
        this.workers = workers;

        Division none = Division.none(data);
        Search[] searches = new Search[chains];
        Arrays.setAll(
                searches, chain -> new Search(none, new Variates(settings.seed(), FIRST_STREAM + chain), workers));
        Division[] found = search(none, searches);
        Division best = best(found);
        descriptive = best.count == 1 && settings.descriptive() && settings.communities() == 0;
        structure = settings.structure() == Structure.ROLES && !descriptive ? Structure.ROLES : best.structure;
        finest = new Partition(best.labels, best.count);
        Division[] chosen = new Division[chains];
        workers.forEach(
                chains,
                chain -> chosen[chain] =
                        descriptive ? searches[chain].descriptive() : finish(found[chain], best, searches[chain]));
        if (descriptive) {
            Arrays.sort(chosen, Comparator.comparingDouble(division -> -searches[0].modularity(division)));
        }
        partitions = Arrays.stream(chosen)
                .map(division -> new Partition(division.labels, Math.max(division.count, settings.communities())))
                .toArray(Partition[]::new);
        habitRates = Arrays.stream(chosen)
                .map(division -> division.contacts.habitRates)
                .toArray(double[][]::new);
        strengths = new StrengthModel[chains];
        for (int chain = 0; chain < chains; chain++) {
            StrengthCells cells = chosen[chain].strengths;
            strengths[chain] = cells == null ? null : cells.model();
        }
        Division shown = descriptive ? chosen[0] : best(chosen);
        switchRate = shown.chain.switchRate();
        candidates.add(0, new Candidate(structure, settings.level(), shown.count, shown.evidence(), true));
        for (Level level : List.of(Level.FINE, Level.AUTO, Level.COARSE)) {
            if (level != settings.level() || shown.count != best.count) {
                offer(Levels.at(level, best, workers), level);
            }
        }
    }

    public Structure structure() {
        return structure;
    }

    /** The chosen division comes first. */
    public List<Candidate> candidates() {
        return candidates;
    }

    public Partition partition(int chain) {
        return partitions[chain];
    }

    /** Empty if the weights added nothing to the evidence for that chain's division. */
    public Optional<StrengthModel> strengths(int chain) {
        return Optional.ofNullable(strengths[chain]);
    }

    public double[] habitRates(int chain) {
        return habitRates[chain].clone();
    }

    /** Whether the weights shaped most chains' divisions. */
    public boolean usesWeights() {
        return descriptive
                ? data.strengths != null
                : 2 * Arrays.stream(strengths).filter(Objects::nonNull).count() > strengths.length;
    }

    public Observations observations() {
        return data;
    }

    /** The share of steps at which a node changes its community in the best division. */
    public double switchRate() {
        return switchRate;
    }

    /** The division with the most evidence, before any of its groups were joined. */
    public Partition finest() {
        return finest;
    }

    /** Whether the partitions only describe a network in which the evidence shows nothing. The first is the best. */
    public boolean descriptive() {
        return descriptive;
    }

    /** Whether the search had too few labels left to try splitting every community. */
    public boolean capped() {
        return 2 * finest.count() > (structure == Structure.ROLES ? Search.MOST_ROLES : Search.MOST_COMMUNITIES);
    }

    /** Roles are taken only if asked for, or where communities explain nothing. On a small network they are offered. */
    private Division[] search(Division none, Search[] searches) {
        Division[] found = new Division[searches.length];
        Arrays.fill(found, none);
        if (settings.structure() != Structure.ROLES) {
            workers.forEach(found.length, chain -> found[chain] = searches[chain].communities());
        }
        boolean explained = best(found).count > 1;
        if (settings.structure() == Structure.COMMUNITIES || (explained && searches[0].quick)) {
            return found;
        }
        Division roles = explained ? searches[0].roles(1) : roles(searches[0]);
        if (explained || (roles.count == 1 && settings.structure() == Structure.AUTO)) {
            offer(roles, Level.AUTO);
            return found;
        }
        workers.forEach(found.length, chain -> found[chain] = chain == 0 ? roles : roles(searches[chain]));
        return found;
    }

    private Division roles(Search search) {
        int snapshots = data.network.snapshotCount();
        return search.quick || snapshots == 1
                ? search.roles(1)
                : search.roles(1).better(search.roles(Math.max(3, snapshots / 5)));
    }

    private static Division best(Division[] divisions) {
        return Arrays.stream(divisions).reduce(Division::better).orElseThrow();
    }

    private Division finish(Division fine, Division guide, Search search) {
        if (settings.communities() > 0) {
            return search.withCount(
                    fine.structure == structure ? fine : fine.relabelled(fine.labels.clone(), structure, 0),
                    settings.communities());
        }
        return Continuity.of(Levels.at(settings.level(), fine, workers), guide);
    }

    private void offer(Division division, Level level) {
        if (division.count > 1
                && candidates.stream()
                        .noneMatch(known ->
                                known.structure() == division.structure && known.communities() == division.count)) {
            candidates.add(new Candidate(division.structure, level, division.count, division.evidence(), false));
        }
    }
}
