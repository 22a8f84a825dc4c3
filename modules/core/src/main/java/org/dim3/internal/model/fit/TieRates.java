package org.dim3.internal.model.fit;

import java.util.Arrays;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Pairs;
import org.dim3.internal.model.network.Slots;

/**
 * The chance of a tie between full members of two communities, whatever the tie's cause. It is fitted to the ties by
 * expectation-maximisation, with the mean memberships held still. The cost follows the ties and the listed pairs.
 */
public final class TieRates {
    /** With more communities than this, only the pairs whose main members have a tie are listed. */
    private static final int MOST_IN_FULL = 100;

    private static final int STEPS = 3;
    private static final int GUIDING_TIES = 2_000_000;
    /** Added to each cell's ties, and twice to its pairs, so that no listed chance is 0. */
    private static final double PRIOR = 0.5;

    private final Network network;
    private final Memberships memberships;
    private final Compatibility listed;
    private final int[][] partners;
    /** A cell is a listed pair. A community's cells run from its entry here to the next one's. */
    private final int[] firstCell;

    private final double[] chances;

    private TieRates(Network network, Memberships memberships) {
        this.network = network;
        this.memberships = memberships;
        int size = memberships.majorCount();
        Compatibility.Builder always = new Compatibility.Builder(size);
        for (int pair = 0; size <= MOST_IN_FULL && pair < size * size; pair++) {
            always.set(pair / size, pair % size, 0, 0);
        }
        listed = always.build().observedIn(network, memberships);
        partners = new int[size][];
        firstCell = new int[size + 1];
        for (int from = 0; from < size; from++) {
            partners[from] = listed.partners(from);
            firstCell[from + 1] = firstCell[from] + partners[from].length;
        }
        chances = new double[firstCell[size]];
        Arrays.fill(chances, 0.1);
        for (int community = 0; community < size; community++) {
            chances[cell(community, community)] = 1;
        }
    }

    /** With the observed shares too. */
    public static Compatibility of(Network network, Memberships memberships, Workers workers) {
        return new TieRates(network, memberships).estimate(workers);
    }

    private Compatibility estimate(Workers workers) {
        double[] pairs = pairs();
        for (int step = 0; step < STEPS; step++) {
            // The steps before the last only guide it, so a large network gives them a sample of its ties.
            int stride = step + 1 < STEPS ? 1 + network.ties().size() / GUIDING_TIES : 1;
            double[][] parts = new double[Workers.PARTS][];
            workers.forParts(network.ties().size(), (part, first, end) -> parts[part] = deal(first, end, stride));
            double[] ties = new double[chances.length];
            for (double[] part : parts) {
                Arrays.setAll(ties, cell -> ties[cell] + part[cell]);
            }
            double[] seen = network.directed() ? ties : bothWays(ties);
            Arrays.setAll(chances, cell -> (Math.min(seen[cell], pairs[cell]) + PRIOR) / (pairs[cell] + 2 * PRIOR));
        }
        Compatibility.Builder found = new Compatibility.Builder(partners.length);
        for (int from = 0; from < partners.length; from++) {
            for (int to : partners[from]) {
                double chance = chances[cell(from, to)];
                double deviation = Math.sqrt(chance * (1 - chance) / (pairs[cell(from, to)] + 2 * PRIOR));
                found.set(from, to, chance, deviation, listed.observed(from, to));
            }
        }
        return found.build();
    }

    /** Ordered pairs of different nodes that can be tied, by their memberships. */
    private double[] pairs() {
        Slots slots = network.slots();
        double[] pairs = new double[chances.length];
        for (int snapshot = 0; snapshot < network.snapshotCount(); snapshot++) {
            double[] senders = new double[memberships.communityCount()];
            double[] receivers = new double[senders.length];
            for (int rank = 0; rank < slots.countIn(snapshot); rank++) {
                int slot = slots.in(snapshot, rank);
                boolean sends = network.mode(slots.node(slot)) == 0;
                boolean receives = !network.twoMode() || !sends;
                for (int entry = memberships.first(slot); entry < memberships.first(slot + 1); entry++) {
                    senders[memberships.community(entry)] += sends ? memberships.weight(entry) : 0;
                    receivers[memberships.community(entry)] += receives ? memberships.weight(entry) : 0;
                }
                if (sends && receives) {
                    spread(slot, slot, -1, false, pairs);
                }
            }
            for (int from = 0; from < partners.length; from++) {
                for (int at = 0; senders[from] > 0 && at < partners[from].length; at++) {
                    pairs[firstCell[from] + at] += senders[from] * receivers[partners[from][at]];
                }
            }
        }
        Arrays.setAll(pairs, cell -> Math.max(0, pairs[cell]));
        return network.twoMode() && network.tiesBack() ? bothWays(pairs) : pairs;
    }

    /** Shares each tie among the pairs of communities that could have made it. */
    private double[] deal(int first, int end, int stride) {
        Pairs ties = network.ties();
        double[] dealt = new double[chances.length];
        for (int tie = first; tie < end; tie += stride) {
            double total = spread(ties.source(tie), ties.target(tie), 0, true, dealt);
            if (total > 0) {
                spread(ties.source(tie), ties.target(tie), stride / total, true, dealt);
            }
        }
        return dealt;
    }

    /** Returns the sum of two slots' joint weights, and adds a multiple of each to its cell. */
    private double spread(int source, int target, double multiple, boolean byChance, double[] cells) {
        double total = 0;
        for (int entry = memberships.first(source); entry < memberships.first(source + 1); entry++) {
            for (int other = memberships.first(target); other < memberships.first(target + 1); other++) {
                int cell = cell(memberships.community(entry), memberships.community(other));
                if (cell >= 0) {
                    double joint =
                            memberships.weight(entry) * memberships.weight(other) * (byChance ? chances[cell] : 1);
                    cells[cell] += multiple * joint;
                    total += joint;
                }
            }
        }
        return total;
    }

    /** Adds the opposite cell to each. */
    private double[] bothWays(double[] cells) {
        double[] sums = cells.clone();
        for (int from = 0; from < partners.length; from++) {
            for (int to : partners[from]) {
                sums[cell(from, to)] += cells[cell(to, from)];
            }
        }
        return sums;
    }

    /** Negative if the pair is not listed. */
    private int cell(int from, int to) {
        if (Math.max(from, to) >= partners.length) {
            return -1;
        }
        int at = partners[from].length == partners.length ? to : Arrays.binarySearch(partners[from], to);
        return at < 0 ? -1 : firstCell[from] + at;
    }
}
