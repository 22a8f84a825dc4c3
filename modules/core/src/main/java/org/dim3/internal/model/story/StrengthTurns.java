package org.dim3.internal.model.story;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.dim3.internal.model.fit.TurningPoint;
import org.dim3.internal.model.network.Slots;

/**
 * Finds when the communities weaken or grow stronger. A turning point is a step that lasts, and that is far larger than
 * this network's usual step. One weak snapshot between strong ones, such as a school's lunch hour, is only a lapse.
 */
final class StrengthTurns {
    /** In assortativity. Below it there is no structure to speak of, and a smaller step is no turning point. */
    private static final double LEAST_STRENGTH = 0.15;

    private final SnapshotFigures figures;
    /** The snapshots that have a strength. */
    private final int[] tied;

    StrengthTurns(SnapshotFigures figures) {
        this.figures = figures;
        tied = IntStream.range(0, figures.snapshotCount())
                .filter(snapshot -> Double.isFinite(figures.strength(snapshot)))
                .toArray();
    }

    /** One for each step between snapshots, however improbable. */
    List<TurningPoint> turningPoints(Slots slots) {
        int[] course = IntStream.range(0, tied.length)
                .filter(at -> !isLapse(at))
                .map(at -> tied[at])
                .toArray();
        double[] steps = IntStream.range(1, course.length)
                .mapToDouble(at -> strength(course[at]) - strength(course[at - 1]))
                .toArray();
        Usual usual = new Usual(Arrays.stream(steps).map(Math::abs));
        List<TurningPoint> turns = new ArrayList<>();
        for (int at = 1; at < course.length; at++) {
            double step = steps[at - 1];
            double least = Math.max(LEAST_STRENGTH, usual.farBeyondAllBut(Math.abs(step)));
            double excess = lasting(course, at, Math.signum(step)) - least;
            double error = error(course[at - 1], course[at]);
            // By the normal approximation, with a standard error to spare, as every step gets tested.
            double probability = Erf.erfc(-(excess - error) / error / Math.sqrt(2)) / 2;
            turns.add(new TurningPoint(
                    course[at],
                    step < 0 ? TurningPoint.Kind.WEAKEN : TurningPoint.Kind.STRENGTHEN,
                    probability,
                    slots.countIn(course[at])));
        }
        return turns;
    }

    List<Integer> lapses() {
        return IntStream.range(0, tied.length)
                .filter(this::isLapse)
                .mapToObj(at -> tied[at])
                .collect(Collectors.toList());
    }

    /** Roles may have no assortativity at any time, so a snapshot has none only beside another that has some. */
    List<Integer> unstructured() {
        boolean ever = Arrays.stream(tied).anyMatch(snapshot -> strength(snapshot) > 2 * LEAST_STRENGTH);
        return Arrays.stream(tied)
                .filter(snapshot -> ever && strength(snapshot) + 2 * figures.error(snapshot) < LEAST_STRENGTH)
                .boxed()
                .collect(Collectors.toList());
    }

    private boolean isLapse(int at) {
        return at > 0
                && at + 1 < tied.length
                && IntStream.of(tied[at - 1], tied[at + 1])
                        .allMatch(beside ->
                                strength(beside) - strength(tied[at]) > LEAST_STRENGTH + error(beside, tied[at]));
    }

    /** How far both of the two snapshots from here on lie beyond both of the two before, in this direction. */
    private double lasting(int[] course, int at, double direction) {
        double before =
                Math.max(direction * strength(course[at - 1]), direction * strength(course[Math.max(0, at - 2)]));
        double after = Math.min(
                direction * strength(course[at]), direction * strength(course[Math.min(course.length - 1, at + 1)]));
        return after - before;
    }

    private double strength(int snapshot) {
        return Math.abs(figures.strength(snapshot));
    }

    private double error(int one, int other) {
        return Math.hypot(figures.error(one), figures.error(other));
    }
}
