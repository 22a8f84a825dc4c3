package org.dim3.internal.model.fit;

/** One node's change of community. A node may have several. */
public final class Move {
    private final int node;
    private final int snapshot;
    private final int earliest;
    private final int latest;
    private final int from;
    private final int to;
    private final double probability;

    public Move(int node, int snapshot, int earliest, int latest, int from, int to, double probability) {
        this.node = node;
        this.snapshot = snapshot;
        this.earliest = earliest;
        this.latest = latest;
        this.from = from;
        this.to = to;
        this.probability = probability;
    }

    public int node() {
        return node;
    }

    /** The likeliest first snapshot in the new community. The node is present in it. */
    public int snapshot() {
        return snapshot;
    }

    /** The snapshots from this one to {@link #latest} hold 90% of the chance of being the first. */
    public int earliest() {
        return earliest;
    }

    public int latest() {
        return latest;
    }

    public int from() {
        return from;
    }

    public int to() {
        return to;
    }

    /** That the node made this move at all, whenever it did. */
    public double probability() {
        return probability;
    }

    public Move withProbability(double other) {
        return new Move(node, snapshot, earliest, latest, from, to, other);
    }
}
