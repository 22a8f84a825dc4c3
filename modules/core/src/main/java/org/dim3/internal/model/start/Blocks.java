package org.dim3.internal.model.start;

import java.util.stream.IntStream;
import org.dim3.internal.model.machine.Memory;

/** What the evidence needs to know about a division. Matrices are indexed [from][to], and merges change them. */
final class Blocks {
    final Observations data;
    final int size;
    /** Contacts. */
    final double[][] observed;
    /** The contacts that the degrees alone would give. */
    final double[][] expected;
    /** Nodes that go from one label to another between two of their slots. */
    final int[][] flows;
    /** Slots that are their node's first, or that follow a change of label. */
    final int[] arrivals;
    /** Contacts sent and received, indexed [snapshot][label]. Merges leave these as they were. */
    final double[][] sent;

    final double[][] received;

    Blocks(Observations data, int[] labels, int size) {
        this.data = data;
        this.size = size;
        Memory.require(48L * size * (size + data.volume.length), "Comparing divisions");
        observed = new double[size][size];
        expected = new double[size][size];
        flows = new int[size][size];
        arrivals = new int[size];
        sent = new double[data.volume.length][size];
        received = new double[data.volume.length][size];
        for (int slot = 0; slot < labels.length; slot++) {
            count(slot, labels);
        }
        for (int snapshot = 0; snapshot < sent.length; snapshot++) {
            for (int from = 0; from < size; from++) {
                double share = sent[snapshot][from] / Math.max(1, data.volume[snapshot]);
                for (int to = 0; share > 0 && to < size; to++) {
                    expected[from][to] += share * received[snapshot][to];
                }
            }
        }
        for (int from = 0; from < size && !data.network.directed(); from++) {
            for (int to = 0; to <= from; to++) {
                observed[from][to] += observed[to][from];
                observed[to][from] = observed[from][to];
            }
        }
    }

    private void count(int slot, int[] labels) {
        int label = labels[slot];
        int snapshot = data.slots.snapshot(slot);
        for (int entry = data.neighbours.first(slot); entry < data.neighbours.firstIncoming(slot); entry++) {
            observed[label][labels[data.neighbours.other(entry)]] += data.contacts[entry];
        }
        sent[snapshot][label] += data.sent[slot];
        received[snapshot][label] += data.received[slot];
        expected[label][label] -= data.sent[slot] * data.received[slot] / Math.max(1, data.volume[snapshot]);
        if (data.slots.hasPrevious(slot)) {
            flows[labels[slot - 1]][label]++;
        }
        if (!data.slots.hasPrevious(slot) || labels[slot - 1] != label) {
            arrivals[label]++;
        }
    }

    /** Moves everything of {@code gone} to {@code kept}. */
    void merge(int kept, int gone) {
        arrivals[kept] += arrivals[gone] - flows[kept][gone] - flows[gone][kept];
        arrivals[gone] = 0;
        for (int other = 0; other < size; other++) {
            move(gone, other, kept, other);
        }
        for (int other = 0; other < size; other++) {
            move(other, gone, other, kept);
        }
    }

    private void move(int from, int to, int newFrom, int newTo) {
        observed[newFrom][newTo] += observed[from][to];
        expected[newFrom][newTo] += expected[from][to];
        flows[newFrom][newTo] += flows[from][to];
        observed[from][to] = 0;
        expected[from][to] = 0;
        flows[from][to] = 0;
    }

    /** How much more often two labels tie than their degrees explain, shrunk a little so that it is never 0. */
    double affinity(int from, int to) {
        return (observed[from][to] + 0.5) / (Math.max(0, expected[from][to]) + 0.5);
    }

    static double between(double[][] matrix, int one, int other) {
        return matrix[one][other] + matrix[other][one];
    }

    static double inside(double[][] matrix) {
        return IntStream.range(0, matrix.length)
                .mapToDouble(label -> matrix[label][label])
                .sum();
    }

    static double total(double[][] matrix) {
        double total = 0;
        for (double[] row : matrix) {
            for (double cell : row) {
                total += cell;
            }
        }
        return total;
    }
}
