package org.dim3.internal.model.start;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.dim3.internal.model.network.Neighbours;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Pairs;
import org.dim3.internal.model.network.Slots;

/** The observed ties as the search reads them. An undirected tie counts once in each direction. */
final class Observations {
    private static final int SAMPLED_TIES = 5000;
    private static final int COMPARED_SNAPSHOTS = 50;

    final Network network;
    final Slots slots;
    final Neighbours neighbours;
    final int[] contacts;
    final double[] sent;
    final double[] received;
    /** All contacts sent in each snapshot. */
    final double[] volume;
    /** What one contact counts for. A tie that merely lasts, or a heavy weight, is not fresh evidence each time. */
    final double worth;

    Observations(Network network, boolean weightsAsCounts) {
        this.network = network;
        slots = network.slots();
        neighbours = new Neighbours(slots.size(), network.ties());
        contacts = neighbours.contacts(network, weightsAsCounts);
        if (weightsAsCounts) {
            capOutliers(contacts);
        }
        sent = new double[slots.size()];
        received = network.directed() ? new double[slots.size()] : sent;
        volume = new double[network.snapshotCount()];
        double allContacts = 0;
        for (int slot = 0; slot < slots.size(); slot++) {
            for (int entry = neighbours.first(slot); entry < neighbours.first(slot + 1); entry++) {
                (entry < neighbours.firstIncoming(slot) ? sent : received)[slot] += contacts[entry];
                allContacts += contacts[entry];
            }
            volume[slots.snapshot(slot)] += sent[slot];
        }
        double tiesPerContact = neighbours.size() / Math.max(1, allContacts);
        worth = tiesPerContact * novelty(tiesPerContact);
    }

    /** A few huge weights would otherwise drown all the other ties. */
    private static void capOutliers(int[] contacts) {
        int[] sorted = IntStream.of(contacts).sorted().toArray();
        int cap = 2 * sorted[Math.max(0, sorted.length - 3 - sorted.length / 200)];
        Arrays.setAll(contacts, entry -> Math.min(cap, contacts[entry]));
    }

    /** The ties whose pair is new, over the number that would be if only the degrees carried over. */
    private double novelty(double tiesPerContact) {
        Pairs ties = network.ties();
        double seen = 1;
        double expected = 1;
        for (int tie = 0; tie < ties.size(); tie += 1 + ties.size() / SAMPLED_TIES) {
            int source = ties.source(tie);
            int targetNode = slots.node(ties.target(tie));
            boolean fresh = true;
            double earlierRate = 0;
            int oldest = Math.max(slots.first(slots.node(source)), source - COMPARED_SNAPSHOTS);
            for (int earlier = oldest; earlier < source; earlier++) {
                int target = slots.of(targetNode, slots.snapshot(earlier));
                if (target >= 0) {
                    fresh &= !network.hasTie(earlier, target);
                    earlierRate += sent[earlier] * received[target] / Math.max(1, volume[slots.snapshot(earlier)]);
                }
            }
            seen += fresh ? 1 : 0;
            expected += Math.exp(-earlierRate * tiesPerContact);
        }
        return Math.min(1, seen / expected);
    }
}
