package org.dim3.internal.layout;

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
}
