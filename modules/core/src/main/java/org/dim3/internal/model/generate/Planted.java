package org.dim3.internal.model.generate;

/** Sparse networks with known communities and unequal activity. Making one costs in proportion to its ties. */
public enum Planted {
    DRIFT("members change community", 1000, 8, 8, 8, 0.3, 0.08),
    OVERLAP("two fifths of the nodes are in two communities", 600, 6, 5, 30, 0.1, 0.03),
    ROLES("directed ties run from each role to the next", 500, 6, 4, 10, 0.2, 0.08),
    EVENTS("a split, a merge and a birth", 800, 9, 5, 14, 0.2, 0.02),
    CHURN("half of the nodes join late or leave early", 800, 8, 6, 10, 0.2, 0.08),
    NOISE("no communities at all", 400, 5, 1, 10, 1, 0),
    LARGE("many nodes and communities", 100_000, 10, 50, 10, 0.2, 0.05),
    LASTING("ties last, and new ones often close a triangle", 600, 10, 4, 8, 0.4, 0.03);

    private final String description;
    private final int nodes;
    private final int snapshots;
    private final int communities;
    private final double degree;
    private final double strayShare;
    private final double moveChance;

    Planted(
            String description,
            int nodes,
            int snapshots,
            int communities,
            double degree,
            double strayShare,
            double moveChance) {
        this.description = description;
        this.nodes = nodes;
        this.snapshots = snapshots;
        this.communities = communities;
        this.degree = degree;
        this.strayShare = strayShare;
        this.moveChance = moveChance;
    }

    public String description() {
        return description;
    }

    /** The usual number. */
    public int nodes() {
        return nodes;
    }

    /** The usual number. */
    public int snapshots() {
        return snapshots;
    }

    /** The number in the first snapshot. */
    public int communities() {
        return communities;
    }

    /** The mean number of ties at a node in one snapshot, before repeats are dropped. */
    double degree() {
        return degree;
    }

    /** The share of ties whose far end ignores the communities. */
    double strayShare() {
        return strayShare;
    }

    /** The chance that a node picks its community anew between two snapshots. */
    double moveChance() {
        return moveChance;
    }

    /** At the usual size. */
    public Generated generate(long seed) {
        return generate(nodes, snapshots, seed);
    }

    public Generated generate(int nodeCount, int snapshotCount, long seed) {
        Generated.requireSize(nodeCount, snapshotCount, degree / 2);
        return new Planter(this, nodeCount, snapshotCount, seed).plant();
    }
}
