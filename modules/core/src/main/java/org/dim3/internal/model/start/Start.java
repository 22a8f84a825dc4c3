package org.dim3.internal.model.start;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.dim3.core.Level;
import org.dim3.core.Settings;
import org.dim3.core.Structure;
import org.dim3.internal.model.chain.Partition;
import org.dim3.internal.model.fit.Candidate;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.numerics.Variates;

/** Runs the searches, chooses the structure and the level, and deals the chains their first partitions. */
public final class Start {
    private static final int FIRST_STREAM = 1000;
    private static final int MOST_STRETCHES = 12;
    /** Above this many ties the structure is clear enough for two attempts to find it. */
    private static final int LARGE = 150_000;
    /** A division this close to the best in log evidence is a real alternative, which a chain may start from. */
    private static final double PLAUSIBLE = 3;

    private final Observations data;
    private final Settings settings;
    private final Workers workers;
    private final List<Partition> partitions = new ArrayList<>();
    private final List<Candidate> candidates = new ArrayList<>();
    private final Structure structure;

    /** Sees only the network's observed ties. */
    public Start(Network network, Settings settings, int chains, Workers workers) {
        this.data = new Observations(network, settings.weightsAsCounts());
        this.settings = settings;
        this.workers = workers;
        List<Division> found = search();
        Optional<Division> communities = best(found, Structure.COMMUNITIES);
        Optional<Division> roles = best(found, Structure.ROLES);
        Division best = choose(communities, roles, settings.level());
        structure = best.structure;
        Division chosen = finish(best);
        workers.checkCancelled();
        partitions.add(partition(chosen));
        found.stream()
                .filter(other -> other.structure == structure
                        && other.count > 1
                        && best.count > 1
                        && other.evidence > best.evidence - PLAUSIBLE)
                .filter(other -> !Arrays.equals(other.labels, best.labels))
                .limit((chains - 1) / 2)
                .forEach(other -> partitions.add(partition(finish(other))));
        candidates.add(new Candidate(structure, settings.level(), chosen.count, chosen.evidence, true));
        for (Level level : List.of(Level.AUTO, Level.COARSE, Level.FINE)) {
            offer(Continuity.of(Levels.at(level, choose(communities, roles, level), workers)), level);
        }
        // The structure that lost is listed too, so that the user sees by how much.
        communities
                .filter(fine -> structure == Structure.ROLES)
                .ifPresent(fine -> offer(Levels.at(Level.AUTO, fine, workers), Level.AUTO));
        roles.ifPresent(fine -> offer(fine, Level.AUTO));
    }

    public Structure structure() {
        return structure;
    }

    public List<Candidate> candidates() {
        return candidates;
    }

    /** Most chains start from the best division; chains 1, 3, ... take the plausible alternatives, if any. */
    public Partition partition(int chain) {
        int alternative = chain % 2 == 1 ? chain / 2 + 1 : 0;
        return partitions.get(alternative < partitions.size() ? alternative : 0);
    }

    private Partition partition(Division division) {
        return new Partition(division.labels, Math.max(division.count, settings.communities()));
    }

    private List<Division> search() {
        int snapshots = data.volume.length;
        boolean large = data.network.ties().size() > LARGE;
        List<Function<Search, Division>> attempts = new ArrayList<>();
        if (settings.structure() != Structure.ROLES) {
            attempts.add(search -> search.communities(
                    Math.min(snapshots, large ? Math.max(2, Math.min(MOST_STRETCHES, snapshots / 10)) : 3), 1));
            attempts.add(search -> search.communities(1, 1));
            if (!large) {
                attempts.add(search -> search.communities(1, 2));
                attempts.add(search -> search.communities(Math.min(snapshots, MOST_STRETCHES), 1));
            }
        }
        if (settings.structure() != Structure.COMMUNITIES) {
            attempts.add(search -> search.roles(
                    1, !large || settings.level() == Level.FINE || settings.structure() == Structure.ROLES));
            if (!large) {
                attempts.add(search -> search.roles(Math.max(3, snapshots / 5), false));
            }
        }
        Division[] found = new Division[attempts.size()];
        workers.forEach(
                found.length, attempt -> found[attempt] = attempts.get(attempt).apply(search(attempt + 1)));
        return List.of(found);
    }

    private Search search(int number) {
        return new Search(data, new Variates(settings.seed(), FIRST_STREAM + number), workers);
    }

    private static Optional<Division> best(List<Division> found, Structure structure) {
        return found.stream()
                .filter(division -> division.structure == structure)
                .reduce(Division::better);
    }

    /**
     * A full matrix nearly always gains something on real data by cutting groups finely. Unless that is wanted, it must
     * also show something that communities cannot.
     */
    private static Division choose(Optional<Division> communities, Optional<Division> roles, Level level) {
        if (communities.isEmpty() || roles.isEmpty()) {
            return communities.or(() -> roles).orElseThrow();
        }
        Division full = roles.get();
        Division shared = communities.get();
        boolean adds =
                shared.count == 1 || Levels.needsRoles(full) || (level == Level.FINE && full.count > shared.count);
        return adds && full.evidence > Math.max(0, shared.evidence) ? full : shared;
    }

    private Division finish(Division fine) {
        return settings.communities() > 0
                ? search(0).withCount(fine, settings.communities())
                : Continuity.of(Levels.at(settings.level(), fine, workers));
    }

    private void offer(Division division, Level level) {
        if (candidates.stream()
                .noneMatch(known -> known.structure() == division.structure && known.communities() == division.count)) {
            candidates.add(new Candidate(division.structure, level, division.count, division.evidence, false));
        }
    }
}
