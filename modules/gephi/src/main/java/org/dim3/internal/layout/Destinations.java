package org.dim3.internal.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.dim3.internal.gephi.result.Display;
import org.dim3.internal.gephi.result.WorkspaceResult;
import org.dim3.internal.model.fit.Fit;
import org.gephi.graph.api.Node;

/** Where a graph's nodes are bound in one snapshot. Fixed nodes, and those that the fit does not know, stay put. */
final class Destinations {
    /** A node this near its destination is put on it. */
    private static final double ARRIVAL = 0.05;

    private final Display display;
    private final Node[] nodes;
    private final double spacing;
    private final long fingerprint;
    private final ToDoubleFunction<Node> size;
    /** Each node's number in the fit, or -1 if it stays put. */
    private final int[] numbers;

    private final Positions positions;

    Destinations(WorkspaceResult result, Display display, Node[] nodes, double spacing) {
        size = result::usualSize;
        this.display = display;
        this.nodes = nodes;
        this.spacing = spacing;
        fingerprint = fingerprint(nodes);
        Fit fit = display.fit();
        numbers = new int[nodes.length];
        double[] radii = new double[fit.network().nodeCount()];
        BitSet leftOut = new BitSet();
        leftOut.set(0, radii.length);
        List<Disc> obstacles = new ArrayList<>();
        for (int index = 0; index < nodes.length; index++) {
            Node node = nodes[index];
            int number = fit.network().node(node.getId().toString());
            if (number >= 0) {
                radii[number] = spacing * size.applyAsDouble(node);
            }
            if (node.isFixed()) {
                obstacles.add(new Disc(node.x(), node.y(), MembershipGeometry.room(node.size())));
            }
            numbers[index] = node.isFixed() ? -1 : number;
            if (numbers[index] >= 0) {
                leftOut.clear(number);
            }
        }
        positions = new MembershipGeometry(display.memberships(), fit.compatibility(), radii)
                .positions(display.shownSnapshot(), leftOut, obstacles);
    }

    boolean isFor(Display other, Node[] otherNodes, double otherSpacing) {
        return display.fit().equals(other.fit())
                && display.allTime() == other.allTime()
                && display.shownSnapshot() == other.shownSnapshot()
                && spacing == otherSpacing
                && fingerprint == fingerprint(otherNodes);
    }

    /** Moves each node a share of the way, and returns whether all have arrived. */
    boolean approach(double share) {
        return approach(share, node -> true);
    }

    boolean approach(double share, Predicate<Node> movable) {
        boolean arrived = true;
        for (int index = 0; index < nodes.length; index++) {
            if (numbers[index] >= 0 && !nodes[index].isFixed() && movable.test(nodes[index])) {
                arrived &= approach(
                        nodes[index], (float) positions.x(numbers[index]), (float) positions.y(numbers[index]), share);
            }
        }
        return arrived;
    }

    private static boolean approach(Node node, float x, float y, double share) {
        double across = (1 - share) * (node.x() - x);
        double up = (1 - share) * (node.y() - y);
        // Far from the origin, a float is too coarse for the last small steps.
        double near = ARRIVAL + 2 * (Math.ulp(x) + Math.ulp(y)) / share;
        if (Math.abs(across) + Math.abs(up) > near) {
            node.setPosition((float) (x + across), (float) (y + up));
            return false;
        }
        node.setPosition(x, y);
        return true;
    }

    /** Changes when a node is added, deleted, resized, fixed or freed, or when a fixed one is dragged. */
    private long fingerprint(Node[] nodes) {
        return Arrays.stream(nodes)
                .mapToLong(node -> System.identityHashCode(node)
                        + 31L * Double.hashCode(size.applyAsDouble(node))
                        + (node.isFixed()
                                ? 1 + 961L * Float.hashCode(node.x()) + 29_791L * Float.hashCode(node.y())
                                : 0))
                .reduce(0, (hash, next) -> 1_000_003 * hash + next);
    }
}
