package org.dim3.internal.model.fit;

import java.util.List;
import java.util.stream.Collectors;

/** What changed, in the order in which a reader wants it. */
public final class Story {
    /** A mover or an event is told from this probability. */
    public static final double LIKELY = 0.8;
    /** A move or a turning point is listed from this probability. */
    public static final double PROBABLE = 0.5;

    private final List<Event> events;
    private final List<NotableNode> movers;
    private final List<NotableNode> bridges;
    private final int doubtfulMovers;
    private final List<Move> moves;
    private final List<GroupMove> groupMoves;
    private final List<TurningPoint> turningPoints;
    private final List<Integer> unstructured;
    private final boolean complete;

    /** As the first two releases stored it. It is not {@link #isComplete complete}. */
    public Story(List<Event> events, List<NotableNode> movers, List<NotableNode> bridges, int doubtfulMovers) {
        this.events = List.copyOf(events);
        this.movers = List.copyOf(movers);
        this.bridges = List.copyOf(bridges);
        this.doubtfulMovers = doubtfulMovers;
        moves = List.of();
        groupMoves = List.of();
        turningPoints = List.of();
        unstructured = List.of();
        complete = false;
    }

    private Story(
            Story base,
            List<Move> moves,
            List<GroupMove> groupMoves,
            List<TurningPoint> turningPoints,
            List<Integer> unstructured) {
        events = base.events;
        movers = base.movers;
        bridges = base.bridges;
        doubtfulMovers = base.doubtfulMovers;
        this.moves = List.copyOf(moves);
        this.groupMoves = List.copyOf(groupMoves);
        this.turningPoints = List.copyOf(turningPoints);
        this.unstructured = List.copyOf(unstructured);
        complete = true;
    }

    public Story completedWith(
            List<Move> allMoves, List<GroupMove> ofGroups, List<TurningPoint> turns, List<Integer> withoutStructure) {
        return new Story(this, allMoves, ofGroups, turns, withoutStructure);
    }

    /** False in a result of the first two releases, which did not look for single moves and turning points. */
    public boolean isComplete() {
        return complete;
    }

    /** In time order. */
    public List<TurningPoint> turningPoints() {
        return turningPoints;
    }

    /** The snapshots whose ties do not follow any communities, in time order. */
    public List<Integer> unstructured() {
        return unstructured;
    }

    /** Every {@link #PROBABLE probable} move, in time order and then the surest first. */
    public List<Move> moves() {
        return moves;
    }

    /** The {@link #moves}, or for an incomplete story the one move that it has of each mover. */
    public List<Move> knownMoves() {
        return complete
                ? moves
                : movers.stream()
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

    /** In time order, and then the largest first. */
    public List<GroupMove> groupMoves() {
        return groupMoves;
    }

    /** In time order. */
    public List<Event> events() {
        return events;
    }

    /** The nodes with a {@link #LIKELY likely} move that is more than a visit, those that moved most first. */
    public List<NotableNode> movers() {
        return movers;
    }

    /** The nodes that clearly belong to two communities, the most evenly split first. */
    public List<NotableNode> bridges() {
        return bridges;
    }

    /** How many more nodes change their main community, with too low a probability to be among the movers. */
    public int doubtfulMovers() {
        return doubtfulMovers;
    }
}
