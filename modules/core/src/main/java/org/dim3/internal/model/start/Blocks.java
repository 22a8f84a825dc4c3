package org.dim3.internal.model.start;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.dim3.internal.model.likelihood.Observations;
import org.dim3.internal.model.network.Pairs;
import org.dim3.internal.model.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/** A division's sums for each pair of labels, which guide merges. They are indexed [from][to], and merges change them. */
final class Blocks {
    final int size;
    /** Contacts. An undirected one counts half in each order. */
    final double[][] observed;
    /** The contacts that the degrees alone would give. */
    final double[][] expected;
    /** Nodes that go from one label to another between two of their slots. */
    final double[][] flows;
    /** As in {@link LabelChain}; 0 for a label that was merged away. */
    final int[] arrivals;
    /** Absent unless the division uses the weights. */
    final @Nullable StrengthCells strengths;

    Blocks(Division division) {
        this(division, division::impartialContacts);
    }

    /** Takes what each tie counts for. */
    Blocks(Division division, IntToDoubleFunction contacts) {
        Observations data = division.data;

        int[] labels = division.labels;
        size = division.count;
        observed = new double[size][size];
        expected = new double[size][size];
        flows = new double[size][size];
        arrivals = division.chain.arrivals.clone();
        strengths = division.strengths == null || data.strengths == null
                ? null
                : new StrengthCells(data, data.strengths, labels, size, division.structure);
        boolean directed = data.network.directed();
        float[] sent = new float[labels.length];
        float[] received = directed ? new float[labels.length] : sent;
        float[] amounts = new float[Pairs.BLOCK];
        int[] partners = new int[Pairs.BLOCK];
        for (int first = 0; first < data.ties.size(); first += Pairs.BLOCK) {
            addTies(division, contacts, first, amounts, partners, sent, received);
        }
        double[][][] totals = new double[data.network.snapshotCount()][3][size];
        for (int slot = 0; slot < labels.length; slot++) {
            double[][] now = totals[data.slots.snapshot(slot)];
            now[0][labels[slot]] += sent[slot];
            now[1][labels[slot]] += received[slot];
            now[2][labels[slot]] += (double) sent[slot] * received[slot];
            if (data.slots.hasPrevious(slot)) {
                flows[labels[slot - 1]][labels[slot]]++;
            }
        }
        for (double[][] now : totals) {
            double perPair = (directed ? 1 : 0.5) / (Arrays.stream(now[0]).sum() + 1e-9);
            for (int from = 0; from < size; from++) {
                Vectors.add(expected[from], now[1], perPair * now[0][from]);
                expected[from][from] -= perPair * now[2][from];
            }
        }
        if (!directed) {
            symmetrise(observed);
        }
    }

    private void addTies(
            Division division,
            IntToDoubleFunction contacts,
            int first,
            float[] amounts,
            int[] partners,
            float[] sent,
            float[] received) {
        Pairs ties = division.data.ties;
        int count = Math.min(Pairs.BLOCK, ties.size() - first);
        for (int at = 0; at < count; at++) {
            partners[at] = division.labels[ties.target(first + at)];
        }
        for (int at = 0; at < count; at++) {
            amounts[at] = (float) contacts.applyAsDouble(first + at);
            observed[division.labels[ties.source(first + at)]][partners[at]] += amounts[at];
            sent[ties.source(first + at)] += amounts[at];
        }
        for (int at = 0; at < count; at++) {
            received[ties.target(first + at)] += amounts[at];
        }
    }

    /** Moves everything of {@code gone} to {@code kept}. */
    void merge(int kept, int gone) {
        arrivals[kept] += arrivals[gone] - (int) between(flows, kept, gone);
        arrivals[gone] = 0;
        for (double[][] matrix : strengths == null
                ? List.of(observed, expected, flows)
                : List.of(observed, expected, flows, strengths.sums, strengths.worths)) {
            Vectors.add(matrix[kept], matrix[gone], 1);
            Arrays.fill(matrix[gone], 0);
            for (double[] row : matrix) {
                row[kept] += row[gone];
                row[gone] = 0;
            }
        }
    }

    static void symmetrise(double[][] matrix) {
        for (int from = 0; from < matrix.length; from++) {
            for (int to = 0; to < from; to++) {
                matrix[from][to] = between(matrix, from, to) / 2;
                matrix[to][from] = matrix[from][to];
            }
        }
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
