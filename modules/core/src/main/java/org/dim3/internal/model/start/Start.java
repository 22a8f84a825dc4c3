package org.dim3.internal.model.start;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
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
    /** In log odds. */
    private static final double DECISIVE = 20;
    /** Up to this many ties, looking for roles as well costs little. */
    private static final int SMALL = 25_000;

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
    private final boolean capped;
    private final boolean ledByBest;
    private final double switchRate;

    /** Sees only the network's observed ties, and not their weights. */
    public Start(Network network, Settings settings, int chains, Workers workers) {
        this(new Observations(network, false, workers), settings, chains, workers);
    }

    public Start(Observations data, Settings settings, int chains, Workers workers) {
        this.data = data;
        this.settings = settings;
        this.workers = workers;

        Division none = Division.none(data);
        Search[] searches = new Search[chains];
        Arrays.setAll(searches, chain -> search(none, chain));
        Division[] found = search(none, searches);
        Division best = best(found);
        descriptive = best.count == 1 && settings.descriptive() && settings.communities() == 0;
        structure = settings.structure() == Structure.ROLES && !descriptive ? Structure.ROLES : best.structure;
        Division fine = searches[0].quick && settings.level() != Level.FINE ? best : finer(best);
        finest = new Partition(fine.labels, fine.count);
        capped = 2 * best.count > (structure == Structure.ROLES ? Search.MOST_ROLES : Search.MOST_COMMUNITIES);
        Division[] chosen = new Division[chains];
        workers.forEach(
                chains,
                chain -> chosen[chain] =
                        descriptive ? searches[chain].descriptive() : finish(found[chain], best, searches[chain]));
        ledByBest = descriptive
                || 2
                                * Arrays.stream(chosen)
                                        .filter(division -> division.count == 1)
                                        .count()
                        >= chains;
        if (ledByBest) {
            Arrays.sort(
                    chosen,
                    Comparator.comparingDouble(
                            division -> descriptive ? -searches[0].modularity(division) : -division.evidence()));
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
        switchRate = Arrays.stream(chosen)
                .mapToDouble(division -> division.chain.switchRate())
                .sorted()
                .toArray()[(chains - 1) / 2];
        candidates.add(0, new Candidate(structure, settings.level(), shown.count, shown.evidence(), true));
        offer(fine, Level.FINE);
        Stream.of(Level.AUTO, Level.COARSE)
                .filter(level -> level != settings.level() || settings.communities() > 0)
                .forEach(level -> offer(Levels.at(level, best, workers), level));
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

    /** The share of steps at which a node changes its community in the median search. */
    public double switchRate() {
        return switchRate;
    }

    /** The groups of the division with the most evidence, and those inside them. */
    public Partition finest() {
        return finest;
    }

    /** Whether the partitions only describe a network in which the evidence shows nothing.  */
    public boolean descriptive() {
        return descriptive;
    }

    /** Whether the first partition is the best and must be the one shown, because a vote would lose it. */
    public boolean ledByBest() {
        return ledByBest;
    }

    /** Whether the search had too few labels left to try splitting every community. */
    public boolean capped() {
        return capped;
    }

    /** Roles are taken only if asked for, or where communities explain nothing. On a small network they are offered. */
    private Division[] search(Division none, Search[] searches) {
        int chains = searches.length;
        boolean offered = settings.structure() == Structure.AUTO && data.ties.size() <= SMALL;
        Division[] found = new Division[chains + 1];
        Arrays.fill(found, none);
        if (settings.structure() != Structure.ROLES) {
            workers.forEach(
                    offered ? chains + 1 : chains,
                    task -> found[task] = task < chains ? searches[task].communities() : roles(search(none, -1)));
        }
        Division[] chosen = agreed(Arrays.copyOf(found, chains), none);
        if (best(chosen).count > 1
                || settings.structure() == Structure.COMMUNITIES
                || (offered && found[chains].count == 1)) {
            offer(found[chains], Level.AUTO);
            return chosen;
        }
        workers.forEach(chains, chain -> chosen[chain] = roles(searches[chain]));
        return agreed(chosen, none);
    }

    /**
     * The best of several searches can find a little in noise, so unless its evidence is decisive, most must agree. What
     * only repeats the degrees is offered, and not chosen unasked.
     */
    private Division[] agreed(Division[] found, Division none) {
        Division best = best(found);
        boolean lone =
                isLone(Arrays.stream(found).mapToDouble(Division::evidence).toArray());
        boolean echo = !lone && best.count > 1 && settings.structure() == Structure.AUTO && DegreeEcho.is(best);
        if (echo) {
            offer(best, Level.AUTO);
        }
        if (lone || echo) {
            Arrays.fill(found, none);
        }
        return found;
    }

    /** Takes the evidence that each search found. */
    static boolean isLone(double... evidence) {
        return Arrays.stream(evidence).allMatch(odds -> odds < DECISIVE)
                && 2 * Arrays.stream(evidence).filter(odds -> odds > 0).count() <= evidence.length;
    }

    private Search search(Division none, int number) {
        return new Search(none, new Variates(settings.seed(), FIRST_STREAM + number), workers);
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
        return Continuity.of(
                settings.level() == Level.FINE ? finer(fine) : Levels.at(settings.level(), fine, workers), guide);
    }

    private Division finer(Division division) {
        return Subdivision.of(division, ~settings.seed(), workers);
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
