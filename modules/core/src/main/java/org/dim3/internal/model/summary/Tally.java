package org.dim3.internal.model.summary;

import java.util.Arrays;
import org.dim3.internal.model.machine.Memory;

/** Running sums of memberships over draws. Each slot has a linked list with one entry for each community it visited. */
final class Tally {
    private static final int NONE = -1;

    /** The slots by which labels are matched and chains compared. */
    final int[] compared;

    private final int[] heads;
    private int[] nexts;
    private int[] communities;
    /** Three for each entry: weight, squared weight, and draws as the main community. */
    private float[] sums;

    private int size;
    int draws;
    int communityBound;

    Tally(int slots) {
        compared = Matching.comparedSlots(slots);
        heads = new int[slots];
        Arrays.fill(heads, NONE);
        nexts = new int[slots + slots / 2 + 1];
        communities = new int[nexts.length];
        sums = new float[3 * nexts.length];
    }

    int slots() {
        return heads.length;
    }

    /** The slot's first entry. The list ends with a negative number. */
    int first(int slot) {
        return heads[slot];
    }

    int next(int entry) {
        return nexts[entry];
    }

    int community(int entry) {
        return communities[entry];
    }

    double mean(int entry) {
        return sums[3 * entry] / draws;
    }

    double deviation(int entry) {
        return Math.sqrt(Math.max(0, sums[3 * entry + 1] / draws - mean(entry) * mean(entry)));
    }

    /** The share of the draws in which this was the slot's main community. */
    double lead(int entry) {
        return sums[3 * entry + 2] / draws;
    }

    double leadOf(int slot, int community) {
        for (int entry = heads[slot]; entry >= 0; entry = nexts[entry]) {
            if (communities[entry] == community) {
                return lead(entry);
            }
        }
        return 0;
    }

    /** The community that led most often. */
    int mainCommunity(int slot) {
        int best = heads[slot];
        for (int entry = best; entry >= 0; entry = nexts[entry]) {
            best = sums[3 * entry + 2] > sums[3 * best + 2] ? entry : best;
        }
        return communities[best];
    }

    void add(int slot, int community, double weight, boolean main) {
        int at = 3 * entry(slot, community);
        sums[at] += (float) weight;
        sums[at + 1] += (float) (weight * weight);
        sums[at + 2] += main ? 1 : 0;
    }

    void addAll(Tally other, int[] renamed) {
        for (int slot = 0; slot < heads.length; slot++) {
            for (int entry = other.heads[slot]; entry >= 0; entry = other.nexts[entry]) {
                int at = 3 * entry(slot, renamed[other.communities[entry]]);
                for (int part = 0; part < 3; part++) {
                    sums[at + part] += other.sums[3 * entry + part];
                }
            }
        }
        draws += other.draws;
    }

    private int entry(int slot, int community) {
        int last = NONE;
        for (int entry = heads[slot]; entry >= 0; entry = nexts[entry]) {
            if (communities[entry] == community) {
                return entry;
            }
            last = entry;
        }
        if (size == nexts.length) {
            Memory.require(30L * size, "Averaging the memberships");
            nexts = Arrays.copyOf(nexts, size + size / 2 + 1);
            communities = Arrays.copyOf(communities, nexts.length);
            sums = Arrays.copyOf(sums, 3 * nexts.length);
        }
        if (last == NONE) {
            heads[slot] = size;
        } else {
            nexts[last] = size;
        }
        nexts[size] = NONE;
        communities[size] = community;
        communityBound = Math.max(communityBound, community + 1);
        return size++;
    }
}
