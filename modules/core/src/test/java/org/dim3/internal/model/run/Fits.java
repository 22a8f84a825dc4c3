package org.dim3.internal.model.run;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.dim3.core.Progress;
import org.dim3.core.Settings;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.generate.Generated;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.NetworkBuilder;

/** Small networks and scores that the tests of a run share. */
final class Fits {
    private Fits() {}

    static Fit of(Network network, Settings settings) {
        return Fitter.fit(network, settings, Progress.NONE);
    }

    /** Short, because the start has already done most of the work. */
    static Fit quick(Network network) {
        return of(network, Settings.defaults().withSweeps(60).withChains(2));
    }

    /** For each found community, the true one that most of its slots have. */
    static int[] trueCommunities(Generated truth, Memberships found) {
        int[][] counts = new int[found.communityCount()][truth.communityCount()];
        for (int slot = 0; slot < found.slots().size(); slot++) {
            counts[found.main(slot)][truth.main(slot)]++;
        }
        return Arrays.stream(counts)
                .mapToInt(row -> IntStream.range(0, row.length)
                        .boxed()
                        .max(Comparator.comparingInt(label -> row[label]))
                        .orElseThrow())
                .toArray();
    }

    static double accuracy(Generated truth, Memberships found, IntPredicate slots) {
        int[] matches = trueCommunities(truth, found);
        return IntStream.range(0, found.slots().size())
                .filter(slots)
                .map(slot -> matches[found.main(slot)] == truth.main(slot) ? 1 : 0)
                .average()
                .orElseThrow();
    }

    /** Every pair is a tie with the weight that the rule gives, unless that is 0. */
    static Network network(int nodes, int snapshots, Rule rule) {
        NetworkBuilder builder = NetworkBuilder.numbered(nodes, snapshots, false);
        for (int snapshot = 0; snapshot < snapshots; snapshot++) {
            for (int one = 0; one < nodes; one++) {
                for (int other = one + 1; other < nodes; other++) {
                    double weight = rule.weight(one, other, snapshot);
                    if (weight > 0) {
                        builder.addTie(one, other, snapshot, weight);
                    }
                }
            }
        }
        return builder.build();
    }

    interface Rule {
        double weight(int one, int other, int snapshot);
    }
}
