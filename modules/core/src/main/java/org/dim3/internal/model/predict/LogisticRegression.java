package org.dim3.internal.model.predict;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.dim3.internal.model.numerics.Vectors;

/** A logistic regression by Newton's method, with a standard normal prior around given coefficients. */
final class LogisticRegression {
    private static final int MOST_STEPS = 50;

    private final double[] centre;
    private final List<double[]> rows = new ArrayList<>();
    private final BitSet outcomes = new BitSet();

    LogisticRegression(double[] centre) {
        this.centre = centre;
    }

    static double probability(double[] coefficients, double[] features) {
        return 1 / (1 + Math.exp(-Vectors.dot(coefficients, features)));
    }

    void add(double[] features, boolean outcome) {
        outcomes.set(rows.size(), outcome);
        rows.add(features);
    }

    double[] fit() {
        double[] coefficients = new double[centre.length];
        for (int step = 0; step < MOST_STEPS; step++) {
            double[] gradient = centre.clone();
            Vectors.add(gradient, coefficients, -1);
            double[][] curvature = new double[centre.length][centre.length];
            for (int row = 0; row < rows.size(); row++) {
                double[] features = rows.get(row);
                double probability = probability(coefficients, features);
                Vectors.add(gradient, features, (outcomes.get(row) ? 1 : 0) - probability);
                for (int feature = 0; feature < features.length; feature++) {
                    Vectors.add(curvature[feature], features, features[feature] * probability * (1 - probability));
                }
            }
            for (int feature = 0; feature < centre.length; feature++) {
                curvature[feature][feature]++;
            }
            double[] change = new LUDecomposition(new Array2DRowRealMatrix(curvature, false))
                    .getSolver()
                    .solve(new ArrayRealVector(gradient, false))
                    .toArray();
            double length = Math.sqrt(Vectors.dot(change, change));
            // Full steps can overshoot when the outcomes are nearly separable.
            Vectors.add(coefficients, change, 1 / Math.max(1, length / 2));
            if (length < 1e-4) {
                break;
            }
        }
        return coefficients;
    }
}
