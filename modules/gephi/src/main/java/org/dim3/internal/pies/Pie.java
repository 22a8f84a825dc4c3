package org.dim3.internal.pies;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Arc2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.dim3.internal.gephi.result.Display;
import org.dim3.internal.model.fit.Memberships;

/** A membership as slices, clockwise from the top in the order of the communities' numbers. */
final class Pie {
    /** A thinner slice shows only as a hairline. */
    private static final double LEAST_SHARE = 0.02;

    private final List<Color> colours = new ArrayList<>();
    private final List<Double> weights = new ArrayList<>();
    private double total;

    Pie(Display display, int slot) {
        Memberships memberships = display.fit().memberships();
        Map<Integer, Double> byCommunity = new TreeMap<>();
        for (int entry = memberships.first(slot); entry < memberships.first(slot + 1); entry++) {
            if (memberships.weight(entry) >= LEAST_SHARE) {
                byCommunity.put(memberships.community(entry), memberships.weight(entry));
            }
        }
        byCommunity.forEach((community, weight) -> {
            colours.add(new Color(display.shade(community)));
            weights.add(weight);
            total += weight;
        });
    }

    /** With one slice, the node as Gephi draws it says all there is to say. */
    boolean isMixed() {
        return weights.size() > 1;
    }

    /** In Preview's coordinates, whose y axis points down. */
    void draw(double x, double y, double radius, BiConsumer<Shape, Color> fill) {
        double start = 90;
        for (int slice = 0; slice < weights.size(); slice++) {
            double extent = -360 * weights.get(slice) / total;
            fill.accept(
                    new Arc2D.Double(x - radius, y - radius, 2 * radius, 2 * radius, start, extent, Arc2D.PIE),
                    colours.get(slice));
            start += extent;
        }
    }
}
