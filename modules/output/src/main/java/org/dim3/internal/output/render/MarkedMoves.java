package org.dim3.internal.output.render;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.dim3.internal.model.fit.Move;
import org.dim3.internal.model.fit.Story;

/** The moves that a picture of some snapshots points out, on Gephi's canvas and in the figures alike. */
public final class MarkedMoves {
    /** More labels than this would hide the network. */
    public static final int MOST_LABELLED = 30;
    /** So few movers can be followed through every snapshot. */
    private static final int FEW = 12;

    private MarkedMoves() {}

    /** A result of the first two releases knows only each mover's surest move. */
    public static List<Move> of(Story story) {
        if (story.isComplete()) {
            return story.moves();
        }
        return story.movers().stream()
                .filter(mover -> !Double.isNaN(mover.probability()))
                .map(mover -> new Move(
                        mover.node(),
                        mover.snapshot(),
                        mover.snapshot(),
                        mover.snapshot(),
                        mover.from(),
                        mover.to(),
                        mover.probability()))
                .collect(Collectors.toList());
    }

    /** The moves into these snapshots, the surest first. If the whole fit has few, all the others follow. */
    public static List<Move> in(List<Move> moves, int first, int last) {
        Predicate<Move> elsewhere = move -> move.snapshot() < first || move.snapshot() > last;
        return moves.stream()
                .filter(move -> moves.size() <= FEW || !elsewhere.test(move))
                .sorted(Comparator.comparing(elsewhere::test).thenComparingDouble(move -> -move.probability()))
                .collect(Collectors.toList());
    }
}
