package org.dim3.internal.model.story;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.fit.Move;
import org.dim3.internal.model.fit.TurningPoint;
import org.dim3.internal.model.network.Network;

/** Reads turning points off the main communities, for a sampler whose model has none. */
final class PathTurns {
    /** A regrouping changes this share of the nodes, and so many times the usual share. */
    private static final double LEAST_CHANGE = 0.08;

    private static final double TIMES_USUAL = 3;
    private static final int FEWEST_NODES = 4;
    /** In assortativity. Below it there is no structure to speak of, and a smaller step is no turning point. */
    private static final double LEAST_STRENGTH = 0.15;
    /** The weaker side of a step has at most this part of the other's strength. */
    private static final double WEAKER = 0.6;

    private final Network network;
    private final SnapshotFigures figures;
    private final int[] tied;

    PathTurns(Network network, Memberships memberships) {
        this.network = network;
        figures = new SnapshotFigures(network, memberships, false);
        tied = IntStream.range(0, network.snapshotCount())
                .filter(snapshot -> Double.isFinite(figures.strength(snapshot)))
                .toArray();
    }

    List<TurningPoint> turningPoints(List<Move> moves) {
        List<TurningPoint> turns = new ArrayList<>();
        moves.stream()
                .collect(Collectors.groupingBy(Move::snapshot))
                .forEach((snapshot, then) -> regrouping(snapshot, then).ifPresent(turns::add));
        for (int step = 1; step < tied.length; step++) {
            turns.add(step(tied[step - 1], tied[step]));
        }
        return turns;
    }

    /** Roles may have no assortativity at any time, so a snapshot has none only beside another that has some. */
    List<Integer> unstructured() {
        boolean ever = Arrays.stream(tied).anyMatch(snapshot -> strength(snapshot) > 2 * LEAST_STRENGTH);
        return Arrays.stream(tied)
                .filter(snapshot -> ever && strength(snapshot) + 2 * error(snapshot) < LEAST_STRENGTH)
                .boxed()
                .collect(Collectors.toList());
    }

    /** It is as probable as its median move. */
    private Optional<TurningPoint> regrouping(int snapshot, List<Move> moves) {
        double usual = lowerMedian(IntStream.range(1, network.snapshotCount())
                .filter(other -> other != snapshot)
                .mapToDouble(figures::change));
        int nodes = (int) Math.round(figures.change(snapshot) * figures.continuing(snapshot));
        if (nodes < FEWEST_NODES || figures.change(snapshot) < Math.max(LEAST_CHANGE, TIMES_USUAL * usual)) {
            return Optional.empty();
        }
        double probability = lowerMedian(moves.stream().mapToDouble(Move::probability));
        return Optional.of(new TurningPoint(snapshot, TurningPoint.Kind.REGROUP, probability, nodes));
    }

    /** By the normal approximation, that the step is large with a standard error to spare, as every step gets tested. */
    private TurningPoint step(int before, int after) {
        double high = Math.max(strength(before), strength(after));
        double excess = Math.abs(strength(after) - strength(before)) - Math.max(LEAST_STRENGTH, (1 - WEAKER) * high);
        double error = Math.hypot(error(before), error(after));
        return new TurningPoint(
                after,
                strength(after) < strength(before) ? TurningPoint.Kind.WEAKEN : TurningPoint.Kind.STRENGTHEN,
                Erf.erfc(-(excess - error) / error / Math.sqrt(2)) / 2,
                network.slots().countIn(after));
    }

    private double strength(int snapshot) {
        return Math.abs(figures.strength(snapshot));
    }

    /** The largest standard error that a share of so many ties can have. */
    private double error(int snapshot) {
        return 0.5 / Math.sqrt(network.tieCount(snapshot)) / (1 - figures.expected(snapshot));
    }

    private static double lowerMedian(DoubleStream values) {
        double[] sorted = values.filter(Double::isFinite).sorted().toArray();
        return sorted.length == 0 ? 0 : sorted[(sorted.length - 1) / 2];
    }
}
