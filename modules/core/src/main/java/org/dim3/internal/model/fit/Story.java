package org.dim3.internal.model.fit;

import java.util.List;

/** What changed, in the order in which a reader wants it. */
public final class Story {
    private final List<Event> events;
    private final List<NotableNode> movers;
    private final List<NotableNode> bridges;

    public Story(List<Event> events, List<NotableNode> movers, List<NotableNode> bridges) {
        this.events = List.copyOf(events);
        this.movers = List.copyOf(movers);
        this.bridges = List.copyOf(bridges);
    }

    /** In time order. */
    public List<Event> events() {
        return events;
    }

    /** The nodes that changed main community, those that moved most first. */
    public List<NotableNode> movers() {
        return movers;
    }

    /** The nodes that clearly belong to two communities, the most evenly split first. */
    public List<NotableNode> bridges() {
        return bridges;
    }
}
