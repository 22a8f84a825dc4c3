package org.dim3.internal.model.summary;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.dim3.internal.model.machine.Memory;

/** Running sums of memberships over draws. Each slot has a linked list with one entry for each community it visited. */
final class Tally {
    private static final int NONE = -1;

    /** The slots by which labels are matched and chains compared. */
    final int[] compared;

    private final int[] heads;
    private int[] nexts;
    private int[] communities;
    /** Four for each entry: weight, squared weight, share of ties, and draws as the main community. */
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
        sums = new float[4 * nexts.length];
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
        return sums[4 * entry] / draws;
    }

    double deviation(int entry) {
        return Math.sqrt(Math.max(0, sums[4 * entry + 1] / draws - mean(entry) * mean(entry)));
    }

    double tieShare(int entry) {
        return sums[4 * entry + 2] / draws;
    }

    double certainty(int entry) {
        return sums[4 * entry + 3] / draws;
    }

    /** The entry with the largest share of the slot's ties, among the allowed communities; negative if none is. */
    int main(int slot, IntPredicate allowed) {
        int best = NONE;
        for (int entry = heads[slot]; entry >= 0; entry = nexts[entry]) {
            if (allowed.test(communities[entry]) && (best < 0 || sums[4 * entry + 2] > sums[4 * best + 2])) {
                best = entry;
            }
        }
        return best;
    }

    int mainCommunity(int slot) {
        return communities[main(slot, community -> true)];
    }

    void add(int slot, int community, double weight, double tieShare, boolean main) {
        int at = 4 * entry(slot, community);
        sums[at] += (float) weight;
        sums[at + 1] += (float) (weight * weight);
        sums[at + 2] += (float) tieShare;
        sums[at + 3] += main ? 1 : 0;
    }

    void addAll(Tally other, int[] renamed) {
        for (int slot = 0; slot < heads.length; slot++) {
            for (int entry = other.heads[slot]; entry >= 0; entry = other.nexts[entry]) {
                int at = 4 * entry(slot, renamed[other.communities[entry]]);
                for (int part = 0; part < 4; part++) {
                    sums[at + part] += other.sums[4 * entry + part];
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
            Memory.require(36L * size, "Averaging the memberships");
            nexts = Arrays.copyOf(nexts, size + size / 2 + 1);
            communities = Arrays.copyOf(communities, nexts.length);
            sums = Arrays.copyOf(sums, 4 * nexts.length);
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
