package org.dim3.internal.layout;

/** The room that a node takes. */
final class Disc {
    final double x;
    final double y;
    final double radius;

    Disc(double x, double y, double radius) {
        this.x = x;
        this.y = y;
        this.radius = radius;
    }

    boolean overlaps(double otherX, double otherY, double otherRadius) {
        double reach = radius + otherRadius;
        return (x - otherX) * (x - otherX) + (y - otherY) * (y - otherY) < reach * reach;
    }
}
