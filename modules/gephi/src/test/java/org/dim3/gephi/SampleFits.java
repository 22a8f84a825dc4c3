package org.dim3.gephi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.core.Level;
import org.dim3.core.Settings;
import org.dim3.core.Structure;
import org.dim3.internal.model.fit.Candidate;
import org.dim3.internal.model.fit.Compatibility;
import org.dim3.internal.model.fit.Event;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.GroupMove;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.fit.Move;
import org.dim3.internal.model.fit.NotableNode;
import org.dim3.internal.model.fit.Predictions;
import org.dim3.internal.model.fit.Run;
import org.dim3.internal.model.fit.Story;
import org.dim3.internal.model.fit.Trace;
import org.dim3.internal.model.fit.TurningPoint;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.NetworkBuilder;
import org.dim3.internal.model.network.Provenance;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.model.network.Snapshot;

/**
 * Fits with stated memberships, so that tests of what Gephi does with a fit do not depend on a sampler. Node i is in
 * community i mod K, except that the mover joins the second community in the last snapshot.
 */
public final class SampleFits {
    public static final String MOVER = id(0);
    /** Has 0.71 of the second community and 0.29 of the first. */
    public static final String BRIDGE = id(1);
    /** Is absent from the second snapshot. */
    public static final String ABSENTEE = id(2);

    private SampleFits() {}

    public static String id(int node) {
        return "n" + Integer.toString(1_000_000 + node).substring(1);
    }

    /** Three communities of eight, in the windows that start at 10, 20 and 30. */
    public static Fit small() {
        return fit(network(24, 3, 3), 3, Settings.defaults());
    }

    public static Network network(int nodes, int communities, int snapshots) {
        List<Snapshot> windows = IntStream.rangeClosed(1, snapshots)
                .mapToObj(number ->
                        new Snapshot(10 * number, 10 * number + 10, number + "0", number + 1 + "0", number + "0s"))
                .collect(Collectors.toList());
        return network(nodes, communities, windows, new Provenance("Tens.", true, false, 2, 3, List.of("A warning.")));
    }

    /** Each node is tied to the next seven members of its community. */
    public static Network network(int nodes, int communities, List<Snapshot> snapshots, Provenance provenance) {
        List<String> ids = IntStream.range(0, nodes).mapToObj(SampleFits::id).collect(Collectors.toList());
        NetworkBuilder builder = new NetworkBuilder(ids, ids, snapshots, false);
        for (int snapshot = 0; snapshot < snapshots.size(); snapshot++) {
            List<List<Integer>> members = new ArrayList<>();
            IntStream.range(0, communities).forEach(community -> members.add(new ArrayList<>()));
            for (int node = 0; node < nodes; node++) {
                if (node != 2 || snapshot != 1) {
                    List<Integer> peers = members.get(community(node, snapshot, snapshots.size(), communities));
                    builder.addPresence(node, snapshot);
                    for (int peer : peers.subList(Math.max(0, peers.size() - 7), peers.size())) {
                        builder.addTie(peer, node, snapshot, 1);
                    }
                    peers.add(node);
                }
            }
        }
        return builder.build(provenance);
    }

    public static Fit fit(Network network, int communities, Settings settings) {
        double[][] means = new double[communities][communities];
        double[][] deviations = new double[communities][communities];
        for (int community = 0; community < communities; community++) {
            Arrays.fill(means[community], 0.01);
            Arrays.fill(deviations[community], 0.002);
            means[community][community] = 0.9;
        }
        double[][][] draws = new double[2][3][20];
        for (int chain = 0; chain < 2; chain++) {
            int shift = chain;
            Arrays.fill(draws[chain][0], communities);
            Arrays.setAll(draws[chain][1], draw -> 100 + (7 * draw + shift) % 5);
            Arrays.setAll(draws[chain][2], draw -> -50 - (3 * draw + shift) % 7);
        }
        int[] lastNode = {network.nodeCount() - 1};
        int[] lastSlot = {network.slots().of(network.nodeCount() - 1, 0)};
        return new Fit(
                network,
                settings,
                memberships(network, communities),
                new Compatibility(means, deviations, means),
                new Story(
                                List.of(new Event(Event.Kind.BIRTH, 0, communities - 1, -1, 8, 0.9)),
                                List.of(new NotableNode(0, 1, 0, communities - 1, network.snapshotCount() - 1, 0.9)),
                                List.of(new NotableNode(1, 0.29, communities - 1, 0, -1, 0.9)),
                                0)
                        .completedWith(
                                List.of(new Move(
                                        0,
                                        network.snapshotCount() - 1,
                                        0,
                                        network.snapshotCount() - 1,
                                        0,
                                        communities - 1,
                                        0.9)),
                                List.of(new GroupMove(
                                        network.snapshotCount() - 1,
                                        0,
                                        communities - 1,
                                        new int[] {0},
                                        new int[] {1},
                                        lastNode,
                                        0.7,
                                        true)),
                                List.of(new TurningPoint(
                                        network.snapshotCount() - 1, TurningPoint.Kind.REGROUP, 0.6, 1)),
                                List.of()),
                new Trace(
                        List.of("communities", "deviance", "logLikelihood"),
                        IntStream.rangeClosed(21, 40).toArray(),
                        draws),
                new Run(
                        Structure.COMMUNITIES,
                        List.of(new Candidate(Structure.COMMUNITIES, Level.AUTO, communities, 12.5, true)),
                        2,
                        40,
                        2,
                        0.98,
                        Run.Stop.SETTLED,
                        0.001,
                        0.1,
                        Set.of()),
                Optional.of(new Predictions(
                        network.hiding(new int[] {0}, lastSlot).hidden(),
                        new double[] {0.25},
                        OptionalDouble.of(0.75),
                        -0.3)),
                (source, target, snapshot) -> 0.5);
    }

    private static int community(int node, int snapshot, int snapshots, int communities) {
        return (node == 0 && snapshot > 0 && snapshot == snapshots - 1 ? 1 : node) % communities;
    }

    private static Memberships memberships(Network network, int count) {
        Slots slots = network.slots();
        int[] first = new int[slots.size() + 1];
        int[] communities = new int[slots.size() + network.snapshotCount()];
        float[] weights = new float[communities.length];
        int[] main = new int[slots.size()];
        float[] certainty = new float[slots.size()];
        int entry = 0;
        for (int slot = 0; slot < slots.size(); slot++) {
            boolean bridge = slots.node(slot) == 1 && count > 1;
            main[slot] = community(slots.node(slot), slots.snapshot(slot), network.snapshotCount(), count);
            certainty[slot] = bridge ? 0.8f : 1;
            communities[entry] = main[slot];
            weights[entry++] = bridge ? 0.71f : 1;
            if (bridge) {
                weights[entry++] = 0.29f;
            }
            first[slot + 1] = entry;
        }
        return new Memberships(
                slots,
                count,
                first,
                Arrays.copyOf(communities, entry),
                Arrays.copyOf(weights, entry),
                new float[entry],
                main,
                certainty);
    }
}
