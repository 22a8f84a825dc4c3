package org.dim3.internal.model.story;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.fit.Move;
import org.dim3.internal.model.fit.NotableNode;
import org.dim3.internal.model.fit.Story;
import org.dim3.internal.model.fit.TurningPoint;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Slots;

/** Puts a run's story together. Communities are given by their reported numbers. */
public final class Stories {
    /** The least mean weight of a bridge's second community. */
    private static final double BRIDGE = 0.2;

    private static final Comparator<NotableNode> STRONGEST_FIRST =
            Comparator.comparingDouble(NotableNode::score).reversed();

    private Stories() {}

    /** For a sampler that does not count moves in its draws. */
    public static Story of(Network network, Memberships memberships) {
        return of(network, memberships, PathMoves.of(network, memberships), DrawnChanges.NONE, false);
    }

    /** Finds the turning points from the draws, and from the strength of the communities by ties or by weight. */
    public static Story of(
            Network network, Memberships memberships, List<Move> moves, DrawnChanges drawn, boolean byWeight) {
        if (network.snapshotCount() < 2 || memberships.majorCount() < 2) {
            return of(network, memberships, moves, List.of(), List.of());
        }
        PathTurns turns = new PathTurns(network, memberships, drawn, byWeight);
        return of(network, memberships, moves, turns.turningPoints(moves), turns.unstructured());
    }

    /**
     * Takes the moves and the turning points in any order, and leaves out those that are less than
     * {@link Story#PROBABLE}.
     *
     * @param unstructured the snapshots whose ties do not follow any communities
     */
    public static Story of(
            Network network,
            Memberships memberships,
            List<Move> moves,
            List<TurningPoint> turningPoints,
            List<Integer> unstructured) {
        List<TurningPoint> turns = turningPoints.stream()
                .filter(turn -> turn.probability() >= Story.PROBABLE)
                .sorted(Comparator.comparingInt(TurningPoint::snapshot).thenComparing(TurningPoint::kind))
                .collect(Collectors.toList());
        GroupMoves groups = new GroupMoves(network, memberships, turns);
        List<Move> listed = moves.stream()
                .map(groups::tempered)
                .filter(move -> move.probability() >= Story.PROBABLE)
                .sorted(Comparator.comparingInt(Move::snapshot)
                        .thenComparingDouble(move -> -move.probability())
                        .thenComparingInt(Move::node))
                .collect(Collectors.toList());
        List<NotableNode> movers = movers(memberships, listed);
        List<NotableNode> bridges = IntStream.range(0, network.nodeCount())
                .mapToObj(node -> bridge(memberships, node, (network.snapshotCount() + 2) / 3))
                .flatMap(Optional::stream)
                .sorted(STRONGEST_FIRST)
                .collect(Collectors.toList());
        return new Story(
                        Events.of(memberships, network.snapshotCount(), groups),
                        movers,
                        bridges,
                        changing(memberships, listed) - movers.size())
                .completedWith(
                        listed,
                        groups.all(),
                        turns,
                        unstructured.stream().sorted().collect(Collectors.toList()));
    }

    /** Each node is told by its most probable move. */
    private static List<NotableNode> movers(Memberships memberships, List<Move> moves) {
        Map<Integer, Move> likeliest = new LinkedHashMap<>();
        for (Move move : moves) {
            if (move.probability() >= Story.LIKELY && isLasting(memberships, move)) {
                likeliest.merge(
                        move.node(), move, (one, other) -> other.probability() > one.probability() ? other : one);
            }
        }
        List<NotableNode> movers = new ArrayList<>();
        likeliest.forEach((node, move) -> movers.add(new NotableNode(
                node, shifted(memberships, node), move.from(), move.to(), move.snapshot(), move.probability())));
        movers.sort(STRONGEST_FIRST.thenComparingInt(NotableNode::node));
        return movers;
    }

    /** The nodes that have a listed move or a change of main community, visits aside. */
    private static int changing(Memberships memberships, List<Move> moves) {
        BitSet nodes = new BitSet();
        moves.stream().filter(move -> isLasting(memberships, move)).forEach(move -> nodes.set(move.node()));
        IntStream.range(0, memberships.slots().size())
                .filter(slot -> changesAt(memberships, slot))
                .forEach(slot -> nodes.set(memberships.slots().node(slot)));
        return nodes.cardinality();
    }

    /** The membership that changed sides over all of the node's changes. */
    private static double shifted(Memberships memberships, int node) {
        Slots slots = memberships.slots();
        double total = 0;
        for (int slot = slots.first(node) + 1; slot < slots.first(node + 1); slot++) {
            int end = changesAt(memberships, slot) ? memberships.first(slot + 1) : 0;
            for (int entry = memberships.first(slot); entry < end; entry++) {
                total += Math.max(
                        0, memberships.weight(entry) - memberships.weightOf(slot - 1, memberships.community(entry)));
            }
        }
        return total;
    }

    private static boolean changesAt(Memberships memberships, int slot) {
        return memberships.slots().hasPrevious(slot)
                && memberships.main(slot) != memberships.main(slot - 1)
                && !memberships.isUnaligned(slot)
                && !memberships.isUnaligned(slot - 1)
                && !isVisit(memberships, slot - 1)
                && !isVisit(memberships, slot);
    }

    private static boolean isLasting(Memberships memberships, Move move) {
        Slots slots = memberships.slots();
        int slot = slots.of(move.node(), move.snapshot());
        return slot < 0 || !(isVisit(memberships, slot) || (slots.hasPrevious(slot) && isVisit(memberships, slot - 1)));
    }

    /** A node that is elsewhere for one snapshot and then back has moved twice, but has not changed sides. */
    private static boolean isVisit(Memberships memberships, int slot) {
        Slots slots = memberships.slots();
        return slots.hasPrevious(slot)
                && slots.hasNext(slot)
                && memberships.main(slot - 1) == memberships.main(slot + 1)
                && memberships.main(slot - 1) != memberships.main(slot);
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
            if (!memberships.isUnaligned(slot)
                    && second < memberships.first(slot + 1)
                    && memberships.weight(second) > memberships.deviation(second)) {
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
