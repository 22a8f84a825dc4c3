package org.dim3.internal.output.names;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.network.Earlier;
import org.dim3.internal.model.network.Network;

/** Finds an earlier run's communities in a later one, by the nodes that both runs have. Their snapshots may differ. */
public final class Succession {
    /** Of the nodes in either. Above a half, neither part of an even split inherits a name that fitted only the whole. */
    private static final double LEAST_OVERLAP = 0.55;

    private Succession() {}

    /** From a major community of the later fit to the one of the earlier that it continues. */
    static Map<Integer, Integer> between(Fit earlier, Fit later) {
        return later.network().knowledge().earlier().isPresent()
                ? continued(later)
                : between(earlier.network(), earlier.memberships(), later);
    }

    /**
     * The same for a fit that continues another, by the past that both have. Most of one of the two must lie in the
     * other. It is empty for a fresh fit.
     */
    public static Map<Integer, Integer> continued(Fit fit) {
        Earlier earlier = fit.network().knowledge().earlier().orElse(null);
        if (earlier == null) {
            return Map.of();
        }
        Memberships now = fit.memberships();
        int[] before = new int[earlier.communityCount()];
        int[] after = new int[now.communityCount()];
        Map<List<Integer>, Double> shared = new LinkedHashMap<>();
        for (int slot = 0; slot < now.slots().size(); slot++) {
            if (earlier.community(slot) >= 0) {
                before[earlier.community(slot)]++;
                after[now.main(slot)]++;
                shared.merge(List.of(now.main(slot), earlier.community(slot)), 1.0, Double::sum);
            }
        }
        shared.entrySet()
                .removeIf(pair -> now.isMinor(pair.getKey().get(0))
                        || 2 * pair.getValue()
                                <= Math.min(
                                        after[pair.getKey().get(0)],
                                        before[pair.getKey().get(1)]));
        return oneToOne(shared);
    }

    /** The pairs that share the most go first. */
    private static Map<Integer, Integer> oneToOne(Map<List<Integer>, Double> shared) {
        Map<Integer, Integer> matches = new HashMap<>();
        Set<Integer> continued = new HashSet<>();
        shared.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .map(Map.Entry::getKey)
                .forEachOrdered(pair -> {
                    if (!matches.containsKey(pair.get(0)) && continued.add(pair.get(1))) {
                        matches.put(pair.get(0), pair.get(1));
                    }
                });
        return matches;
    }

    public static Map<Integer, Integer> between(Network network, Memberships earlier, Fit later) {
        double[] before = new double[earlier.communityCount()];
        double[] after = new double[later.memberships().communityCount()];
        Map<List<Integer>, Double> shared = new LinkedHashMap<>();
        for (int node = 0; node < later.network().nodeCount(); node++) {
            int old = network.node(later.network().id(node));
            Map<Integer, Double> was = old < 0 ? Map.of() : timeSpent(earlier, old);
            Map<Integer, Double> is = timeSpent(later.memberships(), node);
            if (!was.isEmpty() && !is.isEmpty()) {
                was.forEach((community, share) -> before[community] += share);
                is.forEach((community, share) -> {
                    after[community] += share;
                    was.forEach((other, otherShare) ->
                            shared.merge(List.of(community, other), Math.min(share, otherShare), Double::sum));
                });
            }
        }
        shared.replaceAll((pair, both) -> both / (after[pair.get(0)] + before[pair.get(1)] - both));
        shared.entrySet()
                .removeIf(pair -> pair.getValue() < LEAST_OVERLAP
                        || later.memberships().isMinor(pair.getKey().get(0))
                        || earlier.isMinor(pair.getKey().get(1)));
        return oneToOne(shared);
    }

    /** The share of its snapshots that the node has in each main community. */
    private static Map<Integer, Double> timeSpent(Memberships memberships, int node) {
        int first = memberships.slots().first(node);
        int end = memberships.slots().first(node + 1);
        Map<Integer, Double> shares = new TreeMap<>();
        for (int slot = first; slot < end; slot++) {
            shares.merge(memberships.main(slot), 1.0 / (end - first), Double::sum);
        }
        return shares;
    }
}
