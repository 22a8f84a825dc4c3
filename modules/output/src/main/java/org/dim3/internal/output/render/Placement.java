package org.dim3.internal.output.render;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.dim3.internal.output.tables.Drawing;

/** Where each node stands in the picture and how large it is, the same in every snapshot. */
final class Placement {
    private static final double SMALLEST = 1.2;
    private static final double LARGEST = 22;
    private static final int SAMPLE = 300;

    private final Point2D[] points;
    private final double radius;

    Placement(Drawing drawing, int nodes, Rectangle2D area) {
        DoubleSummaryStatistics xs =
                IntStream.range(0, nodes).mapToDouble(drawing::x).summaryStatistics();
        DoubleSummaryStatistics ys =
                IntStream.range(0, nodes).mapToDouble(drawing::y).summaryStatistics();
        double unitsPerPixel =
                Math.max((xs.getMax() - xs.getMin()) / area.getWidth(), (ys.getMax() - ys.getMin()) / area.getHeight());
        double scale = unitsPerPixel > 0 ? 1 / unitsPerPixel : 0;
        points = new Point2D[nodes];
        Arrays.setAll(
                points,
                node -> new Point2D.Double(
                        area.getCenterX() + scale * (drawing.x(node) - (xs.getMin() + xs.getMax()) / 2),
                        area.getCenterY() - scale * (drawing.y(node) - (ys.getMin() + ys.getMax()) / 2)));
        radius = Math.max(SMALLEST, Math.min(LARGEST, 0.47 * spacing(points)));
    }

    Point2D of(int node) {
        return points[node];
    }

    double radius() {
        return radius;
    }

    /** The lower quartile of the distance to the nearest neighbour, so that few pies overlap. */
    private static double spacing(Point2D[] points) {
        int sample = Math.min(SAMPLE, points.length);
        return IntStream.range(0, sample)
                .mapToObj(pick -> points[(int) ((long) pick * points.length / sample)])
                .mapToDouble(point -> Arrays.stream(points)
                        .mapToDouble(point::distance)
                        .filter(distance -> distance > 0)
                        .min()
                        .orElse(Double.POSITIVE_INFINITY))
                .sorted()
                .skip(sample / 4)
                .findFirst()
                .orElse(0);
    }
}
