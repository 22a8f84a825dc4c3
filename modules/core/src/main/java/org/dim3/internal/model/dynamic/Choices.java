package org.dim3.internal.model.dynamic;

import java.util.Arrays;
import org.dim3.internal.model.network.Neighbours;

/** The labels among which one node chooses, and their cells in the snapshot at hand. */
final class Choices {
    /** A label's place among the choices, or -1. */
    final int[] places;

    final int[] labels;
    /** By place; -1 for a label that is not alive. */
    final int[] cells;

    /** By place, room for the worth of a slot's ties to and from each label. */
    final double[] sent;

    final double[] received;

    int size;

    Choices(int bound) {
        places = new int[bound];
        Arrays.fill(places, -1);
        labels = new int[bound];
        cells = new int[bound];
        sent = new double[bound];
        received = new double[bound];
    }

    void add(int label) {
        if (places[label] < 0) {
            places[label] = size;
            labels[size++] = label;
        }
    }

    void addPartners(int slot, Neighbours neighbours, int[] labelOf) {
        for (int entry = neighbours.first(slot), end = neighbours.first(slot + 1); entry < end; entry++) {
            add(labelOf[neighbours.other(entry)]);
        }
    }

    void focus(Cells all, int snapshot) {
        for (int place = 0; place < size; place++) {
            cells[place] = all.isAlive(labels[place], snapshot) ? all.of(labels[place], snapshot) : -1;
        }
    }

    /** Sums the worths of some entries by the place of the label at their other end. */
    void tally(double[] sums, TieData data, int[] labelOf, int from, int to) {
        Arrays.fill(sums, 0, size, 0);
        for (int entry = from; entry < to; entry++) {
            sums[places[labelOf[data.neighbours.other(entry)]]] += data.worths[entry];
        }
    }

    void clear() {
        for (int place = 0; place < size; place++) {
            places[labels[place]] = -1;
        }
        size = 0;
    }
}
