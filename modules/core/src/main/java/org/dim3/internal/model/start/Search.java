package org.dim3.internal.model.start;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.dim3.core.Structure;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.numerics.Variates;

/** One attempt at the division with the most evidence: propose, then refine, merge and split until nothing gains. */
final class Search {
    static final int MOST_COMMUNITIES = 500;
    private static final int MOST_ROLES = 128;
    private static final int PROPOSED_ROLES = 16;
    /** Above this many slots times labels, a division is merged before it is refined. */
    private static final long REFINABLE = 3_000_000;

    private final Observations data;
    private final Variates random;
    private final Workers workers;
    private final Louvain louvain;

    Search(Observations data, Variates random, Workers workers) {
        this.data = data;
        this.random = random;
        this.workers = workers;
        louvain = new Louvain(data, random, workers);
    }

    /** Starts from a separate division of each of several stretches of time; the merges link them. */
    Division communities(int stretches, double resolution) {
        int[] stretchOf = new int[data.slots.size()];
        Arrays.setAll(stretchOf, slot -> data.slots.snapshot(slot) * stretches / data.volume.length);
        int[] labels = louvain.divide(stretchOf, stretches, resolution);
        Labels.keepHeaviest(data, labels, stretchOf, MOST_COMMUNITIES - stretches);
        return improve(polish(new Division(data, labels, Structure.COMMUNITIES)), this::splitCommunities);
    }

    /**
     * Starts from the middle one of several stretches of time, since nodes that change role blur the whole. Splitting is
     * the slow part, so unless {@code thorough} it is done only where roles are likely to be chosen.
     */
    Division roles(int stretches, boolean thorough) {
        int length = (data.volume.length + stretches - 1) / stretches;
        int first = (data.volume.length - length) / 2;
        RoleEmbedding embedding = new RoleEmbedding(data, first, first + length, random, workers);
        int[] labels = embedding.divide(
                new int[data.slots.size()], 1, Math.min(PROPOSED_ROLES, 1 + data.network.nodeCount() / 3));
        Division found = polish(new Division(data, labels, Structure.ROLES));

        return improve(
                found,
                division -> 2 * division.count > MOST_ROLES || !(thorough || Levels.needsRoles(division))
                        ? division
                        : division.relabelled(embedding.divide(division.labels, division.count, 2)));
    }

    /** The best division found with this many labels, or with fewer if the ties cannot fill so many. */
    Division withCount(Division start, int count) {
        Division division = start;
        RoleEmbedding embedding = new RoleEmbedding(data, 0, data.volume.length, random, workers);
        for (int round = 0; round < 10 && division.count < count; round++) {
            Division split = division.structure == Structure.ROLES ? division : splitCommunities(division);
            division = split.count > division.count
                    ? split
                    : division.relabelled(embedding.divide(division.labels, division.count, 2));
        }
        Division merged = Merges.byEvidence(division, workers).downTo(count);
        Division refined = PathRefiner.refine(merged, 4, workers);
        return refined.count == merged.count ? refined : merged;
    }

    private Division splitCommunities(Division division) {
        int[] labels = louvain.divide(division.labels, division.count, 1);
        Labels.keepHeaviest(data, labels, division.labels, Math.max(0, MOST_COMMUNITIES - division.count));
        return division.relabelled(labels);
    }

    private Division improve(Division start, UnaryOperator<Division> split) {
        Division best = start;
        for (int round = 0; round < 4 && best.count > 1; round++) {
            Division proposal = split.apply(best);
            if (proposal.count == best.count) {
                break;
            }
            Division before = best;
            best = best.better(polish(proposal));
            if (best.count <= before.count) {
                break;
            }
        }
        return best;
    }

    /** Merges in stages, because a rough division has less evidence than it will have once it is refined. */
    private Division polish(Division start) {
        Division best = start.relabelled(new int[start.labels.length]);
        Division division = refinable(start) ? PathRefiner.refine(start, 3, workers) : start;
        for (boolean refined = refinable(start); division.count > 1; refined = true) {
            best = best.better(division);
            Merges merges = Merges.byEvidence(division, workers);
            if (refined && merges.bestCount() == division.count) {
                break;
            }
            int stage = refinable(division) ? division.count * 3 / 5 : Math.min(8, division.count / 2);
            division = PathRefiner.refine(merges.downTo(Math.max(merges.bestCount(), stage)), 5, workers);
        }
        return best;
    }

    private boolean refinable(Division division) {
        return (long) division.count * division.labels.length <= REFINABLE;
    }
}
