package org.dim3.internal.model.likelihood;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.dim3.internal.model.network.Neighbours;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Pairs;
import org.dim3.internal.model.network.Slots;

/** The openings for {@link Habits#CLOSING}. The cost is the lower degree of each pair, so hubs are no burden. */
final class SharedPartners {
    /** In the first snapshot a node brings only its first so many partners together, since all their pairs are listed. */
    private static final int MOST_PARTNERS = 64;
    /** The order hides two of every three closed triangles, so the first snapshot's openings count for more. */
    private static final double FIRST_WORTH = 2;

    private final Network network;
    private final Slots slots;
    private final Neighbours neighbours;
    /** What each slot counts for as a shared partner: one over its partners that stay on. */
    private final float[] worth;

    private double total;
    private double firstTotal;

    SharedPartners(Network network, Neighbours neighbours) {
        this.network = network;
        this.neighbours = neighbours;
        slots = network.slots();
        worth = new float[slots.size()];
        for (int slot = 0; slot < slots.size(); slot++) {
            double staying = 0;
            double mutual = 0;
            for (int entry = neighbours.first(slot); entry < neighbours.first(slot + 1); entry++) {
                int other = neighbours.other(entry);
                if (slots.staysOn(other)) {
                    staying++;
                    mutual +=
                            network.directed() && entry >= neighbours.firstIncoming(slot) && network.hasTie(slot, other)
                                    ? 1
                                    : 0;
                }
            }
            worth[slot] = (float) (1 / Math.max(1, staying));
            total += worth[slot] * (staying * (staying - 1) - 2 * mutual) / (network.directed() ? 1 : 2);
        }
    }

    /**
     * The first snapshot has no past, and yet its ties grew from one. They are taken in a fixed random order, and each
     * sees those before it. A network with no time is left to its communities, as nothing could tell the two apart.
     */
    private void forFirstOpenings(Opening action) {
        int opening = IntStream.range(0, network.snapshotCount())
                .filter(snapshot -> slots.countIn(snapshot) > 0)
                .findFirst()
                .orElse(0);
        for (int rank = 0; network.snapshotCount() > 1 && rank < slots.countIn(opening); rank++) {
            int slot = slots.in(opening, rank);
            int[] partners = IntStream.range(neighbours.first(slot), neighbours.first(slot + 1))
                    .map(neighbours::other)
                    .boxed()
                    .sorted(Comparator.comparingLong(partner -> order(slot, partner)))
                    .limit(MOST_PARTNERS)
                    .mapToInt(partner -> partner)
                    .toArray();
            long[] orders = Arrays.stream(partners)
                    .mapToLong(partner -> order(slot, partner))
                    .toArray();
            for (int later = 1; later < partners.length; later++) {
                for (int earlier = 0; earlier < later; earlier++) {
                    int low = Math.min(partners[earlier], partners[later]);
                    int high = Math.max(partners[earlier], partners[later]);
                    long place = order(low, high);
                    if (low != high && place > orders[later]) {
                        double worthNow = FIRST_WORTH / (-1 - Arrays.binarySearch(orders, place));
                        action.accept(low, high, worthNow);
                        if (network.directed()) {
                            action.accept(high, low, worthNow);
                        }
                    }
                }
            }
        }
    }

    private long order(int one, int other) {
        return Habits.order(slots.node(one), slots.node(other));
    }

    /** Summed over all pairs. Call it after {@link #of}. */
    double total() {
        return total + firstTotal;
    }

    /** The opening of each of the pairs, which {@code index} lists by slot. */
    float[] of(Pairs pairs, Neighbours index) {
        float[] openings = new float[pairs.size()];
        float[] marks = new float[network.nodeCount()];
        for (int snapshot = 1; snapshot < network.snapshotCount(); snapshot++) {
            for (int rank = 0; rank < slots.countIn(snapshot); rank++) {
                int slot = slots.in(snapshot, rank);
                if (slots.staysOn(Math.max(0, slot - 1)) && slots.hasPrevious(slot)) {
                    fill(slot, pairs, index, marks, openings);
                }
            }
        }
        firstTotal = 0;
        forFirstOpenings((source, target, opening) -> {
            firstTotal += opening;
            int pair = pairs.indexOf(source, target);
            if (pair >= 0) {
                openings[pair] += (float) opening;
            }
        });
        return openings;
    }

    private void fill(int slot, Pairs pairs, Neighbours index, float[] marks, float[] openings) {
        for (int entry = neighbours.first(slot - 1); entry < neighbours.first(slot); entry++) {
            marks[slots.node(neighbours.other(entry))] += worth[neighbours.other(entry)];
        }
        for (int pair = index.first(slot); pair < index.first(slot + 1); pair++) {
            int other = index.other(pair);
            if (other > 0 && slots.staysOn(other - 1) && isLighter(other - 1, slot - 1)) {
                float sum = 0;
                for (int entry = neighbours.first(other - 1); entry < neighbours.first(other); entry++) {
                    sum += marks[slots.node(neighbours.other(entry))];
                }
                openings[index.pair(slot, pair, pairs)] = sum;
            }
        }
        for (int entry = neighbours.first(slot - 1); entry < neighbours.first(slot); entry++) {
            marks[slots.node(neighbours.other(entry))] = 0;
        }
    }

    private boolean isLighter(int one, int other) {
        int order = neighbours.degree(one) - neighbours.degree(other);
        return order < 0 || (order == 0 && one < other);
    }

    private interface Opening {
        void accept(int source, int target, double opening);
    }
}
