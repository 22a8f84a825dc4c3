package org.dim3.internal.model.summary;

import org.dim3.internal.model.fit.Compatibility;
import org.dim3.internal.model.numerics.Vectors;

/** Running sums of compatibilities, for pairs of communities that need not exist in every draw. */
final class MatrixTally {
    /** Indexed [from][to]: draws, sum, sum of squares. */
    private double[][][] cells = new double[0][0][];

    void add(int from, int to, double value) {
        double[] cell = cell(from, to);
        cell[0]++;
        cell[1] += value;
        cell[2] += value * value;
    }

    void addAll(MatrixTally other, int[] renamed) {
        int size = Math.min(renamed.length, other.cells.length);
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                Vectors.add(cell(renamed[from], renamed[to]), other.cells[from][to], 1);
            }
        }
    }

    /** The matrix of these communities, in this order. */
    Compatibility of(int[] communities) {
        double[][] means = new double[communities.length][communities.length];
        double[][] deviations = new double[communities.length][communities.length];
        for (int from = 0; from < communities.length; from++) {
            for (int to = 0; to < communities.length; to++) {
                double[] cell = cell(communities[from], communities[to]);
                double mean = cell[1] / Math.max(1, cell[0]);
                means[from][to] = mean;
                deviations[from][to] = Math.sqrt(Math.max(0, cell[2] / Math.max(1, cell[0]) - mean * mean));
            }
        }
        return new Compatibility(means, deviations, means);
    }

    private double[] cell(int from, int to) {
        if (Math.max(from, to) >= cells.length) {
            int size = Math.max(Math.max(from, to) + 1, cells.length * 3 / 2);
            double[][][] grown = new double[size][size][3];
            for (int row = 0; row < cells.length; row++) {
                System.arraycopy(cells[row], 0, grown[row], 0, cells.length);
            }
            cells = grown;
        }
        return cells[from][to];
    }
}
