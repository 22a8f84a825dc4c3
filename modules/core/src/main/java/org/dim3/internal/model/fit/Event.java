package org.dim3.internal.model.fit;

/** A change in the set of communities. */
public final class Event {
    private final Kind kind;
    private final int snapshot;
    private final int community;
    private final int other;
    private final int nodes;
    private final double probability;

    public Event(Kind kind, int snapshot, int community, int other, int nodes, double probability) {
        this.kind = kind;
        this.snapshot = snapshot;
        this.community = community;
        this.other = other;
        this.nodes = nodes;
        this.probability = probability;
    }

    public Kind kind() {
        return kind;
    }

    /** The first snapshot that shows the change. */
    public int snapshot() {
        return snapshot;
    }

    /** The community that is born, dies, splits off or is merged away. */
    public int community() {
        return community;
    }

    /** The community that it splits from or merges into, or -1. */
    public int other() {
        return other;
    }

    /** How many nodes take part. */
    public int nodes() {
        return nodes;
    }

    /** That the event is real; NaN in a result of the first release. */
    public double probability() {
        return probability;
    }

    public enum Kind {
        BIRTH,
        DEATH,
        SPLIT,
        MERGE
    }
}
