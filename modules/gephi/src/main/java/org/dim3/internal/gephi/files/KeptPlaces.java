package org.dim3.internal.gephi.files;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.dim3.internal.layout.Positions;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.network.Network;

/** Positions for a new fit that leave an earlier fit's nodes where they stood. */
final class KeptPlaces {
    private static final double GAP = 50;

    private KeptPlaces() {}

    /**
     * In a community that stays, a node keeps its position, and a new node stands among the others. The other
     * communities move to the right, clear of those. It is empty if no node keeps its position.
     */
    static Optional<Positions> of(Network before, Positions old, IntPredicate stays, Fit fit, Positions fresh) {
        Network network = fit.network();
        int[] homes = IntStream.range(0, network.nodeCount())
                .map(fit.memberships()::overall)
                .toArray();
        int[] kept = IntStream.range(0, homes.length)
                .map(node -> stays.test(homes[node])
                                || homes[node] < 0
                                || fit.memberships().isMinor(homes[node])
                        ? before.node(network.id(node))
                        : -1)
                .toArray();
        Map<Integer, double[]> sums = new HashMap<>();
        IntStream.range(0, homes.length).filter(node -> kept[node] >= 0).forEach(node -> {
            double[] sum = sums.computeIfAbsent(homes[node], home -> new double[3]);
            sum[0] += old.x(kept[node]) - fresh.x(node);
            sum[1] += old.y(kept[node]) - fresh.y(node);
            sum[2]++;
        });
        if (sums.isEmpty()) {
            return Optional.empty();
        }
        double right = Arrays.stream(kept)
                .filter(node -> node >= 0)
                .mapToDouble(old::x)
                .max()
                .orElse(0);
        double left = IntStream.range(0, homes.length)
                .filter(node -> !sums.containsKey(homes[node]))
                .mapToDouble(fresh::x)
                .min()
                .orElse(0);
        double[] aside = {right + GAP - left, 0, 1};
        IntFunction<double[]> shift = node -> sums.getOrDefault(homes[node], aside);
        return Optional.of(Positions.of(
                homes.length,
                node -> kept[node] >= 0
                        ? old.x(kept[node])
                        : fresh.x(node) + shift.apply(node)[0] / shift.apply(node)[2],
                node -> kept[node] >= 0
                        ? old.y(kept[node])
                        : fresh.y(node) + shift.apply(node)[1] / shift.apply(node)[2]));
    }
}
