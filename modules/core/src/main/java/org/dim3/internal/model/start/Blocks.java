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
        double[] sent = new double[labels.length];
        double[] received = directed ? new double[labels.length] : sent;
        double[] amounts = new double[Pairs.BLOCK];
        for (int first = 0; first < data.ties.size(); first += Pairs.BLOCK) {
            int end = Math.min(data.ties.size(), first + Pairs.BLOCK);
            for (int tie = first; tie < end; tie++) {
                amounts[tie - first] = contacts.applyAsDouble(tie);
            }
            for (int tie = first; tie < end; tie++) {
                observed[labels[data.ties.source(tie)]][labels[data.ties.target(tie)]] += amounts[tie - first];
                sent[data.ties.source(tie)] += amounts[tie - first];
                received[data.ties.target(tie)] += amounts[tie - first];
            }
        }
        double[][][] totals = new double[data.network.snapshotCount()][3][size];
        for (int slot = 0; slot < labels.length; slot++) {
            double[][] now = totals[data.slots.snapshot(slot)];
            now[0][labels[slot]] += sent[slot];
            now[1][labels[slot]] += received[slot];
            now[2][labels[slot]] += sent[slot] * received[slot];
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
