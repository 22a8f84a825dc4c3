package org.dim3.internal.model.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.dim3.internal.model.fit.Event;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.fit.Story;
import org.dim3.internal.model.network.Slots;

/** Finds births, deaths, splits and merges. A community whose members are merely away for a while has no event. */
final class Events {
    /** Below this part of its largest share of the nodes, a community holds only strays. */
    private static final double ALIVE = 0.15;
    /** One other community must give or take this part of the members for a split or a merge. */
    private static final double MOSTLY = 0.6;

    private final Leads leads;
    private final Memberships memberships;
    private final Slots slots;
    private final int[][] sizes;
    private final List<Event> events = new ArrayList<>();

    private Events(Leads leads, int snapshots) {
        this.leads = leads;
        memberships = leads.memberships();
        slots = memberships.slots();
        sizes = IntStream.range(0, snapshots).mapToObj(memberships::sizes).toArray(int[][]::new);
    }

    static List<Event> of(Leads leads, int snapshots) {
        Memberships memberships = leads.memberships();
        Events finder = new Events(leads, snapshots);
        int[] occupied = IntStream.range(0, snapshots)
                .filter(snapshot -> finder.slots.countIn(snapshot) > 0)
                .toArray();
        for (int community = 0; memberships.majorCount() > 1 && community < memberships.majorCount(); community++) {
            finder.follow(community, occupied);
        }
        finder.events.removeIf(event -> event.probability() < Story.LIKELY);
        finder.events.sort(Comparator.comparingInt(Event::snapshot));
        return finder.events;
    }

    private void follow(int community, int[] snapshots) {
        double peak = Arrays.stream(snapshots)
                .mapToDouble(snapshot -> share(community, snapshot))
                .max()
                .orElse(0);
        IntPredicate alive = snapshot -> sizes[snapshot][community] > 1 && share(community, snapshot) >= ALIVE * peak;
        int lastAlive = Arrays.stream(snapshots).filter(alive).max().orElse(-1);
        int seen = -1;
        for (int snapshot : snapshots) {
            if (alive.test(snapshot)) {
                if (seen < 0 && snapshot != snapshots[0]) {
                    begin(community, snapshot);
                }
                seen = snapshot;
            } else if (seen >= 0 && end(community, seen, snapshot, snapshot > lastAlive)) {
                seen = -1;
            }
        }
    }

    private double share(int community, int snapshot) {
        return sizes[snapshot][community] / (double) slots.countIn(snapshot);
    }

    private void begin(int community, int snapshot) {
        int[] origins = elsewhere(community, snapshot, slot -> slots.hasPrevious(slot) ? slot - 1 : -1);
        record(
                origins,
                sizes[snapshot][community],
                Event.Kind.SPLIT,
                Event.Kind.BIRTH,
                community,
                snapshot,
                probability(community, snapshot, 0, snapshot));
    }

    /** Returns false if the members are only away. */
    private boolean end(int community, int seen, int snapshot, boolean forGood) {
        int[] destinations = elsewhere(community, seen, slot -> slots.of(slots.node(slot), snapshot));
        if (!forGood && Arrays.stream(destinations).sum() < MOSTLY * sizes[seen][community]) {
            return false;
        }
        record(
                destinations,
                sizes[seen][community],
                Event.Kind.MERGE,
                Event.Kind.DEATH,
                community,
                snapshot,
                probability(community, seen, snapshot, sizes.length));
        return true;
    }

    /** Counts a snapshot's members by the other community that they have in another slot. */
    private int[] elsewhere(int community, int snapshot, IntUnaryOperator otherSlot) {
        int[] counts = new int[memberships.majorCount()];
        for (int rank = 0; rank < slots.countIn(snapshot); rank++) {
            int slot = slots.in(snapshot, rank);
            int other = memberships.main(slot) == community ? otherSlot.applyAsInt(slot) : -1;
            if (other >= 0 && memberships.main(other) != community) {
                counts[memberships.main(other)]++;
            }
        }
        return counts;
    }

    /**
     * How much surer the community's median member is of it in one snapshot than at some time in a stretch of others.
     * Chains that see no such event, or no such community, lower it.
     */
    private double probability(int community, int snapshot, int otherStart, int otherEnd) {
        double[] drops = IntStream.range(0, slots.countIn(snapshot))
                .map(rank -> slots.in(snapshot, rank))
                .filter(slot -> memberships.main(slot) == community)
                .mapToDouble(slot -> leads.of(slot, community)
                        - IntStream.range(slots.first(slots.node(slot)), slots.first(slots.node(slot) + 1))
                                .filter(other ->
                                        slots.snapshot(other) >= otherStart && slots.snapshot(other) < otherEnd)
                                .mapToDouble(other -> leads.of(other, community))
                                .min()
                                .orElse(0))
                .sorted()
                .toArray();
        return drops[drops.length / 2];
    }

    private void record(
            int[] counts,
            int members,
            Event.Kind withOne,
            Event.Kind withMany,
            int community,
            int snapshot,
            double probability) {
        events.add(IntStream.range(0, counts.length)
                .filter(other -> counts[other] >= MOSTLY * members)
                .mapToObj(other -> new Event(withOne, snapshot, community, other, counts[other], probability))
                .findFirst()
                .orElse(new Event(withMany, snapshot, community, -1, members, probability)));
    }
}
