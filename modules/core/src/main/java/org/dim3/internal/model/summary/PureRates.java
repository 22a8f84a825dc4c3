package org.dim3.internal.model.summary;

import java.util.Arrays;
import org.dim3.internal.model.fit.Compatibility;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Pairs;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.model.numerics.Vectors;

/**
 * The chance of a tie between full members of each pair of communities, whatever the tie's cause. It is fitted to the
 * ties by expectation-maximisation, with the mean memberships held still.
 */
public final class PureRates {
    private static final int STEPS = 3;
    private static final int GUIDING_TIES = 2_000_000;
    /** Added to each cell's ties, and twice to its pairs, so that no chance is 0. */
    private static final double PRIOR = 0.5;

    private PureRates() {}

    public static Compatibility of(Network network, Memberships memberships, Workers workers) {
        int size = memberships.majorCount();
        double[][] pairs = pairs(network, memberships);
        double[][] chances = new double[size][size];
        double[][] deviations = new double[size][size];
        for (int from = 0; from < size; from++) {
            Arrays.fill(chances[from], 0.1);
            chances[from][from] = 1;
        }
        for (int step = 0; step < STEPS; step++) {
            // The steps before the last only guide it, so a large network gives them a sample of its ties.
            int stride = step + 1 < STEPS ? 1 + network.ties().size() / GUIDING_TIES : 1;
            double[][][] parts = new double[Workers.PARTS][][];
            workers.forParts(
                    network.ties().size(),
                    (part, first, end) -> parts[part] = deal(network.ties(), first, end, stride, memberships, chances));
            double[][] ties = parts[0];
            for (int part = 1; part < parts.length; part++) {
                for (int from = 0; from < size; from++) {
                    Vectors.add(ties[from], parts[part][from], 1);
                }
            }
            for (int from = 0; from < size; from++) {
                for (int to = 0; to < size; to++) {
                    double seen = ties[from][to] + (network.directed() ? 0 : ties[to][from]);
                    double all = pairs[from][to] + 2 * PRIOR;
                    chances[from][to] = Math.min(seen + PRIOR, all - PRIOR) / all;
                    deviations[from][to] = Math.sqrt(chances[from][to] * (1 - chances[from][to]) / all);
                }
            }
        }
        return new Compatibility(chances, deviations, chances);
    }

    /** Ordered pairs of different nodes, by their memberships. */
    private static double[][] pairs(Network network, Memberships memberships) {
        int size = memberships.majorCount();
        Slots slots = network.slots();
        double[][] pairs = new double[size][size];
        for (int snapshot = 0; snapshot < network.snapshotCount(); snapshot++) {
            double[] totals = new double[size];
            for (int rank = 0; rank < slots.countIn(snapshot); rank++) {
                int slot = slots.in(snapshot, rank);
                int end = memberships.isMinor(memberships.main(slot)) ? 0 : memberships.first(slot + 1);
                for (int entry = memberships.first(slot); entry < end; entry++) {
                    totals[memberships.community(entry)] += memberships.weight(entry);
                    for (int other = memberships.first(slot); other < end; other++) {
                        pairs[memberships.community(entry)][memberships.community(other)] -=
                                memberships.weight(entry) * memberships.weight(other);
                    }
                }
            }
            for (int from = 0; from < size; from++) {
                Vectors.add(pairs[from], totals, totals[from]);
            }
        }
        return pairs;
    }

    /** Shares each tie among the pairs of communities that could have made it. */
    private static double[][] deal(
            Pairs ties, int first, int end, int stride, Memberships memberships, double[][] chances) {
        double[][] dealt = new double[chances.length][chances.length];
        for (int tie = first; tie < end; tie += stride) {
            int source = ties.source(tie);
            int target = ties.target(tie);
            if (memberships.isMinor(memberships.main(source))) {
                continue;
            }
            double total = Double.MIN_NORMAL + memberships.mean(source, target, chances);
            for (int entry = memberships.first(source); entry < memberships.first(source + 1); entry++) {
                int from = memberships.community(entry);
                double share = stride * memberships.weight(entry) / total;
                for (int other = memberships.first(target); other < memberships.first(target + 1); other++) {
                    int to = memberships.community(other);
                    dealt[from][to] += share * memberships.weight(other) * chances[from][to];
                }
            }
        }
        return dealt;
    }
}
