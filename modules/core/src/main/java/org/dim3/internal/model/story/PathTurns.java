package org.dim3.internal.model.story;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.fit.Move;
import org.dim3.internal.model.fit.TurningPoint;
import org.dim3.internal.model.network.Network;

/** Reads turning points off the main communities and the moves between them. */
final class PathTurns {
    /** A regrouping changes at least this share of the nodes. */
    private static final double LEAST_CHANGE = 0.08;

    private static final int FEWEST_NODES = 4;
    private static final double PEAK_TIMES_USUAL = 2;
    /** Of a Poisson count of the usual movers. */
    private static final double DEVIATIONS = 4;

    private final Network network;
    private final SnapshotFigures figures;
    private final StrengthTurns strengths;
    private final Usual usual;
    private final DrawnChanges drawn;

    PathTurns(Network network, Memberships memberships, DrawnChanges drawn, boolean byWeight) {
        this.drawn = drawn;
        this.network = network;
        figures = new SnapshotFigures(network, memberships, byWeight);
        strengths = new StrengthTurns(figures);
        usual = new Usual(IntStream.range(1, network.snapshotCount()).mapToDouble(figures::change));
    }

    List<TurningPoint> turningPoints(List<Move> moves) {
        List<TurningPoint> turns = new ArrayList<>(strengths.turningPoints(network.slots()));
        // Where the ties follow no communities, the labels wander and their changes mean nothing.
        Set<Integer> unstructured = Set.copyOf(unstructured());
        moves.stream()
                .filter(move -> !unstructured.contains(move.snapshot()) && !unstructured.contains(move.snapshot() - 1))
                .collect(Collectors.groupingBy(Move::snapshot))
                .forEach((snapshot, then) -> regrouping(snapshot, then).ifPresent(turns::add));
        return turns;
    }

    List<Integer> unstructured() {
        return strengths.unstructured();
    }

    /**
     * An upheaval that takes several steps turns at its largest. In a restless network no step is far beyond the usual, and
     * a lower peak counts if it is not just the noise of a count.
     */
    private boolean standsOut(int snapshot) {
        double change = figures.change(snapshot);
        double others = usual.besides(change);
        boolean peak = IntStream.of(snapshot - 1, snapshot + 1)
                .noneMatch(beside -> beside < network.snapshotCount() && figures.change(beside) > change);
        boolean beyondNoise = change >= PEAK_TIMES_USUAL * others
                && change - others >= DEVIATIONS * Math.sqrt(others / figures.continuing(snapshot));
        return peak && (beyondNoise || change >= usual.farBeyondAllBut(change));
    }

    /** A draw has it too if it has half of its excess over the usual. With no draws, it is as probable as its median move. */
    private Optional<TurningPoint> regrouping(int snapshot, List<Move> moves) {
        double change = figures.change(snapshot);
        int nodes = (int) Math.round(change * figures.continuing(snapshot));
        if (nodes < FEWEST_NODES || change < LEAST_CHANGE || !standsOut(snapshot)) {
            return Optional.empty();
        }
        double excess = (change - usual.besides(change)) * figures.continuing(snapshot);
        double probability = drawn.shareWithExcess(snapshot, excess / 2)
                .orElseGet(() ->
                        moves.stream().mapToDouble(Move::probability).sorted().toArray()[(moves.size() - 1) / 2]);
        return Optional.of(new TurningPoint(snapshot, TurningPoint.Kind.REGROUP, probability, nodes));
    }
}
