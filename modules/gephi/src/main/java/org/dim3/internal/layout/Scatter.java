package org.dim3.internal.layout;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.dim3.internal.input.load.Sunflower;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Node;

/** Tells the positions that an import gives to a new graph from a layout that someone has made. */
final class Scatter {
    /** Kolmogorov's bound, which a uniform sample passes all but once in 100,000 times. */
    private static final double BOUND = 2.5;
    /** The spread of the distance between two random points in a square, over its mean. */
    private static final double SPREAD = 0.48;

    private Scatter() {}

    /** True if the nodes all lie on one point, or where our import put them, or fill a square evenly with no regard to their edges. */
    static boolean isRandom(Node[] nodes, Edge[] edges) {
        DoubleSummaryStatistics xs = Arrays.stream(nodes).mapToDouble(Node::x).summaryStatistics();
        DoubleSummaryStatistics ys = Arrays.stream(nodes).mapToDouble(Node::y).summaryStatistics();
        double width = xs.getMax() - xs.getMin();
        double height = ys.getMax() - ys.getMin();
        if (!(width + height > 0)
                || 2
                                * Arrays.stream(nodes)
                                        .filter(node -> Sunflower.has(node.x(), node.y()))
                                        .count()
                        > nodes.length) {
            return true;
        }
        if (Math.min(width, height) < Math.max(width, height) * (1 - 10.0 / nodes.length)) {
            return false;
        }
        // In an even scatter, the share of the box that lies further in than a node is uniform.
        double[] within = Arrays.stream(nodes)
                .mapToDouble(node -> Math.pow(
                        Math.max(
                                Math.abs(2 * (node.x() - xs.getMin()) / width - 1),
                                Math.abs(2 * (node.y() - ys.getMin()) / height - 1)),
                        2))
                .sorted()
                .toArray();
        double gap = IntStream.range(0, within.length)
                .mapToDouble(rank -> Math.abs(within[rank] - (rank + 0.5) / within.length))
                .max()
                .orElse(0);
        return gap < BOUND / Math.sqrt(nodes.length) && !areShort(edges, (width + height) / 2, nodes.length);
    }

    private static boolean areShort(Edge[] edges, double side, int nodes) {
        double byChance = 0.52 * side;
        double length = Arrays.stream(edges)
                .filter(edge -> !edge.isSelfLoop())
                .mapToDouble(edge -> Math.hypot(
                        edge.getSource().x() - edge.getTarget().x(),
                        edge.getSource().y() - edge.getTarget().y()))
                .average()
                .orElse(byChance);
        // One hub near the middle shortens all its edges by a quarter.
        return length < byChance * Math.min(0.68, 1 - 2 * SPREAD / Math.sqrt(Math.min(nodes, edges.length)));
    }
}
