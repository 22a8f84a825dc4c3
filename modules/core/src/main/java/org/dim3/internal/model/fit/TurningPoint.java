package org.dim3.internal.model.fit;

/** The start of a new era. Steady drift and swings in the number of ties are none. */
public final class TurningPoint {
    private final int snapshot;
    private final Kind kind;
    private final double probability;
    private final int nodes;

    public TurningPoint(int snapshot, Kind kind, double probability, int nodes) {
        this.snapshot = snapshot;
        this.kind = kind;
        this.probability = probability;
        this.nodes = nodes;
    }

    /** The first snapshot of the new era. */
    public int snapshot() {
        return snapshot;
    }

    public Kind kind() {
        return kind;
    }

    public double probability() {
        return probability;
    }

    /** How many nodes regroup; for the other kinds, how many are present. */
    public int nodes() {
        return nodes;
    }

    /** Projects store the names. */
    public enum Kind {
        /** Far more nodes than usual change community. */
        REGROUP,
        /** Ties follow the communities less than before, or no longer at all. */
        WEAKEN,
        /** Ties follow the communities more than before, or for the first time. */
        STRENGTHEN
    }
}
