package org.dim3.internal.layout;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** A point for each node or community. The y axis points up, as in Gephi. */
public final class Positions {
    final double[] x;
    final double[] y;

    Positions(int count) {
        x = new double[count];
        y = new double[count];
    }

    public double x(int index) {
        return x[index];
    }

    public double y(int index) {
        return y[index];
    }

    public static Positions of(int nodes, IntToDoubleFunction x, IntToDoubleFunction y) {
        Positions positions = new Positions(nodes);
        Arrays.setAll(positions.x, x);
        Arrays.setAll(positions.y, y);
        return positions;
    }
}
