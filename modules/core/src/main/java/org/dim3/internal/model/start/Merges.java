package org.dim3.internal.model.start;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.dim3.internal.model.machine.Workers;

/** A sequence of merges of a division's labels, any beginning of which can be applied. */
final class Merges {
    private static final double REFRESH_AT = 0.7;

    private final Division division;
    private final List<int[]> steps = new ArrayList<>();
    private int bestCount;

    private Merges(Division division) {
        this.division = division;
        bestCount = division.count;
    }

    /** Merges down to one label, each time the pair that the evidence minds least. */
    static Merges byEvidence(Division division, Workers workers) {
        return byEvidence(division, new Blocks(division), workers);
    }

    /** Merges the labels that would not stand apart even if every tie were fresh evidence. */
    static int[] ofChanceGroups(Division division, Workers workers) {

        Merges merges = byEvidence(division, new Blocks(division, tie -> 1), workers);
        return merges.labelsAt(merges.bestCount());
    }

    private static Merges byEvidence(Division division, Blocks blocks, Workers workers) {
        Merges merges = new Merges(division);
        Evidence evidence = new Evidence(division, blocks);
        double[][] gains = new double[division.count][division.count];
        double best = evidence.gained();
        int refreshAt = division.count;
        int changed = -1;
        for (int count = division.count; count > 1; count--) {
            workers.checkCancelled();
            // A merge changes the other pairs' gains only a little, so they are refreshed now and then.
            boolean refresh = count <= refreshAt || count <= 12;
            refreshAt = refresh ? (int) (count * REFRESH_AT) : refreshAt;
            for (int one = 0; one < blocks.size; one++) {
                if (refresh || one == changed) {
                    workers.checkCancelled();
                    score(one, refresh ? one + 1 : 0, blocks, evidence::mergeGain, gains);
                }
            }
            int[] pair = bestPair(blocks, gains);
            evidence.merge(pair[0], pair[1]);
            merges.steps.add(pair);
            changed = pair[0];
            if (evidence.gained() > best) {
                best = evidence.gained();
                merges.bestCount = count - 1;
            }
        }
        return merges;
    }

    /** Merges the closest pair while its closeness, which is worked out afresh each time, is above 0. */
    static Merges byCloseness(Division division, Function<Blocks, PairScore> closeness) {
        Merges merges = new Merges(division);
        Blocks blocks = new Blocks(division);
        double[][] scores = new double[blocks.size][blocks.size];
        while (merges.bestCount > 2) {
            PairScore score = closeness.apply(blocks);
            for (int one = 0; one < blocks.size; one++) {
                score(one, one + 1, blocks, score, scores);
            }
            int[] pair = bestPair(blocks, scores);
            if (scores[pair[0]][pair[1]] <= 0) {
                break;
            }
            blocks.merge(pair[0], pair[1]);
            merges.steps.add(pair);
            merges.bestCount--;
        }
        return merges;
    }

    /** The number of labels at which the merging should stop. */
    int bestCount() {
        return bestCount;
    }

    Division downTo(int count) {
        return count >= division.count ? division : division.relabelled(labelsAt(count));
    }

    private int[] labelsAt(int count) {
        int[] renamed = IntStream.range(0, division.count).toArray();
        for (int step = division.count - count - 1; step >= 0; step--) {
            renamed[steps.get(step)[1]] = renamed[steps.get(step)[0]];
        }
        return Arrays.stream(division.labels).map(label -> renamed[label]).toArray();
    }

    /** Scores one label with the others from {@code first} on. The scores are indexed [lower][higher]. */
    private static void score(int one, int first, Blocks blocks, PairScore score, double[][] scores) {
        for (int other = first; blocks.arrivals[one] > 0 && other < blocks.size; other++) {
            if (other != one && blocks.arrivals[other] > 0) {
                int low = Math.min(one, other);
                int high = Math.max(one, other);
                scores[low][high] = score.of(low, high);
            }
        }
    }

    private static int[] bestPair(Blocks blocks, double[][] scores) {
        int[] pair = new int[2];
        double best = Double.NEGATIVE_INFINITY;
        for (int one = 0; one < blocks.size; one++) {
            int other = blocks.arrivals[one] > 0 ? bestAbove(best, scores[one], one + 1, blocks.arrivals) : -1;
            if (other >= 0) {
                best = scores[one][other];
                pair[0] = one;
                pair[1] = other;
            }
        }
        return pair;
    }

    /** Returns -1 if no label from {@code first} on scores above the floor. */
    private static int bestAbove(double floor, double[] scores, int first, int[] arrivals) {
        double best = floor;
        int found = -1;
        for (int other = first; other < scores.length; other++) {
            if (scores[other] > best && arrivals[other] > 0) {
                best = scores[other];
                found = other;
            }
        }
        return found;
    }

    interface PairScore {
        double of(int one, int other);
    }
}
