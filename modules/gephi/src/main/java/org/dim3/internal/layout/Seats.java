package org.dim3.internal.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.network.Slots;

/**
 * Gives a node a seat around the anchor of each community that it ever clearly belongs to, and keeps it for all time.
 * A node therefore moves only when its own membership does, and not whenever another joins or leaves. The seats form
 * a sunflower spiral, with the most faithful members in the middle and a sector for each sub-community.
 */
final class Seats {
    /** A node that never has this weight has no seat, and so sits exactly between the anchors. */
    private static final double CLEAR_WEIGHT = 0.6;
    /** The share of a crowd's area that its nodes cover. */
    private static final double DENSITY = 0.5;

    private final List<List<Seat>> byNode = new ArrayList<>();
    private final double[] crowdRadii;

    /** Lengths are in units of a node's radius. */
    Seats(Memberships memberships, int nodes) {
        List<Seat> all = new ArrayList<>();
        for (int node = 0; node < nodes; node++) {
            byNode.add(claim(memberships, node));
            all.addAll(byNode.get(node));
        }
        all.sort(Comparator.comparingDouble((Seat seat) -> -seat.loyalty));
        double[] squares = new double[memberships.communityCount()];
        int[] taken = new int[squares.length];
        for (Seat seat : all) {
            double square = 1 / DENSITY;
            double distance = Math.sqrt(squares[seat.community] + square / 2);
            double angle = Packing.GOLDEN_ANGLE * taken[seat.community]++;
            seat.x = distance * StrictMath.cos(angle);
            seat.y = distance * StrictMath.sin(angle);
            squares[seat.community] += square;
        }
        all.stream()
                .collect(Collectors.groupingBy(seat -> seat.community))
                .values()
                .forEach(Seats::gatherParts);
        coverMainMembers(memberships, squares);
        crowdRadii = Arrays.stream(squares).map(square -> Math.sqrt(square) + 1).toArray();
    }

    /** The room that each community needs around its anchor. */
    double[] crowdRadii() {
        return crowdRadii.clone();
    }

    List<Seat> of(int node) {
        return byNode.get(node);
    }

    private static List<Seat> claim(Memberships memberships, int node) {
        Map<Integer, Seat> seats = new TreeMap<>();
        for (int slot = memberships.slots().first(node);
                slot < memberships.slots().first(node + 1);
                slot++) {
            double weight = memberships.weightOf(slot, memberships.main(slot));
            int part = memberships.subcommunity(slot);
            if (weight >= CLEAR_WEIGHT) {
                seats.computeIfAbsent(memberships.main(slot), community -> new Seat(community, part)).loyalty += weight;
            }
        }
        return List.copyOf(seats.values());
    }

    /** Deals one community's places out again. The seats come most faithful first. */
    private static void gatherParts(List<Seat> seats) {
        Map<Integer, List<Seat>> parts =
                seats.stream().collect(Collectors.groupingBy(seat -> seat.part, TreeMap::new, Collectors.toList()));
        if (parts.size() < 2) {
            return;
        }
        List<double[]> places = seats.stream()
                .map(seat -> new double[] {seat.x, seat.y, StrictMath.atan2(seat.y, seat.x)})
                .sorted(Comparator.comparingDouble(place -> place[2]))
                .collect(Collectors.toList());
        int dealt = 0;
        for (List<Seat> part : parts.values()) {
            places.subList(dealt, dealt + part.size())
                    .sort(Comparator.comparingDouble(place -> place[0] * place[0] + place[1] * place[1]));
            for (Seat seat : part) {
                seat.x = places.get(dealt)[0];
                seat.y = places.get(dealt++)[1];
            }
        }
    }

    /** Members with no seat need room too. */
    private static void coverMainMembers(Memberships memberships, double[] squares) {
        Slots slots = memberships.slots();
        Map<Integer, double[]> bySnapshot = new TreeMap<>();
        for (int slot = 0; slot < slots.size(); slot++) {
            double[] present = bySnapshot.computeIfAbsent(slots.snapshot(slot), snapshot -> new double[squares.length]);
            int main = memberships.main(slot);
            present[main] += 1 / DENSITY;
            squares[main] = Math.max(squares[main], present[main]);
        }
    }

    /** A place relative to the community's anchor. */
    static final class Seat {

        final int community;
        /** The sub-community that the node first had in it. */
        final int part;

        double loyalty;
        double x;
        double y;

        Seat(int community, int part) {
            this.part = part;

            this.community = community;
        }
    }
}
