package org.dim3.internal.model.chain;

import java.util.Arrays;

/** The few labels that one node may take in one step, so that the step's cost does not grow with their number. */
public final class LabelChoice {
    private final int[] labels;
    /** For each label, its place among the chosen ones, or -1. */
    private final int[] places;

    private int size;

    public LabelChoice(int count) {
        labels = new int[count];
        places = new int[count];
        Arrays.fill(places, -1);
    }

    public void add(int label) {
        if (places[label] < 0) {
            places[label] = size;
            labels[size++] = label;
        }
    }

    public void addAll() {
        for (int label = 0; label < labels.length; label++) {
            add(label);
        }
    }

    public void clear() {
        while (size > 0) {
            places[labels[--size]] = -1;
        }
    }

    public int size() {
        return size;
    }

    public int label(int place) {
        return labels[place];
    }

    /** Negative for a label that is not chosen. */
    public int place(int label) {
        return places[label];
    }
}
