package org.dim3.internal.output.render;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.dim3.internal.model.network.Slots;

/** Fits the places of all snapshots into one frame, so that the scale and the size of a pie never change. */
final class Placement {
    private static final double SMALLEST = 1.2;
    private static final double LARGEST = 22;
    private static final int SAMPLE = 300;

    private final Scene scene;
    /** With y upwards. */
    private final Rectangle2D extent;
    /** The lower quartile of the distance to the nearest neighbour, so that few pies overlap. */
    private final double spacing;

    Placement(Scene scene) {
        this.scene = scene;
        Slots slots = scene.network.slots();
        extent = new Rectangle2D.Double();
        for (int slot = 0; slot < slots.size(); slot++) {
            Point2D place = scene.places.of(slot);
            if (slot == 0) {
                extent.setFrameFromDiagonal(place, place);
            }
            extent.add(place);
        }
        int fullest = IntStream.range(0, scene.network.snapshotCount())
                .boxed()
                .max(Comparator.comparingInt(slots::countIn))
                .orElse(0);
        spacing = spacing(scene.slotsIn(fullest).mapToObj(scene.places::of).toArray(Point2D[]::new));
    }

    /** Width over height, kept near enough to a square to leave room for labels. */
    double aspect() {
        return extent.getHeight() > 0 ? Math.max(0.9, Math.min(2, extent.getWidth() / extent.getHeight())) : 2;
    }

    Point2D of(int slot, Rectangle2D frame) {
        Point2D place = scene.places.of(slot);
        double scale = scale(frame);
        return new Point2D.Double(
                frame.getCenterX() + scale * (place.getX() - extent.getCenterX()),
                frame.getCenterY() - scale * (place.getY() - extent.getCenterY()));
    }

    double radius(Rectangle2D frame) {
        double largest = Math.min(LARGEST, frame.getWidth() / 30);
        return scale(frame) > 0 ? Math.max(SMALLEST, Math.min(largest, 0.46 * spacing * scale(frame))) : largest;
    }

    private double scale(Rectangle2D frame) {
        double unitsPerPixel = Math.max(extent.getWidth() / frame.getWidth(), extent.getHeight() / frame.getHeight());
        return unitsPerPixel > 0 ? 1 / unitsPerPixel : 0;
    }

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
