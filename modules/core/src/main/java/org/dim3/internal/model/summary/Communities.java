package org.dim3.internal.model.summary;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Slots;

/** Decides which of the tallied communities are reported, numbers them by size, and spreads the rest over them. */
final class Communities {
    private final Slots slots;
    private final Tally tally;
    private final int[] order;
    /** The reported number of each tallied community, or -1. */
    private final int[] numbers;

    /** With {@code wanted} above 0, that many are kept however small they are. */
    Communities(Network network, Tally tally, int wanted) {
        this.slots = network.slots();
        this.tally = tally;
        int[][] sizes = new int[tally.communityBound][network.snapshotCount()];
        for (int slot = 0; slot < slots.size(); slot++) {
            sizes[tally.mainCommunity(slot)][slots.snapshot(slot)]++;
        }
        int realSize = network.nodeCount() < 12 ? 2 : 3;
        int[] totals =
                Arrays.stream(sizes).mapToInt(row -> Arrays.stream(row).sum()).toArray();
        int[] bySize = bySize(IntStream.range(0, totals.length), totals);
        boolean[] kept = new boolean[totals.length];
        for (int rank = 0; rank < bySize.length; rank++) {
            kept[bySize[rank]] = wanted > 0
                    ? rank < wanted
                    : rank == 0 || Arrays.stream(sizes[bySize[rank]]).anyMatch(size -> size >= realSize);
        }
        // The crumbs' members count towards the sizes that decide the numbers.
        Arrays.fill(totals, 0);
        for (int slot = 0; slot < slots.size(); slot++) {
            int entry = tally.main(slot, community -> kept[community]);
            totals[entry < 0 ? bySize[0] : tally.community(entry)]++;
        }
        order = bySize(IntStream.range(0, totals.length).filter(community -> kept[community]), totals);
        numbers = new int[totals.length];
        Arrays.fill(numbers, -1);
        for (int number = 0; number < order.length; number++) {
            numbers[order[number]] = number;
        }
    }

    private static int[] bySize(IntStream communities, int[] totals) {
        return communities
                .boxed()
                .sorted(Comparator.comparingInt(community -> -totals[community]))
                .mapToInt(community -> community)
                .toArray();
    }

    /** The tallied community behind each reported one. */
    int[] order() {
        return order.clone();
    }

    Memberships memberships() {
        int[] first = new int[slots.size() + 1];
        int[] entries = new int[order.length];
        for (int slot = 0; slot < slots.size(); slot++) {
            first[slot + 1] = first[slot] + Math.max(1, heaviestFirst(slot, entries));
        }
        int[] communities = new int[first[slots.size()]];
        float[] weights = new float[communities.length];
        float[] deviations = new float[communities.length];
        int[] main = new int[slots.size()];
        float[] certainty = new float[slots.size()];
        for (int slot = 0; slot < slots.size(); slot++) {
            int size = heaviestFirst(slot, entries);
            double total = 0;
            double decided = 0;
            for (int index = 0; index < size; index++) {
                total += tally.mean(entries[index]);
                decided += tally.certainty(entries[index]);
            }
            // A slot that lay wholly in crumbs goes to the largest community, with no certainty.
            weights[first[slot]] = 1;
            for (int index = 0; index < size; index++) {
                communities[first[slot] + index] = numbers[tally.community(entries[index])];
                weights[first[slot] + index] = (float) (tally.mean(entries[index]) / total);
                deviations[first[slot] + index] = (float) tally.deviation(entries[index]);
            }
            if (size > 0) {
                int entry = tally.main(slot, community -> numbers[community] >= 0);
                main[slot] = numbers[tally.community(entry)];
                // Draws in which a crumb led are shared out by weight.
                certainty[slot] = (float)
                        Math.min(1, tally.certainty(entry) + Math.max(0, 1 - decided) * tally.mean(entry) / total);
            }
        }
        return new Memberships(slots, order.length, first, communities, weights, deviations, main, certainty);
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
