package org.dim3.internal.model.fit;

import java.util.Arrays;
import java.util.BitSet;
import org.dim3.internal.model.network.Slots;

/** The posterior membership of each slot. A slot's entries are its communities of any weight, heaviest first. */
public final class Memberships {
    private final Slots slots;
    private final int communityCount;
    private final int majorCount;
    private final int[] first;
    private final int[] communities;
    private final float[] weights;
    private final float[] deviations;
    private final int[] main;
    private final float[] certainty;
    private final int[] subcommunities;
    private final BitSet unaligned;

    /** Takes over the arrays. A slot's entries run from {@code first[slot]} up to {@code first[slot + 1]}. */
    public Memberships(
            Slots slots,
            int communityCount,
            int[] first,
            int[] communities,
            float[] weights,
            float[] deviations,
            int[] main,
            float[] certainty) {
        this(
                slots,
                communityCount,
                communityCount,
                first,
                communities,
                weights,
                deviations,
                main,
                certainty,
                main,
                new BitSet());
    }

    private Memberships(
            Slots slots,
            int communityCount,
            int majorCount,
            int[] first,
            int[] communities,
            float[] weights,
            float[] deviations,
            int[] main,
            float[] certainty,
            int[] subcommunities,
            BitSet unaligned) {
        this.unaligned = unaligned;
        this.majorCount = majorCount;
        this.subcommunities = subcommunities;
        this.slots = slots;
        this.communityCount = communityCount;
        this.first = first;
        this.communities = communities;
        this.weights = weights;
        this.deviations = deviations;
        this.main = main;
        this.certainty = certainty;
    }

    /** A copy in which only so many communities are major, and each slot has a sub-community. */
    public Memberships withParts(int major, int[] finer) {
        return new Memberships(
                slots,
                communityCount,
                major,
                first,
                communities,
                weights,
                deviations,
                main,
                certainty,
                finer,
                unaligned);
    }

    /** A copy in which these slots prefer no community. */
    public Memberships withUnaligned(BitSet slotsWithout) {
        return new Memberships(
                slots,
                communityCount,
                majorCount,
                first,
                communities,
                weights,
                deviations,
                main,
                certainty,
                subcommunities,
                (BitSet) slotsWithout.clone());
    }

    /** Whether the slot prefers no community. It still has a main one, but counts in no name or profile. */
    public boolean isUnaligned(int slot) {
        return unaligned.get(slot);
    }

    /** Whether the slot is aligned with a major community. */
    public boolean isMember(int slot) {
        return main[slot] < majorCount && !unaligned.get(slot);
    }

    public Slots slots() {
        return slots;
    }

    /** The minor ones included. */
    public int communityCount() {
        return communityCount;
    }

    /** The communities from this number on are minor: each is a separate piece of the graph, too small to model. */
    public int majorCount() {
        return majorCount;
    }

    public boolean isMinor(int community) {
        return community >= majorCount;
    }

    /** The finer group inside the main community. They are numbered across the network, in their parents' order. */
    public int subcommunity(int slot) {
        return subcommunities[slot];
    }

    /** The community that holds each sub-community. */
    public int[] parents() {
        int[] parents = new int[Arrays.stream(subcommunities).max().orElse(-1) + 1];
        for (int slot = 0; slot < main.length; slot++) {
            parents[subcommunities[slot]] = main[slot];
        }
        return parents;
    }

    /** The weight that the slot had in passing groups, which are not reported as communities. */
    public double remainder(int slot) {
        double left = 1;
        for (int entry = first[slot]; entry < first[slot + 1]; entry++) {
            left -= weights[entry];
        }
        return Math.max(0, left);
    }

    /** A slot's entries run from {@code first(slot)} up to {@code first(slot + 1)}. */
    public int first(int slot) {
        return first[slot];
    }

    public int community(int entry) {
        return communities[entry];
    }

    /** The posterior mean. */
    public double weight(int entry) {
        return weights[entry];
    }

    /** The posterior standard deviation. */
    public double deviation(int entry) {
        return deviations[entry];
    }

    public double weightOf(int slot, int community) {
        for (int entry = first[slot]; entry < first[slot + 1]; entry++) {
            if (communities[entry] == community) {
                return weights[entry];
            }
        }
        return 0;
    }

    /** The mean of a matrix of major communities under two slots' memberships. */
    public double mean(int source, int target, double[][] matrix) {
        double sum = 0;
        for (int entry = first[source]; entry < first[source + 1]; entry++) {
            double[] row = matrix[communities[entry]];
            for (int other = first[target]; other < first[target + 1]; other++) {
                sum += (double) weights[entry] * weights[other] * row[communities[other]];
            }
        }
        return sum;
    }

    public int main(int slot) {
        return main[slot];
    }

    /** The posterior probability that the main community is the main one. */
    public double certainty(int slot) {
        return certainty[slot];
    }

    /** About the probability that the community is the slot's main one. Doubt that the weights do not place may be anywhere. */
    public double chance(int slot, int community) {
        if (community == main[slot]) {
            return certainty(slot);
        }
        double unplaced = Math.max(0, weightOf(slot, main[slot]) - certainty(slot));
        return Math.min(1 - certainty(slot), weightOf(slot, community) + unplaced);
    }

    /** 0 for one community, and 1 when spread evenly over all: the Gini-Simpson index over its maximum. */
    public double mixedness(int slot) {
        double squares = 0;
        for (int entry = first[slot]; entry < first[slot + 1]; entry++) {
            squares += weight(entry) * weight(entry);
        }
        return majorCount < 2 ? 0 : Math.min(1, Math.max(0, (1 - squares) / (1 - 1.0 / majorCount)));
    }

    /** The node's most frequent main community, or -1 if it is never present. Certainty settles a draw. */
    public int overall(int node) {
        if (slots.first(node) < slots.first(node + 1) && switches(node) == 0) {
            return main[slots.first(node)];
        }
        double[] votes = new double[majorCount];
        int appearances = slots.first(node + 1) - slots.first(node);
        int best = -1;
        for (int slot = slots.first(node); slot < slots.first(node + 1); slot++) {
            votes[main[slot]] += 1 + certainty(slot) / (appearances + 1);
            if (best < 0 || votes[main[slot]] > votes[best]) {
                best = main[slot];
            }
        }
        return best;
    }

    /** How often the node's main community changes. */
    public int switches(int node) {
        int switches = 0;
        for (int slot = slots.first(node) + 1; slot < slots.first(node + 1); slot++) {
            switches += main[slot] == main[slot - 1] ? 0 : 1;
        }
        return switches;
    }

    /** For each community, the nodes that have it as their main one in the snapshot. */
    public int[] sizes(int snapshot) {
        int[] sizes = new int[communityCount];
        for (int rank = 0; rank < slots.countIn(snapshot); rank++) {
            sizes[main[slots.in(snapshot, rank)]]++;
        }
        return sizes;
    }
}
