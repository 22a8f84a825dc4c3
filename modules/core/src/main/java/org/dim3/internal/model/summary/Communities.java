package org.dim3.internal.model.summary;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Slots;

/** Decides which of the tallied communities are reported. What a slot had in the others stays out of its weights. */
final class Communities {
    /** A community with this share of all membership is real, even if it is nobody's main one. */
    private static final double REAL_SHARE = 0.05;

    private final Network network;
    private final Slots slots;
    private final Tally tally;
    private final int[] order;
    /** The reported number of each tallied community, or -1. */
    private final int[] numbers;

    /** With {@code wanted} above 0, that many are kept however small they are. */
    Communities(Network network, Tally tally, int wanted) {
        this.network = network;
        this.tally = tally;
        slots = network.slots();
        int[][] sizes = new int[tally.communityBound][network.snapshotCount()];
        double[] weights = new double[tally.communityBound];
        for (int slot = 0; slot < slots.size(); slot++) {
            sizes[tally.mainCommunity(slot)][slots.snapshot(slot)]++;
            for (int entry = tally.first(slot); entry >= 0; entry = tally.next(entry)) {
                weights[tally.community(entry)] += tally.mean(entry) / slots.size();
            }
        }
        int realSize = network.nodeCount() < 12 ? 2 : 3;
        int[] totals =
                Arrays.stream(sizes).mapToInt(row -> Arrays.stream(row).sum()).toArray();
        int[] bySize = IntStream.range(0, totals.length)
                .boxed()
                .sorted(Comparator.comparingDouble(community -> -totals[community] - weights[community]))
                .mapToInt(community -> community)
                .toArray();
        order = IntStream.range(0, bySize.length)
                .filter(rank -> wanted > 0
                        ? rank < wanted
                        : rank == 0
                                || weights[bySize[rank]] >= REAL_SHARE
                                || Arrays.stream(sizes[bySize[rank]]).anyMatch(size -> size >= realSize))
                .map(rank -> bySize[rank])
                .toArray();
        numbers = new int[totals.length];
        Arrays.fill(numbers, -1);
        for (int number = 0; number < order.length; number++) {
            numbers[order[number]] = number;
        }
    }

    /** The tallied community behind each reported one. */
    int[] order() {
        return order.clone();
    }

    Leads leads() {
        int[] first = new int[slots.size() + 1];
        int[] entries = new int[order.length];
        for (int slot = 0; slot < slots.size(); slot++) {
            first[slot + 1] = first[slot] + Math.max(1, heaviestFirst(slot, entries));
        }
        // A slot that lay wholly in passing groups keeps an entry of no weight in the largest community.
        int[] communities = new int[first[slots.size()]];
        float[] weights = new float[communities.length];
        float[] deviations = new float[communities.length];
        float[] leads = new float[communities.length];
        for (int slot = 0; slot < slots.size(); slot++) {
            int size = heaviestFirst(slot, entries);
            for (int index = 0; index < size; index++) {
                communities[first[slot] + index] = numbers[tally.community(entries[index])];
                weights[first[slot] + index] = (float) tally.mean(entries[index]);
                deviations[first[slot] + index] = (float) tally.deviation(entries[index]);
                leads[first[slot] + index] = (float) tally.lead(entries[index]);
            }
        }
        int[] main = new int[slots.size()];
        float[] certainty = new float[slots.size()];
        Leads result = new Leads(
                new Memberships(slots, order.length, first, communities, weights, deviations, main, certainty), leads);
        for (int node = 0; node < network.nodeCount(); node++) {
            MainPath.choose(result, slots.first(node), slots.first(node + 1), main);
        }
        for (int slot = 0; slot < slots.size(); slot++) {
            certainty[slot] = (float) tally.leadOf(slot, order[main[slot]]);
        }
        return result;
    }

    private int heaviestFirst(int slot, int[] entries) {
        int size = 0;
        for (int entry = tally.first(slot); entry >= 0; entry = tally.next(entry)) {
            if (numbers[tally.community(entry)] >= 0 && tally.mean(entry) > 0) {
                int place = size++;
                for (; place > 0 && tally.mean(entries[place - 1]) < tally.mean(entry); place--) {
                    entries[place] = entries[place - 1];
                }
                entries[place] = entry;
            }
        }
        return size;
    }
}
