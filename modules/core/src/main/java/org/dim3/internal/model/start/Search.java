package org.dim3.internal.model.start;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.dim3.core.Structure;
import org.dim3.internal.model.likelihood.Observations;
import org.dim3.internal.model.likelihood.Strengths;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.numerics.Variates;
import org.dim3.internal.model.numerics.Vectors;

/** One search for the division with the most evidence: propose, then refine, merge and split until nothing gains. */
final class Search {
    static final int MOST_COMMUNITIES = 500;

    static final int MOST_ROLES = 128;
    private static final int MOST_STRETCHES = 12;

    /** Of two searches, the one with more changes of side must have log odds of this much more for each. */
    private static final double CAUTION_PER_SWITCH = 3;

    private static final int LARGE = 150_000;
    private static final int AFFORDABLE_LABELS = 96;
    private static final int PROPOSED_ROLES = 16;

    private final Division none;
    private final Observations data;
    private final int snapshots;
    /** Whether the network is large enough for its structure to be clear. */
    final boolean quick;

    private final Variates random;
    private final Workers workers;
    private final Louvain louvain;

    /** Labels from stretches of time can be crossed, so that a merge gains only once they have been swapped back. */
    private boolean cutInTime;

    /** The groups inside each community that were last tried. */
    private int[] finerLabels = {};

    Search(Division none, Variates random, Workers workers) {
        this.none = none;
        this.random = random;
        this.workers = workers;
        data = none.data;
        snapshots = data.network.snapshotCount();
        quick = isLarge(data);
        louvain = new Louvain(data, random, workers);
    }

    /**
     * Divides the whole span of time, and each stretch of it apart. Each finds groups that the other misses, so their
     * intersection is tried too. A large network gets only the stretches that it can afford.
     */
    Division communities() {
        Division whole = quick ? inOneGo() : polish(proposal(1, 2, false));
        if (!quick) {
            whole = withSplits(whole.count > 1 ? whole : polish(proposal(1, 1, true)));
        }
        int stretches =
                Math.min(snapshots, Math.min(MOST_STRETCHES, quick ? AFFORDABLE_LABELS / whole.count : snapshots));
        if (quick && stretches < 2) {
            return withEpisodes(whole);
        }
        Division stretched = polish(proposal(stretches, 1, false));
        Division staying = Continuity.withoutVisits(stretched, workers);
        stretched = staying.equals(stretched) ? stretched : polish(staying);
        Division best = steadier(whole, stretched);
        if (Math.min(whole.count, stretched.count) < 2) {
            return best.equals(whole) ? best : withSplits(best);
        }
        int[] labels = Labels.intersection(whole.labels, stretched.labels);
        Labels.keepHeaviest(data, labels, best.labels, Math.min(MOST_COMMUNITIES - best.count, 3 * best.count));
        return steadier(best, polish(best.relabelled(labels)));
    }

    private Division withEpisodes(Division whole) {
        if (snapshots == 1 || finerLabels.length == 0) {
            return whole;
        }
        int[] labels = Episodes.propose(whole, finerLabels, workers);
        if (Arrays.equals(labels, whole.labels)) {
            return whole;
        }
        Labels.keepHeaviest(data, labels, whole.labels, MOST_COMMUNITIES);
        return steadier(whole, polish(Continuity.followMajorities(whole.relabelled(labels), null)));
    }

    Division inOneGo() {
        // Few enough that dozens of communities in each still fit under the cap.
        int stretches = quick ? Math.max(1, Math.min(MOST_STRETCHES / 2, snapshots / 8)) : 1;
        Division start = proposal(stretches, 1, quick);
        if (stretches > 1) {
            // Refining costs the slots times the labels, so the stretches are linked first.
            Merges merges = Merges.byEvidence(start, workers);
            start = merges.downTo(Math.max(merges.bestCount(), start.count / stretches));
        }
        Division best = withSplits(polish(start));
        Division uncrossed = stretches > 1 ? Continuity.of(best, best) : best;
        return uncrossed.equals(best) ? best : best.better(polish(uncrossed));
    }

    /** Real groups meet more in some snapshots than in others, which the model can only read as a change of sides. */
    private static Division steadier(Division one, Division other) {
        double dearer = Math.min(one.count, other.count) < 2
                ? 0
                : CAUTION_PER_SWITCH * (other.chain.switches - one.chain.switches);
        return other.evidence() - dearer > one.evidence() ? other : one;
    }

    /** Divides each stretch of time by modularity; with {@code fresh}, on what habits alone cannot explain. */
    Division proposal(int stretches, double resolution, boolean fresh) {
        cutInTime |= stretches > 1;
        int[] stretchOf = new int[data.slots.size()];
        Arrays.setAll(stretchOf, slot -> data.slots.snapshot(slot) * stretches / snapshots);
        int[] labels =
                louvain.divide(weights(tie -> fresh ? none.contacts.ofTie(tie) : 1), stretchOf, stretches, resolution);
        Labels.keepHeaviest(data, labels, stretchOf, MOST_COMMUNITIES - stretches);
        return none.relabelled(labels);
    }

    /** Starts from the middle one of several stretches of time, since nodes that change role blur the whole. */
    Division roles(int stretches) {
        int length = (snapshots + stretches - 1) / stretches;
        RoleEmbedding embedding = embedding((snapshots - length) / 2, length);
        int[] labels = embedding.divide(
                new int[data.slots.size()], 1, Math.min(PROPOSED_ROLES, 1 + data.network.nodeCount() / 3));
        return improve(
                polish(none.relabelled(labels, Structure.ROLES, 0)),
                (division, tried) -> 2 * division.count > MOST_ROLES
                        ? division.labels.clone()
                        : embedding.divide(division.labels, division.count, 2));
    }

    /** The division of the summed graph by modularity, which claims no evidence. */
    Division descriptive() {
        int[] whole = new int[data.slots.size()];
        int[] labels = louvain.divide(this::rawWeight, whole, 1, 1);
        Labels.keepHeaviest(data, labels, whole, MOST_COMMUNITIES);
        return none.relabelled(labels);
    }

    double modularity(Division division) {
        double[] volumes = new double[division.count];
        double inside = 0;
        for (int tie = 0; tie < data.ties.size(); tie++) {
            int from = division.labels[data.ties.source(tie)];
            int to = division.labels[data.ties.target(tie)];
            volumes[from] += rawWeight(tie);
            volumes[to] += rawWeight(tie);
            inside += from == to ? 2 * rawWeight(tie) : 0;
        }
        double all = Arrays.stream(volumes).sum();
        return (inside - Vectors.dot(volumes, volumes) / all) / all;
    }

    private double rawWeight(int tie) {
        return data.strengths == null ? 1 : data.network.weight(tie);
    }

    /** The best division found with this many labels, or with fewer if the ties cannot fill so many. */
    Division withCount(Division start, int count) {
        Division division = start;
        for (int round = 0; round < 10 && division.count < count; round++) {
            Division split = division.structure == Structure.ROLES
                    ? division
                    : division.relabelled(splitCommunities(division, new BitSet()));
            division = split.count > division.count
                    ? split
                    : division.relabelled(embedding(0, snapshots).divide(division.labels, division.count, 2));
        }
        Division merged = Merges.byEvidence(division, workers).downTo(count);
        Division refined = PathRefiner.refine(merged, 4, workers);
        return refined.count == merged.count ? refined : merged;
    }

    private RoleEmbedding embedding(int first, int length) {
        return new RoleEmbedding(
                data,
                none.contacts,
                data.neighbours.spread(data.ties, weights(none.contacts::ofTie)),
                first,
                first + length,
                random,
                workers);
    }

    /** What each tie weighs in a proposal. */
    private IntToDoubleFunction weights(IntToDoubleFunction contacts) {
        Strengths strengths = data.strengths;
        return tie -> (contacts.applyAsDouble(tie) + 1e-3)
                * (strengths == null ? 1 : Math.max(0.1, 1 + strengths.value(tie) / 2));
    }

    Division withSplits(Division start) {
        return improve(start, (division, tried) -> {
            // In a large network, a community that has held together once will do so again.
            BitSet whole =
                    quick && !cutInTime && tried.length > 0 ? Labels.unchanged(division.labels, tried) : new BitSet();
            Division split = division.sketch(splitCommunities(division, whole));
            int[] earlier = finerLabels;
            finerLabels = IntStream.range(0, split.labels.length)
                    .map(slot -> whole.get(division.labels[slot]) ? split.count + earlier[slot] : split.labels[slot])
                    .toArray();
            return Merges.ofChanceGroups(split, workers);
        });
    }

    private int[] splitCommunities(Division division, BitSet whole) {
        int[] labels = louvain.divide(weights(tie -> 1), division.labels, division.count, 1, whole);
        Labels.keepHeaviest(data, labels, division.labels, Math.max(0, MOST_COMMUNITIES - division.count));
        return labels;
    }

    /** The splitter is given a division, and the labels of the last one that it split, or none. */
    private Division improve(Division start, BiFunction<Division, int[], int[]> split) {
        Division best = start;
        int[] tried = {};
        for (int round = 0; round < 4 && best.count > 1; round++) {
            int[] proposal = split.apply(best, tried);
            tried = best.labels;
            int count = Labels.compact(proposal);
            // Where a stretch of time had two groups as one, a part of a label moves to another and the count stays.
            boolean regrouped = quick && !Labels.onlyJoins(proposal, best.labels);
            if (count <= best.count && !regrouped) {
                break;
            }
            Division before = best;
            best = best.better(polish(best.relabelled(proposal)));
            if (best.equals(before) || (best.count <= before.count && !regrouped)) {
                break;
            }
        }
        return best;
    }

    /**
     * Merges in stages, because a rough division has less evidence than it will have once it is refined. A stage that
     * loses evidence is tried again with fewer merges.
     */
    Division polish(Division start) {
        Division division = PathRefiner.refine(start, 3, workers);
        Division best = none.better(division);
        while (division.count > 1) {

            Merges merges = Merges.byEvidence(division, workers);
            int toGo = division.count - merges.bestCount();
            if (quick && !cutInTime && toGo == 0 && division.evidence() > 0) {
                // With so many ties, refining cannot make good a merge that loses.
                break;
            }
            int step =
                    Math.max(1, Math.min(division.count / 2, quick || division.evidence() < 0 ? toGo : (toGo + 1) / 2));
            Division next = merged(merges, division.count - step);
            while (isLoss(division, next) && step > 1) {
                step = (step + 2) / 4;
                next = merged(merges, division.count - step);
            }
            if (isLoss(division, next)) {
                break;
            }
            best = best.better(next);
            division = next;
        }
        return best;
    }

    private Division merged(Merges merges, int count) {
        return PathRefiner.refine(Continuity.followMajorities(merges.downTo(count), null), 4, workers);
    }

    /** A division with no evidence is merged on regardless, as a coarser one may yet have some. */
    private static boolean isLoss(Division before, Division after) {
        return before.evidence() > 0 && after.evidence() <= before.evidence();
    }

    static boolean isLarge(Observations data) {
        return data.ties.size() > LARGE;
    }
}
