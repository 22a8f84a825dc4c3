package org.dim3.internal.layout;

import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.internal.gephi.result.AllTime;
import org.dim3.internal.input.workspace.GraphLocks;
import org.dim3.internal.model.fit.Compatibility;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.output.explore.Places;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;

/** The DIM3 Membership layout for outputs that are not Gephi's canvas. */
public final class PagePlaces {
    /** Nodes times snapshots. Beyond it the nodes keep one place, since laying out each snapshot would slow the fit. */
    private static final long MOST_LAID_OUT = 40_000;

    private static final double RADIUS = 10;

    private PagePlaces() {}

    /** One place for each node, from all time together. */
    public static Positions still(Fit fit) {
        return new MembershipGeometry(
                        AllTime.of(fit),
                        fit.compatibility(),
                        radii(fit.network().nodeCount()))
                .positions(0);
    }

    /** Each node follows its membership through the snapshots. */
    public static Places moving(Fit fit) {
        return moving(fit, () -> still(fit));
    }

    /** Takes the places of all time together, for a caller that may have them already. */
    public static Places moving(Fit fit, Supplier<Positions> still) {
        Network network = fit.network();
        Slots slots = network.slots();
        if ((long) network.nodeCount() * network.snapshotCount() > MOST_LAID_OUT) {
            return bySlot(still.get(), slots);
        }
        return perSnapshot(fit.memberships(), fit.compatibility(), network.nodeCount(), network.snapshotCount());
    }

    /** Each node follows its membership, however large the network. */
    public static Places perSnapshot(
            Memberships memberships, Compatibility compatibility, int nodes, int snapshotCount) {
        Slots slots = memberships.slots();
        MembershipGeometry geometry = new MembershipGeometry(memberships, compatibility, radii(nodes));
        List<Places> snapshots = IntStream.range(0, snapshotCount)
                .mapToObj(snapshot -> bySlot(geometry.positions(snapshot), slots))
                .collect(Collectors.toList());
        return slot -> snapshots.get(slots.snapshot(slot)).of(slot);
    }

    /** Where the nodes stand in the graph now. One that has been deleted is put at the origin. */
    public static Positions current(GraphModel model, Network network) {
        Positions positions = new Positions(network.nodeCount());
        for (Node node :
                GraphLocks.read(model, () -> model.getGraph().getNodes().toArray())) {
            int number = network.node(node.getId().toString());
            if (number >= 0) {
                positions.x[number] = node.x();
                positions.y[number] = node.y();
            }
        }
        return positions;
    }

    public static Places bySlot(Positions positions, Slots slots) {
        return slot -> new Point2D.Double(positions.x(slots.node(slot)), positions.y(slots.node(slot)));
    }

    private static double[] radii(int nodes) {
        double[] radii = new double[nodes];
        Arrays.fill(radii, RADIUS);
        return radii;
    }
}
