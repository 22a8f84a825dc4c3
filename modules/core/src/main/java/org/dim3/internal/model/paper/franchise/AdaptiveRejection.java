package org.dim3.internal.model.paper.franchise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.dim3.internal.model.numerics.Variates;

/** Draws from a log-concave density on the real line under a hull of tangents (Gilks and Wild 1992). */
final class AdaptiveRejection {
    /** Stands in for a slope of exactly 0, by which the formulas would divide. */
    private static final double FLAT = 1e-12;

    private final DoubleUnaryOperator logDensity;
    private final DoubleUnaryOperator derivative;
    private final List<Tangent> hull = new ArrayList<>();

    AdaptiveRejection(DoubleUnaryOperator logDensity, DoubleUnaryOperator derivative) {
        this.logDensity = logDensity;
        this.derivative = derivative;
    }

    /** The guess affects only the speed. */
    double draw(double guess, Variates random) {
        bracket(guess, -1);
        bracket(guess, 1);
        while (true) {
            double[] edges = edges();
            int piece = pickPiece(edges, random);
            Tangent above = hull.get(piece);
            double point = above.draw(edges[piece], edges[piece + 1], random);
            if (above.at(point) - logDensity.applyAsDouble(point) < random.exponential()) {
                return point;
            }
            touch(point);
        }
    }

    /** Steps outward until the density falls clearly, so that the hull's tail on that side has little mass. */
    private void bracket(double guess, int side) {
        double point = guess + 0.5 * side;
        for (double step = 1; touch(point).slope * side > -0.01 && step < 100; step *= 2) {
            point += side * step;
        }
    }

    private Tangent touch(double point) {
        Tangent tangent = new Tangent(point, logDensity.applyAsDouble(point), derivative.applyAsDouble(point));
        hull.add(tangent);
        hull.sort(Comparator.comparingDouble(line -> line.point));
        return tangent;
    }

    private double[] edges() {
        double[] edges = new double[hull.size() + 1];
        edges[0] = Double.NEGATIVE_INFINITY;
        edges[hull.size()] = Double.POSITIVE_INFINITY;
        for (int piece = 1; piece < hull.size(); piece++) {
            Tangent left = hull.get(piece - 1);
            Tangent right = hull.get(piece);
            double crossing = left.point + (right.at(left.point) - left.height) / (left.slope - right.slope);
            // Any edge gives a valid hull, so one that rounding has thrown out is simply pulled back.
            edges[piece] = crossing > left.point ? Math.min(crossing, right.point) : left.point;
        }
        return edges;
    }

    private int pickPiece(double[] edges, Variates random) {
        int best = 0;
        double highest = Double.NEGATIVE_INFINITY;
        for (int piece = 0; piece < hull.size(); piece++) {
            // Adding Gumbel noise and taking the largest picks in proportion to mass, without leaving log space.
            double noisy = hull.get(piece).logMass(edges[piece], edges[piece + 1]) - Math.log(random.exponential());
            if (noisy > highest) {
                highest = noisy;
                best = piece;
            }
        }
        return best;
    }

    private static final class Tangent {
        private final double point;
        private final double height;
        private final double slope;

        Tangent(double point, double height, double slope) {
            this.point = point;
            this.height = height;
            this.slope = slope == 0 ? FLAT : slope;
        }

        double at(double where) {
            return height + slope * (where - point);
        }

        double logMass(double from, double to) {
            return at(slope > 0 ? to : from) + Math.log(fall(from, to) / Math.abs(slope));
        }

        double draw(double from, double to, Variates random) {
            return (slope > 0 ? to : from) + Math.log1p(-random.uniform() * fall(from, to)) / slope;
        }

        /** The share by which the hull falls from the higher end of the piece to the lower. */
        private double fall(double from, double to) {
            return -Math.expm1(-Math.abs(slope) * (to - from));
        }
    }
}
