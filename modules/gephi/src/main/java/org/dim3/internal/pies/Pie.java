package org.dim3.internal.pies;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Arc2D;
import java.awt.geom.Area;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dim3.internal.gephi.result.Display;
import org.dim3.internal.output.names.Slice;

/** A membership as slices, clockwise from the top in the order of the communities' numbers. */
final class Pie {
    /** A thinner slice shows only as a hairline. */
    private static final double LEAST_SHARE = 0.02;

    private final List<Color> colours = new ArrayList<>();
    private final List<Double> weights = new ArrayList<>();

    Pie(Display display, int slot) {
        for (Slice slice : Slice.of(display.memberships(), slot, LEAST_SHARE)) {
            colours.add(new Color(display.shade(slot, slice.community)));
            weights.add(slice.share);
        }
    }

    /** With one slice, the node as Gephi draws it says all there is to say. */
    boolean isMixed() {
        return weights.size() > 1;
    }

    /** The slices and their colours, in Preview's coordinates, whose y axis points down. */
    List<Map.Entry<Shape, Color>> slices(double x, double y, double radius, Optional<Area> inSight) {
        List<Map.Entry<Shape, Color>> slices = new ArrayList<>();
        double start = 90;
        for (int slice = 0; slice < weights.size(); slice++) {
            double extent = -360 * weights.get(slice);
            Shape shape = new Arc2D.Double(x - radius, y - radius, 2 * radius, 2 * radius, start, extent, Arc2D.PIE);
            if (inSight.isPresent()) {
                Area part = new Area(shape);
                part.intersect(inSight.get());
                shape = part;
            }
            if (!shape.getBounds2D().isEmpty()) {
                slices.add(Map.entry(shape, colours.get(slice)));
            }
            start += extent;
        }
        return slices;
    }
}
