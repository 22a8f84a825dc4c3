package org.dim3.internal.model.sparse;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.internal.model.likelihood.Habits;
import org.dim3.internal.model.network.Network;

/** The ties drawn so far, and the openings that they leave for habits, worked out pair by pair from the definitions. */
final class History {
    private final Network network;
    private final int nodes;
    private final boolean[][][] tied;

    /** Takes the presences and the direction from the network. */
    History(Network network) {
        this.network = network;
        nodes = network.nodeCount();
        tied = new boolean[network.snapshotCount()][nodes][nodes];
    }

    /** Source, target and snapshot of every pair, in an order in which each depends only on those before it. */
    List<int[]> pairsInOrder() {
        return IntStream.range(0, nodes * nodes * tied.length)
                .mapToObj(code -> new int[] {code % nodes, code / nodes % nodes, code / nodes / nodes})
                .filter(pair -> (network.directed() ? pair[0] != pair[1] : pair[0] < pair[1])
                        && present(pair[0], pair[2])
                        && present(pair[1], pair[2]))
                .sorted(Comparator.<int[]>comparingInt(pair -> pair[2])
                        .thenComparingLong(pair -> Habits.order(pair[0], pair[1]))
                        .thenComparing(pair -> Habits.answers(pair[0], pair[1])))
                .collect(Collectors.toList());
    }

    void add(int source, int target, int snapshot) {
        tied[snapshot][source][target] = true;
    }

    double[] openings(int source, int target, int snapshot) {
        double[] openings = new double[Habits.COUNT];
        boolean lasting = snapshot > 0 && tied[snapshot - 1][source][target];
        openings[Habits.LASTING] = lasting ? 1 : 0;
        openings[Habits.RESUMED] =
                !lasting && IntStream.range(0, snapshot).anyMatch(earlier -> tied[earlier][source][target]) ? 1 : 0;
        openings[Habits.RETURNED] = tied[snapshot][target][source] ? 1 : 0;
        int past = Math.max(0, snapshot - 1);
        for (int partner = 0; tied.length > 1 && partner < nodes; partner++) {
            double partners = 0;
            for (int other = 0; other < nodes; other++) {
                partners += present(other, snapshot) ? ties(partner, other, past) : 0;
            }
            openings[Habits.CLOSING] += (snapshot == 0 ? 2 : 1)
                    * ties(partner, source, past)
                    * ties(partner, target, past)
                    / Math.max(1, partners);
        }
        return openings;
    }

    private int ties(int one, int other, int snapshot) {
        return (tied[snapshot][one][other] ? 1 : 0) + (tied[snapshot][other][one] ? 1 : 0);
    }

    private boolean present(int node, int snapshot) {
        return network.slots().of(node, snapshot) >= 0;
    }
}
