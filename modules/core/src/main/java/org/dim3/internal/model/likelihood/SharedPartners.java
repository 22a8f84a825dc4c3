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
                    Marks marks = new Marks();
                    for (int slot = Math.max(1, from); slot < to; slot++) {
                        if (slots.staysOn(slot - 1)) {
                            marks.set(slot - 1, true);
                            for (int first = index.first(slot); first < index.first(slot + 1); first += Pairs.BLOCK) {
                                marks.fill(slot, first, pairs, index, openings);
                            }
                            marks.set(slot - 1, false);
                        }
                    }
                }));
    }

    /** The partners that one slot had in the snapshot before. */
    private final class Marks {
        /** How often each node is among them: twice if it ties both ways. */
        private final byte[] byNode = new byte[network.nodeCount()];

        private final boolean[] sieve = new boolean[SIEVE];

        /** For a block of the slot's pairs, the other end's entries in the snapshot before. */
        private final int[] starts = new int[Pairs.BLOCK];

        private final int[] ends = new int[Pairs.BLOCK];
        private final int[] firstPartners = new int[Pairs.BLOCK];

        void set(int slot, boolean on) {
            for (int entry = neighbours.first(slot); entry < neighbours.first(slot + 1); entry++) {
                int partner = neighbours.other(entry);
                byNode[slots.node(partner)] += (byte) (on ? 1 : -1);
                sieve[partner & (SIEVE - 1)] = on;
            }
        }

        void fill(int slot, int first, Pairs pairs, Neighbours index, float[] openings) {
            int size = Math.min(Pairs.BLOCK, index.first(slot + 1) - first);
            for (int at = 0; at < size; at++) {
                starts[at] = neighbours.first(Math.max(0, index.other(first + at) - 1));
                ends[at] = neighbours.first(index.other(first + at));
            }
            for (int at = 0; at < size; at++) {
                firstPartners[at] = starts[at] < ends[at] ? neighbours.other(starts[at]) : -1;
            }
            for (int at = 0; at < size; at++) {
                int other = index.other(first + at);
                if (firstPartners[at] >= 0 && slots.staysOn(other - 1) && isLighter(other - 1, slot - 1)) {
                    float sum = shared(starts[at], ends[at]);
                    if (sum > 0) {
                        openings[index.pair(slot, first + at, pairs)] = sum;
                    }
                }
            }
        }

        private float shared(int start, int end) {
            float sum = 0;
            for (int entry = start; entry < end; entry++) {
                int partner = neighbours.other(entry);
                sum += sieve[partner & (SIEVE - 1)] ? byNode[slots.node(partner)] * worth[partner] : 0;
            }
            return sum;
        }
    }

    private boolean isLighter(int one, int other) {
        int order = neighbours.degree(one) - neighbours.degree(other);
        return order < 0 || (order == 0 && one < other);
    }
}
