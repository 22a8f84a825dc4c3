package org.dim3.internal.gephi.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.network.NetworkBuilder;
import org.dim3.internal.model.network.Slots;

/** All time together: each node's mean membership over the snapshots that it is in. */
public final class AllTime {
    private AllTime() {}

    /** The memberships of a single snapshot in which every node that ever appears is present. */
    public static Memberships of(Fit fit) {
        Memberships memberships = fit.memberships();
        int nodes = fit.network().nodeCount();
        int[] present = IntStream.range(0, nodes)
                .filter(node -> memberships.overall(node) >= 0)
                .toArray();
        NetworkBuilder builder = NetworkBuilder.numbered(nodes, 1, false);
        int[] first = new int[present.length + 1];
        int most = memberships.first(memberships.slots().size());
        int[] communities = new int[most];
        float[] weights = new float[most];
        int entry = 0;
        BitSet unaligned = new BitSet();
        for (int slot = 0; slot < present.length; slot++) {
            builder.addPresence(present[slot], 0);
            unaligned.set(
                    slot,
                    IntStream.range(
                                    memberships.slots().first(present[slot]),
                                    memberships.slots().first(present[slot] + 1))
                            .allMatch(memberships::isUnaligned));
            for (Map.Entry<Integer, Double> share : heaviestFirst(memberships, present[slot])) {
                communities[entry] = share.getKey();
                weights[entry++] = share.getValue().floatValue();
            }
            first[slot + 1] = entry;
        }
        return new Memberships(
                        builder.build().slots(),
                        memberships.communityCount(),
                        first,
                        communities,
                        weights,
                        new float[entry],
                        Arrays.stream(present).map(memberships::overall).toArray(),
                        new float[present.length])
                .withParts(
                        memberships.majorCount(),
                        Arrays.stream(present)
                                .map(node -> usualPart(memberships, node))
                                .toArray())
                .withUnaligned(unaligned);
    }

    /** The node's most frequent sub-community within its overall community. */
    private static int usualPart(Memberships memberships, int node) {
        int overall = memberships.overall(node);
        Map<Integer, Integer> votes = new TreeMap<>();
        IntStream.range(memberships.slots().first(node), memberships.slots().first(node + 1))
                .filter(slot -> memberships.main(slot) == overall)
                .forEach(slot -> votes.merge(memberships.subcommunity(slot), 1, Integer::sum));
        return Collections.max(votes.entrySet(), Map.Entry.comparingByValue()).getKey();
    }

    private static List<Map.Entry<Integer, Double>> heaviestFirst(Memberships memberships, int node) {
        Slots slots = memberships.slots();
        int appearances = slots.first(node + 1) - slots.first(node);
        SortedMap<Integer, Double> mean = new TreeMap<>();
        for (int entry = memberships.first(slots.first(node));
                entry < memberships.first(slots.first(node + 1));
                entry++) {
            mean.merge(memberships.community(entry), memberships.weight(entry) / appearances, Double::sum);
        }
        List<Map.Entry<Integer, Double>> shares = new ArrayList<>(mean.entrySet());
        shares.sort(Map.Entry.comparingByValue(Comparator.reverseOrder()));
        return shares;
    }
}
