package org.dim3.internal.output.names;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.core.Structure;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Pairs;
import org.dim3.internal.model.network.Slots;

/**
 * Finds the fixed nodes that the ties contradict. A node's partners are taken as draws from where its community's ties
 * lead, and are set against those of another community, over the stretch of time that favours the other most.
 */
final class Contradictions {
    /** The odds that are needed, for each other community that could be tried. */
    private static final double STRONG = 100;
    /** Added to the ties between each two communities, so that none is impossible. */
    private static final double PRIOR = 0.5;

    private final Network network;
    private final Memberships memberships;
    private final boolean roles;
    /** For each major community, the ends of its ties by the community that they lead to, and in all. */
    private final List<Map<Integer, Integer>> ends = new ArrayList<>();

    private final long[] totals;
    /** For each fixed node, the slots at the other ends of its ties. */
    private final Map<Integer, IntStream.Builder> partners = new TreeMap<>();

    private Contradictions(Fit fit) {
        network = fit.network();
        memberships = fit.memberships();
        roles = fit.run().structure() == Structure.ROLES;
        totals = new long[memberships.majorCount()];
        while (ends.size() < totals.length) {
            ends.add(new HashMap<>());
        }
        Pairs ties = network.ties();
        for (int tie = 0; tie < ties.size(); tie++) {
            if (memberships.isMember(ties.source(tie)) && memberships.isMember(ties.target(tie))) {
                count(ties.source(tie), ties.target(tie));
                count(ties.target(tie), ties.source(tie));
            }
        }
    }

    /** The strongest first, and at most one for each node. */
    static List<Contradiction> of(Fit fit) {
        if (fit.network().knowledge().fixedNames().isEmpty()) {
            return List.of();
        }
        Contradictions search = new Contradictions(fit);
        return search.partners.entrySet().stream()
                .flatMap(node ->
                        search.strongest(node.getKey(), node.getValue().build().toArray()).stream())
                .sorted(Comparator.comparingDouble(each -> -each.logOdds()))
                .collect(Collectors.toUnmodifiableList());
    }

    private void count(int slot, int other) {
        ends.get(memberships.main(slot)).merge(memberships.main(other), 1, Integer::sum);
        totals[memberships.main(slot)]++;
        if (network.knowledge().fixed(slot) >= 0) {
            partners.computeIfAbsent(network.slots().node(slot), node -> IntStream.builder())
                    .add(other);
        }
    }

    /** A partner counts once, however many ties and snapshots it has with the node. */
    private Optional<Contradiction> strongest(int node, int[] others) {
        Slots slots = network.slots();
        Map<Integer, Integer> repeats = new HashMap<>();
        Arrays.stream(others).forEach(other -> repeats.merge(slots.node(other), 1, Integer::sum));
        SortedMap<Integer, Map<Integer, Double>> bySnapshot = new TreeMap<>();
        for (int other : others) {
            bySnapshot
                    .computeIfAbsent(slots.snapshot(other), snapshot -> new HashMap<>())
                    .merge(memberships.main(other), 1.0 / repeats.getOrDefault(slots.node(other), 1), Double::sum);
        }
        return (roles
                        ? IntStream.range(0, totals.length)
                        : Arrays.stream(others).map(memberships::main).distinct())
                .mapToObj(rival -> bestStretch(node, rival, bySnapshot))
                .max(Comparator.comparingDouble(Contradiction::logOdds))
                .filter(best -> best.logOdds() >= Math.log(STRONG * Math.max(1, totals.length - 1)));
    }

    /** By Kadane's algorithm. A stretch ends where the user moves the node. */
    private Contradiction bestStretch(int node, int rival, SortedMap<Integer, Map<Integer, Double>> bySnapshot) {
        Contradiction best = new Contradiction(node, rival, rival, 0, 0, 0);
        Contradiction running = best;
        for (Map.Entry<Integer, Map<Integer, Double>> then : bySnapshot.entrySet()) {
            int snapshot = then.getKey();
            int home = memberships.main(network.slots().of(node, snapshot));
            double logOdds = then.getValue().entrySet().stream()
                    .mapToDouble(
                            led -> led.getValue() * Math.log(share(rival, led.getKey()) / share(home, led.getKey())))
                    .sum();
            running = running.logOdds() > 0 && running.fixedIn() == home
                    ? new Contradiction(node, home, rival, running.first(), snapshot, running.logOdds() + logOdds)
                    : new Contradiction(node, home, rival, snapshot, snapshot, logOdds);
            best = running.logOdds() > best.logOdds() ? running : best;
        }
        return best;
    }

    private double share(int from, int to) {
        return (ends.get(from).getOrDefault(to, 0) + PRIOR) / (totals[from] + PRIOR * totals.length);
    }
}
