package org.dim3.internal.model.story;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dim3.internal.model.fit.Event;
import org.dim3.internal.model.fit.GroupMove;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.fit.Move;
import org.dim3.internal.model.fit.Story;
import org.dim3.internal.model.fit.TurningPoint;
import org.dim3.internal.model.network.Network;

/**
 * Finds the groups that change company. Such a group is a flow that shares its origin with a second flow, which it
 * leaves, and its destination with a third, which it joins. No community's number enters into that.
 */
final class GroupMoves {
    private static final int FEWEST = 3;
    /** A flow is a group from this part of the smaller of its two communities. */
    private static final double LARGE = 0.2;
    /** With its companions, a group makes up this part of both communities. Otherwise they are simply reshuffled. */
    private static final double MOST = 0.7;

    private final Memberships memberships;
    private final List<GroupMove> found = new ArrayList<>();
    /** By snapshot, origin and destination: the flows of companions, and the most that a move in a flow can be trusted. */
    private final Set<List<Integer>> companions = new HashSet<>();

    private final Map<List<Integer>, Double> ceilings = new HashMap<>();

    GroupMoves(Network network, Memberships memberships, List<TurningPoint> turns) {
        this.memberships = memberships;
        double[] regrouping = new double[network.snapshotCount()];
        turns.stream()
                .filter(turn -> turn.kind() == TurningPoint.Kind.REGROUP)
                .forEach(turn -> regrouping[turn.snapshot()] = turn.probability());
        for (int snapshot = 1; snapshot < regrouping.length; snapshot++) {
            search(snapshot, regrouping[snapshot]);
        }
        found.sort(Comparator.comparingInt(GroupMove::snapshot).thenComparingInt(move -> -move.size()));
    }

    List<GroupMove> all() {
        return found;
    }

    /** The move, with no more probability than there is that its side was the one to move. */
    Move tempered(Move move) {
        double ceiling = ceilings.getOrDefault(List.of(move.snapshot(), move.from(), move.to()), 1.0);
        return ceiling < move.probability() ? move.withProbability(ceiling) : move;
    }

    /** Whether the event only shows that a moving group kept its number, and its companions got other ones. */
    boolean explains(Event event) {
        return event.kind() == Event.Kind.SPLIT
                ? companions.contains(List.of(event.snapshot(), event.other(), event.community()))
                : companions.contains(List.of(event.snapshot(), event.community(), event.other()));
    }

    /** The smallest groups are taken to move first, and can then be nobody's companions. */
    private void search(int snapshot, double regrouping) {
        List<Flow> flows = Flow.into(memberships, snapshot);
        int[] before = new int[memberships.majorCount()];
        int[] after = new int[before.length];
        for (Flow flow : flows) {
            before[flow.from] += flow.size();
            after[flow.to] += flow.size();
        }
        List<Flow> groups = flows.stream()
                .filter(flow -> flow.size() >= Math.max(FEWEST, LARGE * Math.min(before[flow.from], after[flow.to])))
                .sorted(Comparator.comparingInt(Flow::size))
                .collect(Collectors.toList());
        Map<Integer, List<Flow>> byOrigin = groups.stream().collect(Collectors.groupingBy(flow -> flow.from));
        Map<Integer, List<Flow>> byDestination = groups.stream().collect(Collectors.groupingBy(flow -> flow.to));
        Set<Flow> moved = new HashSet<>();
        for (Flow group : groups) {
            Predicate<Flow> staying = flow -> !flow.equals(group) && !moved.contains(flow);
            Optional<Flow> left = largest(byOrigin.getOrDefault(group.from, List.of()), staying)
                    .filter(flow -> flow.size() + group.size() >= MOST * before[group.from]);
            Optional<Flow> joined = largest(byDestination.getOrDefault(group.to, List.of()), staying)
                    .filter(flow -> flow.size() + group.size() >= MOST * after[group.to]);
            if (left.isPresent() && joined.isPresent()) {
                moved.add(group);
                int opposite = flows.stream()
                        .filter(flow -> flow.from == joined.get().from && flow.to == left.get().to)
                        .mapToInt(Flow::size)
                        .sum();
                record(snapshot, group, left.get(), joined.get(), opposite, regrouping);
            }
        }
    }

    private static Optional<Flow> largest(List<Flow> flows, Predicate<Flow> wanted) {
        return flows.stream().filter(wanted).max(Comparator.comparingInt(Flow::size));
    }

    /**
     * The ties are the same whether the group moved, or its two companions changed places. The reading that moves fewer
     * nodes is the better one, with odds of the squared ratio: twice as many are just {@link Story#LIKELY}.
     */
    private void record(int snapshot, Flow group, Flow left, Flow joined, int opposite, double regrouping) {
        double sure = Stream.of(group, left, joined)
                .mapToDouble(this::certainty)
                .min()
                .orElse(0);
        double probability = Math.max(sure, regrouping);
        double odds = Math.pow((left.size() + joined.size()) / (double) (group.size() + opposite), 2);
        double itMoved = odds / (1 + odds);
        boolean eitherSide = itMoved < Story.LIKELY;
        if (eitherSide) {
            ceilings.put(List.of(snapshot, group.from, group.to), itMoved);
            ceilings.put(List.of(snapshot, joined.from, left.to), itMoved);
        }
        for (Flow companion : List.of(left, joined)) {
            ceilings.merge(List.of(snapshot, companion.from, companion.to), 1 - itMoved, Math::min);
        }
        if (probability >= Story.PROBABLE) {
            companions.add(List.of(snapshot, left.from, left.to));
            companions.add(List.of(snapshot, joined.from, joined.to));
            found.add(new GroupMove(
                    snapshot,
                    group.from,
                    group.to,
                    group.nodes(memberships.slots()),
                    left.nodes(memberships.slots()),
                    joined.nodes(memberships.slots()),
                    probability,
                    eitherSide));
        }
    }

    /** The least chance that the flow's median node is in both of its communities. */
    private double certainty(Flow flow) {
        return Arrays.stream(flow.slots)
                .mapToDouble(slot -> memberships.certainty(slot - 1) + memberships.certainty(slot) - 1)
                .sorted()
                .toArray()[flow.size() / 2];
    }
}
