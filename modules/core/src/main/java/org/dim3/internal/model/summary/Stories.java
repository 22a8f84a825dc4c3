package org.dim3.internal.model.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.fit.NotableNode;
import org.dim3.internal.model.fit.Story;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Slots;

/** Reads the events, the movers and the bridges off the memberships. */
public final class Stories {
    /** The least mean weight of a bridge's second community. */
    private static final double BRIDGE = 0.2;

    private Stories() {}

    public static Story of(Network network, Leads leads) {
        Memberships memberships = leads.memberships();
        List<NotableNode> movers = new ArrayList<>();
        List<NotableNode> bridges = new ArrayList<>();
        double[] sureness = sureness(memberships);
        for (int node = 0; node < network.nodeCount(); node++) {
            mover(leads, node, sureness).ifPresent(movers::add);
            bridge(memberships, node, (network.snapshotCount() + 2) / 3).ifPresent(bridges::add);
        }
        Comparator<NotableNode> strongestFirst =
                Comparator.comparingDouble(NotableNode::score).reversed();
        int changing = movers.size();
        movers.removeIf(mover -> mover.probability() < Story.LIKELY);
        movers.sort(strongestFirst);
        bridges.sort(strongestFirst);
        return new Story(Events.of(leads, network.snapshotCount()), movers, bridges, changing - movers.size());
    }

    /** The mean certainty of each community's members. */
    private static double[] sureness(Memberships memberships) {
        double[] sums = new double[memberships.communityCount()];
        int[] sizes = new int[sums.length];
        for (int slot = 0; slot < memberships.slots().size(); slot++) {
            sums[memberships.main(slot)] += memberships.certainty(slot);
            sizes[memberships.main(slot)]++;
        }
        Arrays.setAll(sums, community -> sums[community] / Math.max(1, sizes[community]));
        return sums;
    }

    /** Tells of the node's most probable change of main community. A move is no surer than the two communities are. */
    private static Optional<NotableNode> mover(Leads leads, int node, double[] sureness) {
        Memberships memberships = leads.memberships();
        Slots slots = memberships.slots();
        double total = 0;
        double likeliest = -1;
        int at = -1;
        for (int slot = slots.first(node) + 1; slot < slots.first(node + 1); slot++) {
            if (memberships.main(slot) != memberships.main(slot - 1)
                    && !isVisit(memberships, slot - 1)
                    && !isVisit(memberships, slot)) {
                for (int entry = memberships.first(slot); entry < memberships.first(slot + 1); entry++) {
                    total += Math.max(
                            0,
                            memberships.weight(entry) - memberships.weightOf(slot - 1, memberships.community(entry)));
                }
                double ends = Math.min(sureness[memberships.main(slot - 1)], sureness[memberships.main(slot)]);
                double probability = Math.min(ends, probability(leads, slots.first(node), slot, slots.first(node + 1)));
                at = probability > likeliest ? slot : at;
                likeliest = Math.max(likeliest, probability);
            }
        }
        return at < 0
                ? Optional.empty()
                : Optional.of(new NotableNode(
                        node, total, memberships.main(at - 1), memberships.main(at), slots.snapshot(at), likeliest));
    }

    /** A node that is elsewhere for one snapshot and then back has not changed sides. */
    private static boolean isVisit(Memberships memberships, int slot) {
        Slots slots = memberships.slots();
        return slots.hasPrevious(slot)
                && slots.hasNext(slot)
                && memberships.main(slot - 1) == memberships.main(slot + 1);
    }

    /**
     * A community that leads at one time with probability p, and at another with q, leads at the first and not at the
     * second with at least p - q. Doubt about the moment of the move, or about one of its two ends, does not lower it.
     */
    private static double probability(Leads leads, int first, int change, int end) {
        Memberships memberships = leads.memberships();
        int from = memberships.main(change - 1);
        int to = memberships.main(change);
        int start = change - 1;
        while (start > first && memberships.main(start - 1) == from) {
            start--;
        }
        int stop = change + 1;
        while (stop < end && memberships.main(stop) == to) {
            stop++;
        }
        return Math.max(drop(leads, from, start, change, change, stop), drop(leads, to, change, stop, start, change));
    }

    private static double drop(Leads leads, int community, int highStart, int highEnd, int lowStart, int lowEnd) {
        return IntStream.range(highStart, highEnd)
                        .mapToDouble(slot -> leads.of(slot, community))
                        .max()
                        .orElse(0)
                - IntStream.range(lowStart, lowEnd)
                        .mapToDouble(slot -> leads.of(slot, community))
                        .min()
                        .orElse(0);
    }

    /**
     * A bridge holds two communities at the same time. A weight counts only above its deviation, because doubt between two
     * communities also splits the mean. A node seen in fewer than {@code fewest} snapshots counts as pure in the rest.
     */
    private static Optional<NotableNode> bridge(Memberships memberships, int node, int fewest) {
        Slots slots = memberships.slots();
        int appearances = slots.first(node + 1) - slots.first(node);
        Map<List<Integer>, double[]> pairs = new LinkedHashMap<>();
        for (int slot = slots.first(node); slot < slots.first(node + 1); slot++) {
            int second = memberships.first(slot) + 1;
            if (second < memberships.first(slot + 1) && memberships.weight(second) > memberships.deviation(second)) {
                int one = memberships.community(second - 1);
                int other = memberships.community(second);
                double[] sums = pairs.computeIfAbsent(
                        List.of(Math.min(one, other), Math.max(one, other)), key -> new double[] {0, one, other});
                sums[0] += memberships.weight(second) / Math.max(appearances, fewest);
            }
        }
        return pairs.values().stream()
                .filter(sums -> sums[0] >= BRIDGE)
                .max(Comparator.comparingDouble(sums -> sums[0]))
                .map(sums -> new NotableNode(node, sums[0], (int) sums[1], (int) sums[2], -1, Double.NaN));
    }
}
