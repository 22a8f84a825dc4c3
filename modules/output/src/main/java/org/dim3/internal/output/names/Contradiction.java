package org.dim3.internal.output.names;

/** A fixed node whose ties say strongly that it belongs elsewhere, for some or all of the time. */
public final class Contradiction {
    private final int node;
    private final int fixedIn;
    private final int pointsTo;
    private final int first;
    private final int last;
    private final double logOdds;

    Contradiction(int node, int fixedIn, int pointsTo, int first, int last, double logOdds) {
        this.node = node;
        this.fixedIn = fixedIn;
        this.pointsTo = pointsTo;
        this.first = first;
        this.last = last;
        this.logOdds = logOdds;
    }

    public int node() {
        return node;
    }

    public int fixedIn() {
        return fixedIn;
    }

    public int pointsTo() {
        return pointsTo;
    }

    /** The first snapshot of the stretch in which they do. */
    public int first() {
        return first;
    }

    public int last() {
        return last;
    }

    /** The log of how much likelier its ties in that stretch are for a member of the other community. */
    public double logOdds() {
        return logOdds;
    }
}
