package org.dim3.internal.model.generate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.dim3.internal.model.network.NetworkBuilder;
import org.dim3.internal.model.numerics.Variates;

/** Makes one planted network: each node has a home community that may change, and starts ties at its own rate. */
final class Planter {
    private static final double ACTIVITY_SHAPE = 3;
    private static final double MIXED_NODES = 0.4;
    private static final double GUEST_WEIGHT = 0.375;
    private static final double FOUNDERS = 0.15;
    /** Of lasting ties: the chance to survive a snapshot, and that a new one goes to a partner's partner. */
    private static final double SURVIVAL = 0.8;

    private static final double CLOSURE = 0.3;

    private final Planted kind;
    private final int nodes;
    private final int snapshots;
    private final int communities;
    private final Variates random;
    private final int[] homes;
    private final int[] guestOffsets;
    private final int[] arrivals;
    private final int[] departures;
    private final double[] activities;
    private final Map<List<Integer>, double[]> sharedVectors = new HashMap<>();
    /** Each node's partners, where ties last. */
    private final Map<Integer, List<Integer>> partners = new TreeMap<>();

    Planter(Planted kind, int nodes, int snapshots, long seed) {
        this.kind = kind;
        this.nodes = nodes;
        this.snapshots = snapshots;
        // Each event needs a step of its own, and the split and the birth each add a community.
        communities = kind.communities() + (kind == Planted.EVENTS && snapshots > 3 ? 2 : 0);
        random = new Variates(seed, kind.name().hashCode());
        homes = new int[nodes];
        guestOffsets = new int[nodes];
        arrivals = new int[nodes];
        departures = new int[nodes];
        activities = new double[nodes];
        Arrays.fill(departures, snapshots);
        for (int node = 0; node < nodes; node++) {
            homes[node] = random.below(kind.communities());
            activities[node] = random.gamma(ACTIVITY_SHAPE) / ACTIVITY_SHAPE;
            if (kind == Planted.OVERLAP && random.uniform() < MIXED_NODES) {
                guestOffsets[node] = 1 + random.below(communities - 1);
            }
            if (kind == Planted.CHURN && snapshots > 1 && random.uniform() < 0.5) {
                int[] limit = random.uniform() < 0.5 ? arrivals : departures;
                limit[node] = 1 + random.below(snapshots - 1);
            }
        }
    }

    Generated plant() {
        NetworkBuilder builder = NetworkBuilder.numbered(nodes, snapshots, kind == Planted.ROLES);
        double[][][] memberships = new double[snapshots][nodes][];
        for (int snapshot = 0; snapshot < snapshots; snapshot++) {
            if (snapshot > 0) {
                moveNodes(snapshot);
            }
            Arrays.setAll(memberships[snapshot], this::membership);
            addTies(builder, snapshot, memberships[snapshot]);
        }
        return new Generated(builder.build(), communities, memberships, Optional.empty());
    }

    private void moveNodes(int snapshot) {
        int[] living = Arrays.stream(homes).distinct().toArray();
        for (int node = 0; node < nodes; node++) {
            if (random.uniform() < kind.moveChance()) {
                homes[node] = living[random.below(living.length)];
            }
            if (communities > kind.communities()) {
                homes[node] = afterEvent(homes[node], snapshot);
            }
        }
    }

    /** The split, the merge and the birth fall at the quarters of the time span. */
    private int afterEvent(int home, int snapshot) {
        if (snapshot == snapshots / 4 && home == 0 && random.uniform() < 0.5) {
            return communities - 2;
        }
        if (snapshot == snapshots / 2 && home == 2) {
            return 1;
        }
        return snapshot == 3 * snapshots / 4 && random.uniform() < FOUNDERS ? communities - 1 : home;
    }

    private int guest(int node) {
        return (homes[node] + guestOffsets[node]) % communities;
    }

    private double[] membership(int node) {
        return sharedVectors.computeIfAbsent(List.of(homes[node], guest(node)), unused -> {
            double[] vector = new double[communities];
            vector[homes[node]] += 1 - GUEST_WEIGHT;
            vector[guest(node)] += GUEST_WEIGHT;
            return vector;
        });
    }

    private boolean isPresent(int node, int snapshot) {
        return arrivals[node] <= snapshot && snapshot < departures[node];
    }

    private void addTies(NetworkBuilder builder, int snapshot, double[][] vectors) {
        Urn everyone = new Urn();
        Urn[] members = new Urn[communities];
        Arrays.setAll(members, community -> new Urn());
        for (int node = 0; node < nodes; node++) {
            if (isPresent(node, snapshot)) {
                builder.addPresence(node, snapshot);
                everyone.add(node, activities[node]);
                members[homes[node]].add(node, activities[node] * (1 - GUEST_WEIGHT));
                members[guest(node)].add(node, activities[node] * GUEST_WEIGHT);
            }
        }
        double fresh = kind == Planted.LASTING && snapshot > 0 ? 1 - SURVIVAL : 1;
        keepSurvivors(builder, snapshot);
        for (int node = 0; node < nodes; node++) {
            int started = isPresent(node, snapshot) ? random.poisson(fresh * activities[node] * kind.degree() / 2) : 0;
            for (int tie = 0; tie < started; tie++) {
                int acting = random.pick(vectors[node], communities, 1);
                Urn sought = members[kind == Planted.ROLES ? (acting + 1) % communities : acting];
                int partner =
                        (random.uniform() < kind.strayShare() || sought.isEmpty() ? everyone : sought).draw(random);
                if (partners.containsKey(node) && random.uniform() < CLOSURE) {
                    partner = anyPartner(anyPartner(node));
                }
                if (partner != node) {
                    addTie(builder, node, partner, snapshot);
                }
            }
        }
    }

    private void keepSurvivors(NetworkBuilder builder, int snapshot) {
        Map<Integer, List<Integer>> before = new TreeMap<>(partners);
        partners.clear();
        before.forEach((node, others) -> others.stream()
                .filter(other -> node < other && random.uniform() < SURVIVAL)
                .forEach(other -> addTie(builder, node, other, snapshot)));
    }

    private int anyPartner(int node) {
        List<Integer> others = partners.getOrDefault(node, List.of(node));
        return others.get(random.below(others.size()));
    }

    private void addTie(NetworkBuilder builder, int node, int partner, int snapshot) {
        builder.addTie(node, partner, snapshot, 1);
        if (kind == Planted.LASTING && !partners.getOrDefault(node, List.of()).contains(partner)) {
            partners.computeIfAbsent(node, key -> new ArrayList<>()).add(partner);
            partners.computeIfAbsent(partner, key -> new ArrayList<>()).add(node);
        }
    }

    /** Draws nodes in proportion to their weights. */
    private static final class Urn {
        private int[] entries = new int[16];
        private double[] runningTotals = new double[16];
        private int size;

        void add(int node, double weight) {
            if (size == entries.length) {
                entries = Arrays.copyOf(entries, 2 * size);
                runningTotals = Arrays.copyOf(runningTotals, 2 * size);
            }
            entries[size] = node;
            runningTotals[size] = weight + (size == 0 ? 0 : runningTotals[size - 1]);
            size++;
        }

        boolean isEmpty() {
            return size == 0;
        }

        int draw(Variates random) {
            int found = Arrays.binarySearch(runningTotals, 0, size, random.uniform() * runningTotals[size - 1]);
            return entries[found < 0 ? -found - 1 : found];
        }
    }
}
