package org.dim3.internal.model.likelihood;

import java.util.Arrays;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.network.Neighbours;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Pairs;
import org.dim3.internal.model.network.Slots;

/**
 * The causes of a tie other than communities. Each gives a pair contacts of its own, at a fitted rate times the pair's
 * opening for it. An opening depends only on ties that come earlier, so the model stays a proper distribution.
 */
public final class Habits {
    /** The pair was tied in the snapshot before. Its survival is 1 - exp(-rate). */
    public static final int LASTING = 0;
    /** The pair was tied earlier, but not in the snapshot before. */
    public static final int RESUMED = 1;
    /** The tie answers one in the other direction. A fixed coin for each pair says which of the two came first. */
    public static final int RETURNED = 2;
    /** The two had partners in common in the snapshot before. Each counts for one over its number of partners. */
    public static final int CLOSING = 3;

    public static final int COUNT = 4;
    static final int KINDS = 1 << COUNT;

    private final Network network;
    private final Slots slots;
    /** For each tie, a bit for each of the habits before {@link #CLOSING}. */
    private final byte[] flags;

    private final float[] closing;
    private final double[] totals = new double[COUNT];

    Habits(Network network, Neighbours neighbours, Workers workers) {
        this.network = network;
        slots = network.slots();
        flags = new byte[network.ties().size()];
        closing = new float[flags.length];
        SharedPartners partners = new SharedPartners(network, neighbours, workers);
        workers.runAll(
                () -> {
                    flag(network.ties(), flags);
                    countOpenings();
                },
                () -> partners.write(network.ties(), neighbours, closing));
        // Nodes that share a partner are of one kind, and so no pair.
        totals[CLOSING] = network.twoMode() ? 0 : partners.total();
        Pairs hidden = network.hidden();
        if (hidden.size() > 0) {
            byte[] hiddenFlags = new byte[hidden.size()];
            float[] hiddenClosing = new float[hidden.size()];
            flag(hidden, hiddenFlags);
            partners.write(hidden, new Neighbours(slots.size(), hidden), hiddenClosing);
            for (int pair = 0; pair < hidden.size(); pair++) {
                for (int habit = 0; habit < COUNT; habit++) {
                    totals[habit] -= habit == CLOSING ? hiddenClosing[pair] : hiddenFlags[pair] >> habit & 1;
                }
            }
        }
    }

    /** A bit for each habit that could have made the tie. */
    int kind(int tie) {
        return flags[tie] | (closing[tie] > 0 ? 1 << CLOSING : 0);
    }

    public double opening(int tie, int habit) {
        return habit == CLOSING ? closing[tie] : flags[tie] >> habit & 1;
    }

    /** The habit's openings, summed over all observed pairs, tied or not. */
    public double total(int habit) {
        return Math.max(0, totals[habit]);
    }

    /** The contacts that the tie's pair expects from all habits, at these rates. */
    public double rate(int tie, double[] rates) {
        int bits = flags[tie];
        return (bits & 1) * rates[LASTING]
                + (bits >> RESUMED & 1) * rates[RESUMED]
                + (bits >> RETURNED) * rates[RETURNED]
                + closing[tie] * rates[CLOSING];
    }

    /** Whether a tie from the one node to the other is taken to come after a tie back in the same snapshot. */
    public static boolean answers(int source, int target) {
        return (order(source, target) >> Integer.SIZE & 1) == (source < target ? 1 : 0);
    }

    /** A fixed random place for each pair of nodes, the same in both directions. */
    public static long order(int one, int other) {
        long mixed = (Math.min(one, other) * 0x9E3779B97F4A7C15L ^ Math.max(one, other)) * 0xBF58476D1CE4E5B9L;
        return (mixed ^ mixed >>> 31) * 0x94D049BB133111EBL;
    }

    private void flag(Pairs pairs, byte[] found) {
        int[] lastTied = new int[network.nodeCount()];
        Arrays.fill(lastTied, -1);
        for (int slot = 0; slot < slots.size(); slot++) {
            flag(slot, pairs, lastTied, found);
        }
    }

    private void flag(int slot, Pairs pairs, int[] lastTied, byte[] found) {
        int node = slots.node(slot);
        for (int pair = pairs.first(slot); pair < pairs.first(slot + 1); pair++) {
            int target = pairs.target(pair);
            int last = lastTied[slots.node(target)];
            if (last >= slots.first(node)) {
                found[pair] = (byte) (1 << (slots.snapshot(last) + 1 == slots.snapshot(slot) ? LASTING : RESUMED));
            }
            if (network.directed() && answers(node, slots.node(target)) && network.hasTie(target, slot)) {
                found[pair] |= (byte) (1 << RETURNED);
            }
        }
        Pairs ties = network.ties();
        for (int tie = ties.first(slot); tie < ties.first(slot + 1); tie++) {
            lastTied[slots.node(ties.target(tie))] = slot;
        }
    }

    private void countOpenings() {
        Pairs ties = network.ties();
        for (int tie = 0; tie < ties.size(); tie++) {
            int source = ties.source(tie);
            int target = ties.target(tie);
            if (slots.staysOn(source) && slots.staysOn(target)) {
                totals[LASTING]++;
                totals[RESUMED]--;
            }
            if (opening(tie, LASTING) + opening(tie, RESUMED) == 0) {
                totals[RESUMED] += slots.togetherAfter(source, target);
            }
            totals[RETURNED] +=
                    network.directed() && !network.twoMode() && answers(slots.node(target), slots.node(source)) ? 1 : 0;
        }
    }
}
