package org.dim3.internal.model.fit;

/** A node that moved, or that bridges two communities. */
public final class NotableNode {
    private final int node;
    private final double score;
    private final int from;
    private final int to;
    private final int snapshot;
    private final double probability;

    public NotableNode(int node, double score, int from, int to, int snapshot, double probability) {
        this.node = node;
        this.score = score;
        this.from = from;
        this.to = to;
        this.snapshot = snapshot;
        this.probability = probability;
    }

    public int node() {
        return node;
    }

    /** For a mover, the membership that changed sides over all steps. For a bridge, its second community's mean weight. */
    public double score() {
        return score;
    }

    /** A mover's community before its most probable move, or a bridge's first community. */
    public int from() {
        return from;
    }

    /** A mover's community after its most probable move, or a bridge's second community. */
    public int to() {
        return to;
    }

    /** The snapshot in which a mover's most probable move shows; -1 for a bridge. */
    public int snapshot() {
        return snapshot;
    }

    /** That a mover really changed sides; NaN for a bridge, and in a result of the first release. */
    public double probability() {
        return probability;
    }
}
