package org.dim3.internal.model.numerics;

import java.util.function.IntUnaryOperator;

/** The numbers below some size, sorted by a small key. */
public final class Buckets {
    private final int[] first;
    private final int[] items;

    public Buckets(int size, int bound, IntUnaryOperator keyOf) {
        first = new int[bound + 2];
        for (int item = 0; item < size; item++) {
            first[keyOf.applyAsInt(item) + 2]++;
        }
        for (int key = 0; key < bound; key++) {
            first[key + 2] += first[key + 1];
        }
        items = new int[size];
        for (int item = 0; item < size; item++) {
            items[first[keyOf.applyAsInt(item) + 1]++] = item;
        }
    }

    /** A key's items are at the places from {@code first(key)} up to {@code first(key + 1)}, in ascending order. */
    public int first(int key) {
        return first[key];
    }

    public int size(int key) {
        return first[key + 1] - first[key];
    }

    public int item(int place) {
        return items[place];
    }
}
