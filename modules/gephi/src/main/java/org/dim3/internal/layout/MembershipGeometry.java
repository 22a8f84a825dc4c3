package org.dim3.internal.layout;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.dim3.internal.model.fit.Compatibility;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.network.Slots;

/**
 * Where the DIM3 Membership layout puts each node in each snapshot. It loads no Gephi class.
 *
 * <pre>
 * MembershipGeometry geometry = new MembershipGeometry(memberships, compatibility, radiusOfEachNode);
 * Positions positions = geometry.positions(snapshot);         // positions.x(node), positions.y(node)
 * </pre>
 *
 * Each community has an anchor, which stays put through time. A node sits at the membership-weighted mean of the
 * anchors and of its {@link Seats seats} around them, or at the nearest free place. The same input gives the same
 * positions. A snapshot costs about as much as its memberships take to read.
 */
public final class MembershipGeometry {
    /** Times a node's radius, so that neighbours do not quite touch. */
    private static final double MARGIN = 1.1;

    private final Memberships memberships;
    private final double[] radii;
    private final double typicalRadius;
    private final Seats seats;
    private final Positions anchors;
    private final int[] largestFirst;
    private final double outerRadius;

    /** Takes a radius for every node of the network. */
    public MembershipGeometry(Memberships memberships, Compatibility compatibility, double[] nodeRadii) {
        this.memberships = memberships;
        radii = Arrays.stream(nodeRadii).map(MembershipGeometry::room).toArray();
        typicalRadius = Math.sqrt(
                Arrays.stream(radii).map(radius -> radius * radius).average().orElse(1));
        // The map is made for nodes of one size and then scaled, so resizing or deleting some does not change its
        // shape.
        seats = new Seats(memberships, radii.length);
        double[] crowds = seats.crowdRadii();
        anchors = Anchors.place(crowds, Affinity.of(memberships, compatibility));
        MathArrays.scaleInPlace(typicalRadius, crowds);
        MathArrays.scaleInPlace(typicalRadius, anchors.x);
        MathArrays.scaleInPlace(typicalRadius, anchors.y);
        largestFirst = IntStream.range(0, radii.length)
                .boxed()
                .sorted(Comparator.comparingDouble(node -> -radii[node]))
                .mapToInt(Integer::intValue)
                .toArray();
        outerRadius = IntStream.range(0, crowds.length)
                .mapToDouble(
                        community -> StrictMath.hypot(anchors.x(community), anchors.y(community)) + crowds[community])
                .max()
                .orElse(0);
    }

    /** By community. */
    public Positions anchors() {
        return anchors;
    }

    /** By node. An absent node waits where it was last, or will be first; one that is never present, on the rim. */
    public Positions positions(int snapshot) {
        return positions(snapshot, new BitSet(), List.of());
    }

    /** Leaves out some nodes, and keeps the others clear of the obstacles. */
    Positions positions(int snapshot, BitSet leftOut, List<Disc> obstacles) {
        Packing packing = new Packing(radii.length + obstacles.size(), typicalRadius);
        obstacles.forEach(packing::add);
        Positions positions = new Positions(radii.length);
        for (int node : largestFirst) {
            if (!leftOut.get(node)) {
                aim(node, snapshot, positions);
                Disc disc = packing.place(positions.x[node], positions.y[node], radii[node], node);
                positions.x[node] = disc.x;
                positions.y[node] = disc.y;
            }
        }
        return positions;
    }

    /** A node with no usable size still takes a little room. */
    static double room(double radius) {
        return MARGIN * (radius > 0.1 && Double.isFinite(radius) ? radius : 0.1);
    }

    private void aim(int node, int snapshot, Positions positions) {
        int slot = nearestSlot(node, snapshot);
        if (slot < 0) {
            positions.x[node] = (outerRadius + 4 * typicalRadius) * StrictMath.cos(node * Packing.GOLDEN_ANGLE);
            positions.y[node] = (outerRadius + 4 * typicalRadius) * StrictMath.sin(node * Packing.GOLDEN_ANGLE);
            return;
        }
        double x = 0;
        double y = 0;
        double total = 0;
        for (int entry = memberships.first(slot); entry < memberships.first(slot + 1); entry++) {
            x += memberships.weight(entry) * anchors.x(memberships.community(entry));
            y += memberships.weight(entry) * anchors.y(memberships.community(entry));
            total += memberships.weight(entry);
        }
        for (Seats.Seat seat : seats.of(node)) {
            x += memberships.weightOf(slot, seat.community) * seat.x * typicalRadius;
            y += memberships.weightOf(slot, seat.community) * seat.y * typicalRadius;
        }
        positions.x[node] = total > 0 ? x / total : 0;
        positions.y[node] = total > 0 ? y / total : 0;
    }

    private int nearestSlot(int node, int snapshot) {
        Slots slots = memberships.slots();
        if (slots.first(node) == slots.first(node + 1)) {
            return -1;
        }
        int slot = slots.first(node);
        while (slots.hasNext(slot) && slots.snapshot(slot + 1) <= snapshot) {
            slot++;
        }
        return slot;
    }
}
