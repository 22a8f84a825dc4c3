package org.dim3.internal.model.summary;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.dim3.internal.model.chain.Partition;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Pairs;

/** Fits the finest division that the evidence supports inside the reported communities. */
public final class Subcommunities {
    private Subcommunities() {}

    /**
     * Returns a group for each slot, such that no group spans two communities. A fine group belongs to the community
     * that has most of it. A slot whose community is another joins the group there that it has most ties with.
     */
    public static int[] of(Network network, Memberships memberships, Partition finest) {
        int slots = network.slots().size();
        int[][] overlap = new int[finest.count()][memberships.communityCount()];
        for (int slot = 0; slot < slots; slot++) {
            overlap[finest.label(slot)][memberships.main(slot)]++;
        }
        int[] parents = Arrays.stream(overlap).mapToInt(Subcommunities::highest).toArray();
        // Groups from finest.count() on stand for the communities that have no fine group of their own.
        int[] largest = IntStream.range(0, memberships.communityCount())
                .map(community -> finest.count() + community)
                .toArray();
        for (int group = 0; group < parents.length; group++) {
            int parent = parents[group];
            largest[parent] =
                    largest[parent] >= parents.length || overlap[group][parent] > overlap[largest[parent]][parent]
                            ? group
                            : largest[parent];
        }
        IntPredicate atHome = slot -> parents[finest.label(slot)] == memberships.main(slot);
        Map<Integer, int[]> votes = new HashMap<>();
        Pairs ties = network.ties();
        for (int tie = 0; tie < ties.size(); tie++) {
            int source = ties.source(tie);
            int target = ties.target(tie);
            if (memberships.main(source) == memberships.main(target) && atHome.test(source) != atHome.test(target)) {
                int stray = atHome.test(source) ? target : source;
                votes.computeIfAbsent(stray, key -> new int[parents.length])[finest.label(source + target - stray)]++;
            }
        }
        return IntStream.range(0, slots)
                .map(slot -> {
                    int[] vote = votes.get(slot);
                    return atHome.test(slot)
                            ? finest.label(slot)
                            : vote == null ? largest[memberships.main(slot)] : highest(vote);
                })
                .toArray();
    }

    private static int highest(int[] counts) {
        return IntStream.range(0, counts.length)
                .reduce((best, next) -> counts[next] > counts[best] ? next : best)
                .orElse(0);
    }
}
