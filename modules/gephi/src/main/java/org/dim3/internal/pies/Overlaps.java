package org.dim3.internal.pies;

import java.awt.geom.Area;
import java.awt.geom.Ellipse2D;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds what the nodes that are drawn later leave to be seen of a disc. Nodes are numbered in the order of drawing. */
final class Overlaps {
    private final double[] xs;
    private final double[] ys;
    private final double[] radii;
    /** The nodes from left to right, so that only a strip of them is searched. */
    private final int[] byX;

    private final double largest;

    Overlaps(double[] xs, double[] ys, double[] radii) {
        this.xs = xs;
        this.ys = ys;
        this.radii = radii;
        byX = IntStream.range(0, xs.length)
                .boxed()
                .sorted(Comparator.comparingDouble(node -> xs[node]))
                .mapToInt(Integer::intValue)
                .toArray();
        largest = IntStream.of(byX).mapToDouble(node -> radii[node]).max().orElse(0);
    }

    /** The part in sight of a disc around the node's centre; nothing if all of it is. */
    Optional<Area> inSight(int node, double radius) {
        Area left = null;
        double reach = radius + largest;
        for (int rank = firstFrom(xs[node] - reach); rank < byX.length && xs[byX[rank]] < xs[node] + reach; rank++) {
            int other = byX[rank];
            if (other <= node || Math.abs(ys[other] - ys[node]) >= reach) {
                continue;
            }
            double distance = Math.hypot(xs[other] - xs[node], ys[other] - ys[node]);
            if (distance + radius <= radii[other]) {
                return Optional.of(new Area());
            }
            if (distance < radius + radii[other]) {
                left = left == null ? disc(node, radius) : left;
                left.subtract(disc(other, radii[other]));
                if (left.isEmpty()) {
                    break;
                }
            }
        }
        return Optional.ofNullable(left);
    }

    private Area disc(int node, double radius) {
        return new Area(new Ellipse2D.Double(xs[node] - radius, ys[node] - radius, 2 * radius, 2 * radius));
    }

    private int firstFrom(double x) {
        int low = 0;
        int high = byX.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (xs[byX[middle]] < x) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
