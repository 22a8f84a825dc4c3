package org.dim3.internal.layout;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.math3.util.MathArrays;

/**
 * Places one anchor for each community, by stress minimisation with stochastic gradient descent (Zheng, Pawar and
 * Goodman, 2018). Two communities give a line and three a triangle, as in the paper's simplex. Cost: K squared.
 */
final class Anchors {
    private static final int ROUNDS = 40;
    private static final int MOST_PUSHES = 200;
    /** The rows of minor communities are at least this many times as wide as they are high. */
    private static final double ROWS_ASPECT = 1.8;

    private final double[] radii;
    private final int count;
    private final Positions anchors;
    /** Times the sum of two radii. Few communities can afford more room for the nodes between them. */
    private final double clearance;

    private Anchors(double[] radii) {
        this.radii = radii;
        count = radii.length;
        anchors = new Positions(count);
        clearance = 1.25 + 1.5 / count;
    }

    /** Takes the radius of each community's crowd. Those beyond the affinities are minor, and lie under the rest. */
    static Positions place(double[] radii, double[][] affinity) {
        Anchors major = new Anchors(Arrays.copyOf(radii, affinity.length));
        if (major.count > 0) {
            major.descend(affinity);
            major.separate();
            major.level();
        }
        return major.withMinor(radii);
    }

    /** Rows under the major crowds, at a cost that grows only with the number of minor ones. */
    private Positions withMinor(double[] allRadii) {
        Positions all = new Positions(allRadii.length);
        double width = 0;
        double top = 0;
        for (int community = 0; community < count; community++) {
            all.x[community] = anchors.x[community];
            all.y[community] = anchors.y[community];
            width = Math.max(width, 2 * (Math.abs(all.x[community]) + radii[community]));
            top = Math.min(top, all.y[community] - 1.2 * radii[community]);
        }
        double area = Arrays.stream(allRadii)
                .skip(count)
                .map(radius -> 4 * radius * radius)
                .sum();
        width = Math.max(width, Math.sqrt(ROWS_ASPECT * area));
        double used = 0;
        double bottom = top;
        for (int minor = count; minor < allRadii.length; minor++) {
            if (used > 0 && used + 2 * allRadii[minor] > width) {
                used = 0;
                top = bottom;
            }
            all.x[minor] = used + allRadii[minor] - width / 2;
            all.y[minor] = top - allRadii[minor];
            used += 2 * allRadii[minor];
            bottom = Math.min(bottom, top - 2 * allRadii[minor]);
        }
        return all;
    }

    private void descend(double[][] affinity) {
        double typical = 2 * clearance * Arrays.stream(radii).average().orElse(1);
        double range = typical * Math.max(0.3, 0.75 * Math.sqrt(count) - 1);
        SplittableRandom random = new SplittableRandom(1);
        Arrays.setAll(anchors.x, community -> range * random.nextDouble());
        Arrays.setAll(anchors.y, community -> range * random.nextDouble());
        int[] order = MathArrays.natural(count);
        for (int round = 0; round < ROUNDS; round++) {
            // The step falls from one that moves every pair all the way to one that barely moves the nearest.
            double step = (typical + range) * (typical + range) * StrictMath.pow(0.01 / count, round / (ROUNDS - 1.0));
            for (int rank = 0; rank < count; rank++) {
                int other = random.nextInt(rank + 1);
                int community = order[rank];
                order[rank] = order[other];
                order[other] = community;
            }
            for (int offset = 1; offset < count; offset++) {
                for (int rank = 0; rank + offset < count; rank++) {
                    int first = order[rank];
                    int second = order[rank + offset];
                    double wanted = least(first, second) + range * (1 - affinity[first][second]);
                    move(first, second, wanted, Math.min(1, step / (wanted * wanted)));
                }
            }
        }
    }

    /** Pushes apart the crowds that are too close, and then spreads the whole by what is still missing. */
    private void separate() {
        double spread = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MOST_PUSHES && spread > 1.01; round++) {
            spread = 1;
            for (int first = 0; first < count; first++) {
                for (int second = 0; second < first; second++) {
                    double shortfall = least(first, second) / distance(first, second);
                    if (shortfall > 1) {
                        move(first, second, least(first, second), 1);
                        spread = Math.max(spread, shortfall);
                    }
                }
            }
        }
        MathArrays.scaleInPlace(spread, anchors.x);
        MathArrays.scaleInPlace(spread, anchors.y);
    }

    /** Centres the anchors and lays their longest extent across the screen, with the largest community on the left. */
    private void level() {
        double meanX = Arrays.stream(anchors.x).average().orElse(0);
        double meanY = Arrays.stream(anchors.y).average().orElse(0);
        double[] x = Arrays.stream(anchors.x).map(value -> value - meanX).toArray();
        double[] y = Arrays.stream(anchors.y).map(value -> value - meanY).toArray();
        double wider = MathArrays.linearCombination(x, x) - MathArrays.linearCombination(y, y);
        double angle = StrictMath.atan2(2 * MathArrays.linearCombination(x, y), wider) / 2;
        double sign = x[0] * StrictMath.cos(angle) + y[0] * StrictMath.sin(angle) > 0 ? -1 : 1;
        double cosine = sign * StrictMath.cos(angle);
        double sine = sign * StrictMath.sin(angle);
        Arrays.setAll(anchors.x, community -> x[community] * cosine + y[community] * sine);
        Arrays.setAll(anchors.y, community -> y[community] * cosine - x[community] * sine);
    }

    private double least(int first, int second) {
        return clearance * (radii[first] + radii[second]);
    }

    private double distance(int first, int second) {
        double across = anchors.x[first] - anchors.x[second];
        double up = anchors.y[first] - anchors.y[second];
        return Math.max(1e-9, Math.sqrt(across * across + up * up));
    }

    /** Moves both along the line between them, by a share of the way to the wanted distance. */
    private void move(int first, int second, double wanted, double share) {
        double pull = share * (1 - wanted / distance(first, second)) / 2;
        double across = pull * (anchors.x[first] - anchors.x[second]);
        double up = pull * (anchors.y[first] - anchors.y[second]);
        anchors.x[first] -= across;
        anchors.y[first] -= up;
        anchors.x[second] += across;
        anchors.y[second] += up;
    }
}
