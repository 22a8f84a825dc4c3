package org.dim3.internal.model.story;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.dim3.internal.model.fit.Event;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.fit.Story;
import org.dim3.internal.model.network.Slots;

/**
 * Finds one community's births, deaths, splits and merges. One whose members are merely away for a while has no event,
 * and one whose number passes to other nodes has an end and a beginning.
 */
final class Events {
    /** Below this part of its largest share of the nodes, a community holds only strays. */
    private static final double ALIVE = 0.15;
    /** One other community must give or take this part of the members for a split or a merge. */
    private static final double MOSTLY = 0.6;

    private final Memberships memberships;
    private final Slots slots;
    private final int community;
    /** The members' slots, for each snapshot that has some. */
    private final SortedMap<Integer, int[]> members = new TreeMap<>();

    private final List<Event> events = new ArrayList<>();

    private Events(Memberships memberships, int community, int[] own) {
        this.memberships = memberships;
        this.community = community;
        slots = memberships.slots();
        for (int start = 0, end = 0; start < own.length; start = end) {
            while (end < own.length && slots.snapshot(own[end]) == slots.snapshot(own[start])) {
                end++;
            }
            members.put(slots.snapshot(own[start]), Arrays.copyOfRange(own, start, end));
        }
    }

    static List<Event> of(Memberships memberships, int snapshots, GroupMoves groups) {
        Slots slots = memberships.slots();
        int[] occupied = IntStream.range(0, snapshots)
                .filter(snapshot -> slots.countIn(snapshot) > 0)
                .toArray();
        IntStream.Builder[] own = new IntStream.Builder[memberships.majorCount()];
        Arrays.setAll(own, community -> IntStream.builder());
        for (int snapshot : occupied) {
            IntStream.range(0, slots.countIn(snapshot))
                    .map(rank -> slots.in(snapshot, rank))
                    .filter(memberships::isMember)
                    .forEach(slot -> own[memberships.main(slot)].add(slot));
        }
        List<Event> events = new ArrayList<>();
        for (int community = 0; own.length > 1 && community < own.length; community++) {
            events.addAll(
                    new Events(memberships, community, own[community].build().toArray()).follow(occupied));
        }
        events.removeIf(event -> event.probability() < Story.LIKELY || groups.explains(event));
        events.sort(Comparator.comparingInt(Event::snapshot));
        return events;
    }

    private List<Event> follow(int[] snapshots) {
        double peak = members.keySet().stream().mapToDouble(this::share).max().orElse(0);
        members.keySet().removeIf(snapshot -> in(snapshot).length < 2 || share(snapshot) < ALIVE * peak);
        int seen = -1;
        for (int snapshot : snapshots) {
            boolean alive = members.containsKey(snapshot);
            if (seen >= 0 && (alive ? isReplaced(seen, snapshot) : hasEnded(seen, snapshot))) {
                end(seen, snapshot);
                seen = -1;
            }
            if (alive && seen < 0 && snapshot != snapshots[0]) {
                begin(snapshot);
            }
            seen = alive ? snapshot : seen;
        }
        return events;
    }

    private int[] in(int snapshot) {
        return members.getOrDefault(snapshot, new int[0]);
    }

    private double share(int snapshot) {
        return in(snapshot).length / (double) slots.countIn(snapshot);
    }

    /** Most of the old members are now elsewhere, most of the new ones were, and only strays are both. */
    private boolean isReplaced(int seen, int snapshot) {
        long stayed = Arrays.stream(in(seen))
                .map(slot -> slots.of(slots.node(slot), snapshot))
                .filter(slot -> slot >= 0 && memberships.main(slot) == community)
                .count();
        return stayed < ALIVE * Math.min(in(seen).length, in(snapshot).length)
                && total(destinations(seen, snapshot)) >= MOSTLY * in(seen).length
                && total(origins(snapshot)) >= MOSTLY * in(snapshot).length;
    }

    /** False if the members are only away. */
    private boolean hasEnded(int seen, int snapshot) {
        return snapshot > members.lastKey() || total(destinations(seen, snapshot)) >= MOSTLY * in(seen).length;
    }

    private void begin(int snapshot) {
        double probability = probability(snapshot, 0, snapshot);
        record(origins(snapshot), in(snapshot).length, Event.Kind.SPLIT, Event.Kind.BIRTH, snapshot, probability);
    }

    private void end(int seen, int snapshot) {
        double probability = probability(seen, snapshot, Integer.MAX_VALUE);
        record(
                destinations(seen, snapshot),
                in(seen).length,
                Event.Kind.MERGE,
                Event.Kind.DEATH,
                snapshot,
                probability);
    }

    private Map<Integer, Integer> origins(int snapshot) {
        return elsewhere(snapshot, slot -> slots.hasPrevious(slot) ? slot - 1 : -1);
    }

    private Map<Integer, Integer> destinations(int seen, int snapshot) {
        return elsewhere(seen, slot -> slots.of(slots.node(slot), snapshot));
    }

    /** Counts a snapshot's members by the other community that they have in another slot. */
    private Map<Integer, Integer> elsewhere(int snapshot, IntUnaryOperator otherSlot) {
        Map<Integer, Integer> counts = new HashMap<>();
        Arrays.stream(in(snapshot))
                .map(otherSlot)
                .filter(other -> other >= 0 && memberships.isMember(other) && memberships.main(other) != community)
                .forEach(other -> counts.merge(memberships.main(other), 1, Integer::sum));
        return counts;
    }

    private static int total(Map<Integer, Integer> counts) {
        return counts.values().stream().mapToInt(count -> count).sum();
    }

    /**
     * How much surer the community's median member is of it in one snapshot than at some time in a stretch of others.
     * Draws that see no such event, or no such community, lower it.
     */
    private double probability(int snapshot, int otherStart, int otherEnd) {
        double[] drops = Arrays.stream(in(snapshot))
                .mapToDouble(slot -> memberships.certainty(slot)
                        - IntStream.range(slots.first(slots.node(slot)), slots.first(slots.node(slot) + 1))
                                .filter(other ->
                                        slots.snapshot(other) >= otherStart && slots.snapshot(other) < otherEnd)
                                .mapToDouble(other -> memberships.chance(other, community))
                                .min()
                                .orElse(0))
                .sorted()
                .toArray();
        return drops[drops.length / 2];
    }

    private void record(
            Map<Integer, Integer> counts,
            int size,
            Event.Kind withOne,
            Event.Kind withMany,
            int snapshot,
            double probability) {
        events.add(counts.entrySet().stream()
                .filter(other -> other.getValue() >= MOSTLY * size)
                .map(other -> new Event(withOne, snapshot, community, other.getKey(), other.getValue(), probability))
                .findFirst()
                .orElse(new Event(withMany, snapshot, community, -1, size, probability)));
    }
}
