package org.dim3.internal.model.likelihood;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.dim3.internal.model.machine.Workers;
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

    /** A power of two. So few flags stay in the cache, and rule out nearly every slot that is no partner. */
    private static final int SIEVE = 1 << 12;

    private final Network network;
    private final Workers workers;
    private final Slots slots;
    private final Neighbours neighbours;
    /** What each slot counts for as a shared partner: one over its partners that stay on. */
    private final float[] worth;

    private double total;
    private double firstTotal;

    SharedPartners(Network network, Neighbours neighbours, Workers workers) {
        this.workers = workers;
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
    private void writeFirst(Pairs pairs, float[] openings) {
        int opening = IntStream.range(0, network.snapshotCount())
                .filter(snapshot -> slots.countIn(snapshot) > 0)
                .findFirst()
                .orElse(0);
        firstTotal = 0;
        int[] partners = new int[MOST_PARTNERS + 1];
        long[] orders = new long[partners.length];
        for (int rank = 0; network.snapshotCount() > 1 && rank < slots.countIn(opening); rank++) {
            int count = earliestPartners(slots.in(opening, rank), partners, orders);
            for (int later = 1; later < count; later++) {
                for (int earlier = 0; earlier < later; earlier++) {
                    int low = Math.min(partners[earlier], partners[later]);
                    int high = Math.max(partners[earlier], partners[later]);
                    long place = order(low, high);
                    if (low != high && place > orders[later]) {
                        double worthNow = FIRST_WORTH / (-1 - Arrays.binarySearch(orders, 0, count, place));
                        openFirst(pairs.indexOf(low, high), worthNow, openings);
                        if (network.directed()) {
                            openFirst(pairs.indexOf(high, low), worthNow, openings);
                        }
                    }
                }
            }
        }
    }

    private void openFirst(int pair, double opening, float[] openings) {
        firstTotal += opening;
        if (pair >= 0) {
            openings[pair] += (float) opening;
        }
    }

    /** Sorts a slot's partners into the two arrays, whose last place takes the overflow, and returns how many are kept. */
    private int earliestPartners(int slot, int[] partners, long[] orders) {
        int count = 0;
        for (int entry = neighbours.first(slot); entry < neighbours.first(slot + 1); entry++) {
            long order = order(slot, neighbours.other(entry));
            int place = count;
            for (; place > 0 && orders[place - 1] > order; place--) {
                partners[place] = partners[place - 1];
                orders[place] = orders[place - 1];
            }
            partners[place] = neighbours.other(entry);
            orders[place] = order;
            count = Math.min(MOST_PARTNERS, count + 1);
        }
        return count;
    }

    private long order(int one, int other) {
        return Habits.order(slots.node(one), slots.node(other));
    }

    /** Summed over all pairs. Call it after {@link #write}. */
    double total() {
        return total + firstTotal;
    }

    /** Writes the opening of each of the pairs, which {@code index} lists by slot. */
    void write(Pairs pairs, Neighbours index, float[] openings) {
        workers.runAll(
                () -> writeFirst(pairs, openings),
                () -> workers.forParts(slots.size(), (part, from, to) -> {
                    float[] marks = new float[network.nodeCount()];
                    boolean[] sieve = new boolean[SIEVE];
                    for (int slot = Math.max(1, from); slot < to; slot++) {
                        if (slots.staysOn(slot - 1)) {
                            mark(slot - 1, marks, sieve, true);
                            fill(slot, pairs, index, marks, sieve, openings);
                            mark(slot - 1, marks, sieve, false);
                        }
                    }
                }));
    }

    private void mark(int slot, float[] marks, boolean[] sieve, boolean on) {
        for (int entry = neighbours.first(slot); entry < neighbours.first(slot + 1); entry++) {
            int partner = neighbours.other(entry);
            marks[slots.node(partner)] = on ? marks[slots.node(partner)] + worth[partner] : 0;
            sieve[partner & (SIEVE - 1)] = on;
        }
    }

    private void fill(int slot, Pairs pairs, Neighbours index, float[] marks, boolean[] sieve, float[] openings) {
        for (int pair = index.first(slot); pair < index.first(slot + 1); pair++) {
            int other = index.other(pair);
            if (other > 0 && slots.staysOn(other - 1) && isLighter(other - 1, slot - 1)) {
                float sum = 0;
                for (int entry = neighbours.first(other - 1); entry < neighbours.first(other); entry++) {
                    int partner = neighbours.other(entry);
                    sum += sieve[partner & (SIEVE - 1)] ? marks[slots.node(partner)] : 0;
                }
                if (sum > 0) {
                    openings[index.pair(slot, pair, pairs)] = sum;
                }
            }
        }
    }

    private boolean isLighter(int one, int other) {
        int order = neighbours.degree(one) - neighbours.degree(other);
        return order < 0 || (order == 0 && one < other);
    }
}
