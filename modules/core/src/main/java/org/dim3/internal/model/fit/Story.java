package org.dim3.internal.model.fit;

import java.util.List;

/** What changed, in the order in which a reader wants it. */
public final class Story {
    /** A move or an event is told from this probability. */
    public static final double LIKELY = 0.8;

    private final List<Event> events;
    private final List<NotableNode> movers;
    private final List<NotableNode> bridges;
    private final int doubtfulMovers;

    public Story(List<Event> events, List<NotableNode> movers, List<NotableNode> bridges, int doubtfulMovers) {
        this.events = List.copyOf(events);
        this.movers = List.copyOf(movers);
        this.bridges = List.copyOf(bridges);
        this.doubtfulMovers = doubtfulMovers;
    }

    /** In time order. */
    public List<Event> events() {
        return events;
    }

    /** The nodes that are likely to have changed sides, those that moved most first. */
    public List<NotableNode> movers() {
        return movers;
    }

    /** The nodes that clearly belong to two communities, the most evenly split first. */
    public List<NotableNode> bridges() {
        return bridges;
    }

    /** How many more nodes change their main community, with too low a probability to be listed. */
    public int doubtfulMovers() {
        return doubtfulMovers;
    }
}
