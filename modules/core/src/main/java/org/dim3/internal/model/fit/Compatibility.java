package org.dim3.internal.model.fit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Pairs;
import org.dim3.internal.model.network.Slots;

/**
 * How the major communities tie to each other. Only the listed pairs are held, so that the cost follows the ties and not
 * the square of the communities. Every figure of another pair, or of a minor community, is 0.
 */
public final class Compatibility {
    private static final int MEAN = 0;
    private static final int DEVIATION = 1;
    private static final int OBSERVED = 2;
    private static final int FIGURES = 3;

    /** For each community, the communities that it is listed with, ascending. */
    private final int[][] partners;
    /** For each community, the figures of one partner after the other. */
    private final double[][] figures;

    /** Lists every pair of the square arrays. */
    public Compatibility(double[][] means, double[][] deviations, double[][] observed) {
        int[] all = IntStream.range(0, means.length).toArray();
        partners = new int[all.length][];
        figures = new double[all.length][FIGURES * all.length];
        for (int from : all) {
            partners[from] = all;
            for (int to : all) {
                figures[from][FIGURES * to + MEAN] = means[from][to];
                figures[from][FIGURES * to + DEVIATION] = deviations[from][to];
                figures[from][FIGURES * to + OBSERVED] = observed[from][to];
            }
        }
    }

    private Compatibility(int[][] partners, double[][] figures) {
        this.partners = partners;
        this.figures = figures;
    }

    /** A copy with the shares that this network shows. It also lists every pair of communities that has a tie. */
    public Compatibility observedIn(Network network, Memberships memberships) {
        return observedIn(network, memberships, network.ties());
    }

    /** The same for other ties among the network's slots, such as its hostile ones. */
    public Compatibility observedIn(Network network, Memberships memberships, Pairs ties) {
        Builder copy = new Builder(size());
        for (int from = 0; from < size(); from++) {
            for (int to : partners[from]) {
                copy.set(from, to, probability(from, to), deviation(from, to));
            }
        }
        double[] within = new double[size()];
        for (int tie = 0; tie < ties.size(); tie++) {
            int from = memberships.main(ties.source(tie));
            int to = memberships.main(ties.target(tie));
            if (from == to && from < size()) {
                within[from] += network.directed() ? 1 : 2;
            } else if (Math.max(from, to) < size()) {
                copy.cell(from, to)[OBSERVED]++;
                if (!network.directed()) {
                    copy.cell(to, from)[OBSERVED]++;
                }
            }
        }
        for (int community = 0; community < size(); community++) {
            copy.cell(community, community)[OBSERVED] = within[community];
        }
        Compatibility counted = copy.build();
        counted.divideByPairs(network, memberships);
        return counted;
    }

    /** Counts ordered pairs, and of two modes only those that can be tied. */
    private void divideByPairs(Network network, Memberships memberships) {
        Slots slots = network.slots();
        double[][] pairs = new double[size()][];
        Arrays.setAll(pairs, from -> new double[partners[from].length]);
        for (int snapshot = 0; snapshot < network.snapshotCount(); snapshot++) {
            double[] all = new double[memberships.communityCount()];
            double[] first = new double[all.length];
            for (int rank = 0; rank < slots.countIn(snapshot); rank++) {
                int slot = slots.in(snapshot, rank);
                all[memberships.main(slot)]++;
                first[memberships.main(slot)] += 1 - network.mode(slots.node(slot));
            }
            for (int from = 0; from < size(); from++) {
                for (int at = 0; all[from] > 0 && at < pairs[from].length; at++) {
                    int to = partners[from][at];
                    double back = network.tiesBack() ? (all[from] - first[from]) * first[to] : 0;
                    pairs[from][at] += network.twoMode()
                            ? first[from] * (all[to] - first[to]) + back
                            : all[from] * (all[to] - (from == to ? 1 : 0));
                }
            }
        }
        for (int from = 0; from < size(); from++) {
            for (int at = 0; at < pairs[from].length; at++) {
                figures[from][FIGURES * at + OBSERVED] /= Math.max(1, pairs[from][at]);
            }
        }
    }

    public int size() {
        return partners.length;
    }

    /** The communities that this one is listed with, ascending. */
    public int[] partners(int from) {
        return partners[from].clone();
    }

    /** The probability of a tie between two full members. Ties that mixed members account for are not in it. */
    public double probability(int from, int to) {
        return figure(from, to, MEAN);
    }

    public double deviation(int from, int to) {
        return figure(from, to, DEVIATION);
    }

    /** The ties between the two communities' main members over their pairs, both summed over the snapshots. */
    public double observed(int from, int to) {
        return figure(from, to, OBSERVED);
    }

    private double figure(int from, int to, int which) {
        int at = from < size() ? Arrays.binarySearch(partners[from], to) : -1;
        return at < 0 ? 0 : figures[from][FIGURES * at + which];
    }

    /** Lists ordered pairs one by one, in any order. An undirected pair is set both ways. */
    public static final class Builder {
        private final int size;
        private final Map<Long, double[]> cells = new HashMap<>();

        public Builder(int size) {
            this.size = size;
        }

        /** Leaves the observed share to {@link #observedIn}. */
        public Builder set(int from, int to, double probability, double deviation) {
            return set(from, to, probability, deviation, 0);
        }

        public Builder set(int from, int to, double probability, double deviation, double observed) {
            cells.put(key(from, to), new double[] {probability, deviation, observed});
            return this;
        }

        public Compatibility build() {
            long[] keys = cells.keySet().stream().mapToLong(key -> key).sorted().toArray();
            int[][] partners = new int[size][];
            double[][] figures = new double[size][];
            for (int from = 0, start = 0; from < size; from++) {
                int end = start;
                while (end < keys.length && keys[end] / size == from) {
                    end++;
                }
                partners[from] = new int[end - start];
                figures[from] = new double[FIGURES * (end - start)];
                for (int at = 0; start < end; at++, start++) {
                    partners[from][at] = (int) (keys[start] % size);
                    System.arraycopy(cell(from, partners[from][at]), 0, figures[from], FIGURES * at, FIGURES);
                }
            }
            return new Compatibility(partners, figures);
        }

        private double[] cell(int from, int to) {
            return cells.computeIfAbsent(key(from, to), key -> new double[FIGURES]);
        }

        private long key(int from, int to) {
            return (long) from * size + to;
        }
    }
}
