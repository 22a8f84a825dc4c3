package org.dim3.internal.model.snapshots;

import java.util.Arrays;

/** A growing list of primitive doubles that takes no memory while all are equal, as weights mostly are. */
public final class DoubleList {
    private double[] values = new double[0];
    private double only;
    private int size;

    public void add(double value) {
        if (size == 0) {
            only = value;
        }
        if (values.length == 0) {
            if (Double.compare(value, only) == 0) {
                size++;
                return;
            }
            values = new double[Limits.grown(size, Double.BYTES)];
            Arrays.fill(values, 0, size, only);
        } else if (size == values.length) {
            values = Arrays.copyOf(values, Limits.grown(size, Double.BYTES));
        }
        values[size++] = value;
    }

    public double get(int index) {
        return values.length == 0 ? only : values[index];
    }

    public int size() {
        return size;
    }
}
