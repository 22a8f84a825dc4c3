package org.dim3.internal.model.start;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.dim3.core.Structure;
import org.dim3.internal.model.likelihood.Observations;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.NetworkBuilder;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.model.numerics.Variates;

/**
 * Looks for groups inside each community, as if it were a network of its own. The whole network's search can miss them,
 * because it has one rate between all groups, and sister groups tie far more than that.
 */
final class Subdivision {
    private Subdivision() {}

    static Division of(Division division, long seed, Workers workers) {
        if (division.count < 2 || division.structure == Structure.ROLES) {
            return division;
        }
        int[][] members = members(division);
        int[][] inner = new int[division.count][];
        workers.forEach(division.count, label -> {
            Observations data = new Observations(inside(division, members[label]), division.strengths != null, workers);
            inner[label] = data.ties.size() == 0
                    ? new int[members[label].length]
                    : new Search(Division.none(data), new Variates(seed, label), workers).inOneGo().labels;
        });
        int[] labels = new int[division.labels.length];
        int count = 0;
        for (int label = 0; label < members.length; label++) {
            for (int index = 0; index < members[label].length; index++) {
                labels[members[label][index]] = count + inner[label][index];
            }
            count += Labels.bound(inner[label]);
        }
        return count == division.count || count > Search.MOST_COMMUNITIES
                ? division
                : division.relabelled(labels, division.structure, division.entropy);
    }

    /** The slots of each label, in ascending order. */
    private static int[][] members(Division division) {
        IntStream.Builder[] slots = new IntStream.Builder[division.count];
        Arrays.setAll(slots, label -> IntStream.builder());
        for (int slot = 0; slot < division.labels.length; slot++) {
            slots[division.labels[slot]].add(slot);
        }
        return Arrays.stream(slots).map(builder -> builder.build().toArray()).toArray(int[][]::new);
    }

    /** The network of these slots, which keep their order in it. */
    private static Network inside(Division division, int[] members) {
        Network whole = division.data.network;
        Slots slots = whole.slots();
        int[] nodes = Arrays.stream(members).map(slots::node).distinct().toArray();
        NetworkBuilder builder = NetworkBuilder.numbered(nodes.length, whole.snapshotCount(), whole.directed());
        BitSet senders = new BitSet();
        for (int slot : members) {
            int node = Arrays.binarySearch(nodes, slots.node(slot));
            builder.addPresence(node, slots.snapshot(slot));
            senders.set(node, whole.canTie(slots.node(slot), true));
            for (int tie = whole.ties().first(slot); tie < whole.ties().first(slot + 1); tie++) {
                int target = whole.ties().target(tie);
                if (division.labels[target] == division.labels[slot]) {
                    builder.addTie(
                            node,
                            Arrays.binarySearch(nodes, slots.node(target)),
                            slots.snapshot(slot),
                            whole.weight(tie));
                }
            }
        }
        return whole.twoMode() ? builder.build().withSenders(senders) : builder.build();
    }
}
