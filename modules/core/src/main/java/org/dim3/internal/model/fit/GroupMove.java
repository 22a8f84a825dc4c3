package org.dim3.internal.model.fit;

/**
 * A group of nodes that parts from one set of companions and joins another. The three sets do not depend on how the
 * communities are numbered, so a group can move and keep its number, while the two others change theirs.
 */
public final class GroupMove {
    private final int snapshot;
    private final int from;
    private final int to;
    private final int[] nodes;
    private final int[] left;
    private final int[] joined;
    private final double probability;
    private final boolean eitherSide;

    /** Takes over the arrays, which hold nodes in ascending order. */
    public GroupMove(
            int snapshot,
            int from,
            int to,
            int[] nodes,
            int[] left,
            int[] joined,
            double probability,
            boolean eitherSide) {
        this.snapshot = snapshot;
        this.from = from;
        this.to = to;
        this.nodes = nodes;
        this.left = left;
        this.joined = joined;
        this.probability = probability;
        this.eitherSide = eitherSide;
    }

    /** The first snapshot in the new company. */
    public int snapshot() {
        return snapshot;
    }

    /** The community that the group shared with those it left. */
    public int from() {
        return from;
    }

    /** The community that the group shares with those it joined. */
    public int to() {
        return to;
    }

    public int size() {
        return nodes.length;
    }

    public int[] nodes() {
        return nodes.clone();
    }

    public int[] left() {
        return left.clone();
    }

    public int[] joined() {
        return joined.clone();
    }

    public double probability() {
        return probability;
    }

    /** Whether the group is so large that one could as well say that it stayed, and the two others changed places. */
    public boolean eitherSide() {
        return eitherSide;
    }
}
