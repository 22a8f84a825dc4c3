package org.dim3.internal.output.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.core.Level;
import org.dim3.core.Settings;
import org.dim3.core.Structure;
import org.dim3.internal.model.fit.Candidate;
import org.dim3.internal.model.fit.Compatibility;
import org.dim3.internal.model.fit.Event;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.fit.NotableNode;
import org.dim3.internal.model.fit.Predictions;
import org.dim3.internal.model.fit.Run;
import org.dim3.internal.model.fit.Story;
import org.dim3.internal.model.fit.Trace;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.NetworkBuilder;
import org.dim3.internal.model.network.Provenance;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.model.network.Snapshot;

/** Makes up a fit of any shape, with something for every section, far faster than sampling one. */
final class SampleFit {
    private final Random random = new Random(1);
    private final int communities;
    private final Network network;

    /** The text names the nodes and the snapshots, and is each warning. */
    SampleFit(int nodes, int snapshots, int communities, IntFunction<String> text) {
        this.communities = communities;
        List<Snapshot> times = IntStream.range(0, snapshots)
                .mapToObj(time -> new Snapshot(time, time, text.apply(time), text.apply(time), text.apply(time)))
                .collect(Collectors.toList());
        NetworkBuilder builder = new NetworkBuilder(texts(nodes, Integer::toString), texts(nodes, text), times, true);
        for (int snapshot = 0; snapshot < snapshots; snapshot++) {
            builder.addPresence(0, snapshot);
            for (int node = 1; node < nodes; node++) {
                if (snapshot == 0 || random.nextInt(10) > 0) {
                    builder.addTie(0, node, snapshot, 1);
                }
            }
        }
        network = builder.build(new Provenance(text.apply(0), snapshots > 1, false, 2, 3, texts(5, text)));
    }

    Fit fit(int draws) {
        Memberships memberships = memberships();
        double[][] matrix = new double[communities][communities];
        for (int from = 0; from < communities; from++) {
            for (int to = 0; to < communities; to++) {
                matrix[from][to] = random.nextDouble() * (from == to ? 0.6 : 0.02);
            }
        }
        double[][][] traces = new double[2][3][draws];
        for (double[][] chain : traces) {
            Arrays.fill(chain[0], communities);
            Arrays.setAll(chain[1], draw -> 2e7 + 50 * random.nextGaussian());
            Arrays.setAll(chain[2], draw -> draw == 1 ? Double.NEGATIVE_INFINITY : -random.nextDouble());
        }
        List<Candidate> candidates = List.of(
                new Candidate(Structure.COMMUNITIES, Level.AUTO, communities, 1200, true),
                new Candidate(Structure.ROLES, Level.FINE, 2 * communities, 1300, false));
        double[] probabilities = new double[network.ties().size()];
        return new Fit(
                network,
                Settings.defaults().withSeed(4711),
                memberships,
                new Compatibility(matrix, matrix, matrix),
                story(memberships),
                new Trace(
                        List.of("communities", "deviance", "logLikelihood"),
                        IntStream.rangeClosed(draws + 1, 2 * draws).toArray(),
                        traces),
                new Run(Structure.COMMUNITIES, candidates, 2, 2 * draws, 2, 0.97, Run.Stop.SETTLED, 0.1, 1, Set.of()),
                Optional.of(new Predictions(network.ties(), probabilities, OptionalDouble.of(0.875), -12)),
                (source, target, snapshot) -> 0);
    }

    private Memberships memberships() {
        Slots slots = network.slots();
        int each = Math.min(2, communities);
        int[] entries = new int[each * slots.size()];
        float[] weights = new float[entries.length];
        int[] main = new int[slots.size()];
        for (int slot = 0; slot < main.length; slot++) {
            int stay = slots.hasPrevious(slot) ? main[slot - 1] : slots.node(slot) % communities;
            main[slot] = random.nextInt(25) == 0 ? random.nextInt(communities) : stay;
            float second = each == 1 ? 0 : (float) Math.pow(random.nextDouble(), 6) / 2;
            for (int rank = 0; rank < each; rank++) {
                entries[each * slot + rank] = (main[slot] + rank) % communities;
                weights[each * slot + rank] = rank == 0 ? 1 - second : second;
            }
        }
        float[] certainty = new float[main.length];
        Arrays.fill(certainty, 0.95f);
        int[] first =
                IntStream.rangeClosed(0, main.length).map(slot -> each * slot).toArray();
        return new Memberships(slots, communities, first, entries, weights, weights, main, certainty);
    }

    private Story story(Memberships memberships) {
        Slots slots = network.slots();
        List<NotableNode> movers = new ArrayList<>();
        List<Event> events = new ArrayList<>();
        for (int slot = 1; slot < slots.size(); slot++) {
            int from = memberships.main(slot - 1);
            int to = memberships.main(slot);
            if (slots.hasPrevious(slot) && from != to) {
                movers.add(new NotableNode(slots.node(slot), 1, from, to, slots.snapshot(slot), 0.9));
                events.add(new Event(Event.Kind.SPLIT, slots.snapshot(slot), to, from, 1, 0.9));
            }
        }
        return new Story(
                events, movers, communities > 1 ? List.of(new NotableNode(0, 0.4, 0, 1, -1, 0.9)) : List.of(), 0);
    }

    private static List<String> texts(int count, IntFunction<String> text) {
        return IntStream.range(0, count).mapToObj(text).collect(Collectors.toList());
    }
}
