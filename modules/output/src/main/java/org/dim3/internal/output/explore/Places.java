package org.dim3.internal.output.explore;

import java.awt.geom.Point2D;

/** Where each slot's node stands, with y upwards. */
@FunctionalInterface
public interface Places {
    Point2D of(int slot);
}
