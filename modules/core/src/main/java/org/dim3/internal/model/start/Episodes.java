package org.dim3.internal.model.start;

import java.util.Arrays;
import java.util.stream.Stream;
import org.dim3.internal.model.likelihood.Observations;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.network.Pairs;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.model.numerics.DisjointSets;

/**
 * Proposes the splits and merges that hold in some snapshots only, from one pass over the ties. A large network with
 * many communities cannot afford to divide each stretch of time afresh.
 */
final class Episodes {
    private final Observations data;
    private final int[] labels;
    private final int count;

    /** The groups that each label might fall into. No group spans two labels. */
    private final int[] groups;

    private final int[] parents;

    /** These count one snapshot. The ties are indexed [lower label][higher label]. */
    private final int[][] ties;

    private final int[] withinGroups;
    private final int[] groupEnds;
    private final int[] groupSizes;

    private Episodes(Division division, int[] finer) {
        data = division.data;
        labels = division.labels;
        count = division.count;
        groups = Labels.intersection(labels, finer);
        parents = new int[Labels.bound(groups)];
        for (int slot = 0; slot < labels.length; slot++) {
            parents[groups[slot]] = labels[slot];
        }
        ties = new int[count][count];
        withinGroups = new int[count];
        groupEnds = new int[parents.length];
        groupSizes = new int[parents.length];
    }

    /** Takes any finer labels that have been tried for all time. Returns the division's own if it finds nothing. */
    static int[] propose(Division division, int[] finer, Workers workers) {
        Episodes episodes = new Episodes(division, finer);
        Slots slots = division.data.slots;
        int[] proposal = division.labels.clone();
        for (int snapshot = 0; snapshot < division.data.network.snapshotCount(); snapshot++) {
            workers.checkCancelled();
            episodes.count(snapshot);
            boolean[] apart = episodes.splits();
            DisjointSets joined = episodes.merges();
            for (int rank = 0; rank < slots.countIn(snapshot); rank++) {
                int slot = slots.in(snapshot, rank);
                proposal[slot] =
                        apart[proposal[slot]] ? division.count + episodes.groups[slot] : joined.root(proposal[slot]);
            }
        }
        return proposal;
    }

    private void count(int snapshot) {
        Arrays.stream(ties).forEach(row -> Arrays.fill(row, 0));
        Stream.of(withinGroups, groupEnds, groupSizes).forEach(sums -> Arrays.fill(sums, 0));
        for (int first = 0; first < data.slots.countIn(snapshot); first += Pairs.BLOCK) {
            count(snapshot, first, Math.min(data.slots.countIn(snapshot), first + Pairs.BLOCK));
        }
    }

    /** Takes a snapshot's nodes by rank. Each step has a loop of its own, so that the cache misses overlap. */
    private void count(int snapshot, int firstRank, int endRank) {
        int[] own = new int[endRank - firstRank];
        int[] firstTies = new int[own.length];
        int[] ends = new int[own.length + 1];
        for (int at = 0; at < own.length; at++) {
            int slot = data.slots.in(snapshot, firstRank + at);
            own[at] = groups[slot];
            firstTies[at] = data.ties.first(slot);
            ends[at + 1] = ends[at] + data.ties.first(slot + 1) - firstTies[at];
        }
        int[] partners = new int[ends[own.length]];
        for (int at = 0; at < own.length; at++) {
            for (int end = ends[at]; end < ends[at + 1]; end++) {
                partners[end] = firstTies[at] + end - ends[at];
            }
        }
        for (int end = 0; end < partners.length; end++) {
            partners[end] = groups[data.ties.target(partners[end])];
        }
        for (int at = 0; at < own.length; at++) {
            groupSizes[own[at]]++;
            for (int end = ends[at]; end < ends[at + 1]; end++) {
                count(own[at], partners[end]);
            }
        }
    }

    private void count(int one, int other) {
        ties[Math.min(parents[one], parents[other])][Math.max(parents[one], parents[other])]++;
        if (parents[one] == parents[other]) {
            withinGroups[parents[one]] += one == other ? 1 : 0;
            groupEnds[one]++;
            groupEnds[other]++;
        }
    }

    /** A label is apart if its groups explain its ties by more than it costs to say who is in which. */
    private boolean[] splits() {
        double[] chance = new double[count];
        double[] cost = new double[count];
        int[] sizes = new int[count];
        for (int group = 0; group < parents.length; group++) {
            int label = parents[group];
            chance[label] += Math.pow(groupEnds[group] / (2.0 * ties[label][label]), 2);
            cost[label] -= timesLog(groupSizes[group], groupSizes[group]);
            sizes[label] += groupSizes[group];
        }
        boolean[] apart = new boolean[count];
        for (int label = 0; label < count; label++) {
            double all = ties[label][label];
            double within = withinGroups[label];
            double gain = timesLog(within, within / (all * chance[label]))
                    + timesLog(all - within, (all - within) / (all * (1 - chance[label])));
            apart[label] = within > all * chance[label] && gain > cost[label] + timesLog(sizes[label], sizes[label]);
        }
        return apart;
    }

    /** Two labels are one if the ties between them are over half of what one community would have. */
    private DisjointSets merges() {
        DisjointSets joined = new DisjointSets(count);
        for (int one = 0; one < count; one++) {
            for (int other = one + 1; other < count; other++) {
                if (ties[one][other] > Math.sqrt((ties[one][one] + 1.0) * (ties[other][other] + 1.0))) {
                    joined.join(one, other);
                }
            }
        }
        return joined;
    }

    private static double timesLog(double factor, double value) {
        return factor == 0 ? 0 : factor * Math.log(value);
    }
}
