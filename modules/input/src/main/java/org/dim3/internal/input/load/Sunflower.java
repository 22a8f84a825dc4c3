package org.dim3.internal.input.load;

import java.awt.geom.Point2D;

/** Where the nodes of an imported table start, because Gephi's own start is random. */
public final class Sunflower {
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
    private static final double SPACING = 3 * NodeAttributes.NODE_SIZE;

    private Sunflower() {}

    static Point2D place(long rank) {
        double radius = SPACING * Math.sqrt(rank + 0.5);
        return new Point2D.Double(radius * Math.cos(rank * GOLDEN_ANGLE), radius * Math.sin(rank * GOLDEN_ANGLE));
    }

    /** Whether this is one of the places. */
    public static boolean has(double x, double y) {
        return place((long) ((x * x + y * y) / (SPACING * SPACING))).distance(x, y) < 0.1;
    }
}
