package org.dim3.internal.model.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.NetworkBuilder;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.model.network.Snapshot;
import org.dim3.internal.model.paper.state.PairLabels;
import org.dim3.internal.model.paper.state.PaperState;

/**
 * A tiny set of pairs, described without the samplers' own index arithmetic. Pair p has two ends: its sender is end
 * 2p and its receiver is end 2p + 1.
 */
final class Toy {
    private final boolean directed;
    private final int[][] present;
    private final int[] hiddenPairs;
    private final List<String> ids;
    private final List<Snapshot> times;
    // Snapshot, source node and target node.
    private final List<int[]> pairs = new ArrayList<>();
    private final int[][] earlierEnds;
    private final int[] sameEndBefore;

    /** Takes the nodes of each snapshot, in ascending order. */
    Toy(boolean directed, int[][] present, int... hiddenPairs) {
        this.directed = directed;
        this.present = present;
        this.hiddenPairs = hiddenPairs;
        int last = Arrays.stream(present).flatMapToInt(Arrays::stream).max().orElseThrow();
        ids = IntStream.rangeClosed(0, last).mapToObj(Integer::toString).collect(Collectors.toList());
        times = IntStream.range(0, present.length).mapToObj(Snapshot::numbered).collect(Collectors.toList());
        for (int snapshot = 0; snapshot < present.length; snapshot++) {
            for (int source : present[snapshot]) {
                for (int target : present[snapshot]) {
                    if (directed ? source != target : source < target) {
                        pairs.add(new int[] {snapshot, source, target});
                    }
                }
            }
        }
        earlierEnds = new int[ends()][];
        sameEndBefore = new int[ends()];
        Arrays.setAll(earlierEnds, this::findEarlierEnds);
        Arrays.setAll(
                sameEndBefore,
                end -> IntStream.range(0, end)
                        .filter(other ->
                                other % 2 == end % 2 && node(other) == node(end) && node(other ^ 1) == node(end ^ 1))
                        .max()
                        .orElse(-1));
    }

    private int[] findEarlierEnds(int end) {
        int[] past = IntStream.range(0, end)
                .filter(other -> node(other) == node(end) && snapshot(other) < snapshot(end))
                .toArray();
        return Arrays.stream(past)
                .filter(other -> snapshot(other) == snapshot(past[past.length - 1]))
                .toArray();
    }

    int pairs() {
        return pairs.size();
    }

    int ends() {
        return 2 * pairs.size();
    }

    int snapshot(int end) {
        return pairs.get(end / 2)[0];
    }

    int node(int end) {
        return pairs.get(end / 2)[1 + end % 2];
    }

    boolean isHidden(int pair) {
        return Arrays.stream(hiddenPairs).anyMatch(hidden -> hidden == pair);
    }

    /** The ends from which a sticky table may copy: the node's last earlier ones in MTV, and one at most in MTI. */
    int[] parents(int end, boolean mti) {
        if (mti) {
            return sameEndBefore[end] < 0 ? new int[0] : new int[] {sameEndBefore[end]};
        }
        return earlierEnds[end];
    }

    /** Ends that share a membership vector have the same number. */
    int restaurant(int end, int[] labels, boolean mti) {
        int within = mti ? (sameEndBefore[end] < 0 ? 0 : 1 + labels[sameEndBefore[end]]) : snapshot(end);
        return within * ids.size() + node(end);
    }

    /** Pairs that share an entry of W have the same number. */
    int block(int pair, int[] labels) {
        int sender = labels[2 * pair];
        int receiver = labels[2 * pair + 1];
        return directed || sender < receiver ? 1000 * sender + receiver : 1000 * receiver + sender;
    }

    Network network(boolean[] ties) {
        NetworkBuilder builder = new NetworkBuilder(ids, ids, times, directed);
        for (int snapshot = 0; snapshot < present.length; snapshot++) {
            for (int node : present[snapshot]) {
                builder.addPresence(node, snapshot);
            }
        }
        for (int pair = 0; pair < ties.length; pair++) {
            if (ties[pair]) {
                builder.addTie(node(2 * pair), node(2 * pair + 1), snapshot(2 * pair), 1);
            }
        }
        Network whole = builder.build();
        return whole.hiding(
                Arrays.stream(hiddenPairs)
                        .map(pair -> slot(whole.slots(), 2 * pair))
                        .toArray(),
                Arrays.stream(hiddenPairs)
                        .map(pair -> slot(whole.slots(), 2 * pair + 1))
                        .toArray());
    }

    int[] labels(PaperState state, Slots slots) {
        int[] labels = new int[ends()];
        for (int end = 0; end < labels.length; end += 2) {
            int pair = state.labels.get(
                    state.layout.row(slot(slots, end)), state.layout.rank(state.layout.row(slot(slots, end + 1))));
            labels[end] = PairLabels.sender(pair);
            labels[end + 1] = PairLabels.receiver(pair);
        }
        return labels;
    }

    /** Statistics that do not depend on what the labels are called. */
    Map<String, Double> describe(int[] labels, boolean[] ties) {
        Shares shares = new Shares();
        for (int end = 0; end < labels.length; end++) {
            for (int parent : earlierEnds[end]) {
                shares.add("node persistence", labels[parent] == labels[end]);
            }
            if (sameEndBefore[end] >= 0) {
                shares.add("pair persistence", labels[sameEndBefore[end]] == labels[end]);
            }
            int other = (end + 2) % labels.length;
            shares.add(node(other) == node(end) ? "purity" : "popularity", labels[other] == labels[end]);
        }
        for (int pair = 0; pair < ties.length; pair++) {
            int other = (pair + 1) % ties.length;
            shares.add("density", ties[pair]);
            shares.add("ends agree", labels[2 * pair] == labels[2 * pair + 1]);
            shares.add("block agrees", block(pair, labels) == block(other, labels) && ties[pair] == ties[other]);
            shares.add("ties agree", ties[pair] == ties[other]);
        }
        return shares.result();
    }

    private int slot(Slots slots, int end) {
        return slots.of(node(end), snapshot(end));
    }

    private static final class Shares {
        private final Map<String, double[]> counts = new LinkedHashMap<>();

        void add(String name, boolean holds) {
            double[] count = counts.computeIfAbsent(name, unused -> new double[2]);
            count[0] += holds ? 1 : 0;
            count[1]++;
        }

        Map<String, Double> result() {
            Map<String, Double> result = new LinkedHashMap<>();
            counts.forEach((name, count) -> result.put(name, count[0] / count[1]));
            return result;
        }
    }
}
