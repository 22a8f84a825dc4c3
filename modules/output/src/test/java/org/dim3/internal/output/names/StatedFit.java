package org.dim3.internal.output.names;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.core.Settings;
import org.dim3.core.Structure;
import org.dim3.internal.model.fit.Compatibility;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.fit.Run;
import org.dim3.internal.model.fit.Story;
import org.dim3.internal.model.fit.Trace;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.NetworkBuilder;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.model.network.Snapshot;

/** A fit of one snapshot or more, with stated communities and a chain of ties through each. */
public final class StatedFit {
    private StatedFit() {}

    public static Fit of(int nodes, int snapshots, IntFunction<String> label, IntUnaryOperator community) {
        return of(nodes, snapshots, label, community, Integer.MAX_VALUE, community);
    }

    /** Communities from {@code major} on are minor. Each node has 0.8 in its community, and the rest in none. */
    public static Fit of(
            int nodes,
            int snapshots,
            IntFunction<String> label,
            IntUnaryOperator community,
            int major,
            IntUnaryOperator part) {
        List<String> ids = IntStream.range(0, nodes)
                .mapToObj(node -> Integer.toString(100_000 + node))
                .collect(Collectors.toList());
        NetworkBuilder builder = new NetworkBuilder(
                ids,
                IntStream.range(0, nodes).mapToObj(label).collect(Collectors.toList()),
                IntStream.rangeClosed(1, snapshots).mapToObj(Snapshot::numbered).collect(Collectors.toList()),
                false);
        for (int snapshot = 0; snapshot < snapshots; snapshot++) {
            for (int node = 0; node < nodes; node++) {
                builder.addPresence(node, snapshot);
                if (node > 0 && community.applyAsInt(node - 1) == community.applyAsInt(node)) {
                    builder.addTie(node - 1, node, snapshot, 1);
                }
            }
        }
        Network network = builder.build();
        Slots slots = network.slots();
        int[] main =
                IntStream.range(0, slots.size()).map(slots::node).map(community).toArray();
        int count = Arrays.stream(main).max().orElseThrow() + 1;
        float[] weights = new float[main.length];
        Arrays.fill(weights, 0.8f);
        Memberships memberships = new Memberships(
                        slots,
                        count,
                        IntStream.rangeClosed(0, main.length).toArray(),
                        main,
                        weights,
                        weights,
                        main,
                        weights)
                .withParts(
                        Math.min(major, count),
                        IntStream.range(0, slots.size())
                                .map(slots::node)
                                .map(part)
                                .toArray());
        double[][] rates = new double[memberships.majorCount()][memberships.majorCount()];
        return new Fit(
                network,
                Settings.defaults(),
                memberships,
                new Compatibility(rates, rates, rates).observedIn(network, memberships),
                new Story(List.of(), List.of(), List.of(), 0),
                new Trace(List.of("communities", "deviance", "logLikelihood"), new int[] {1}, new double[1][3][1]),
                new Run(Structure.COMMUNITIES, List.of(), 2, 40, 2, 1, Run.Stop.SETTLED, 0, 0, Set.of()),
                Optional.empty(),
                (source, target, snapshot) -> 0);
    }
}
