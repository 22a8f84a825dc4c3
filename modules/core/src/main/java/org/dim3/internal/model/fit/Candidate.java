package org.dim3.internal.model.fit;

import org.dim3.core.Level;
import org.dim3.core.Structure;

/** One of the divisions that were compared before sampling. */
public final class Candidate {
    private final Structure structure;
    private final Level level;
    private final int communities;
    private final double logEvidence;
    private final boolean chosen;

    public Candidate(Structure structure, Level level, int communities, double logEvidence, boolean chosen) {
        this.structure = structure;
        this.level = level;
        this.communities = communities;
        this.logEvidence = logEvidence;
        this.chosen = chosen;
    }

    public Structure structure() {
        return structure;
    }

    /** The level setting that asks for it. */
    public Level level() {
        return level;
    }

    public int communities() {
        return communities;
    }

    /** Its log marginal likelihood less that of a network with no structure. */
    public double logEvidence() {
        return logEvidence;
    }

    public boolean chosen() {
        return chosen;
    }

    public Candidate withCommunities(int count) {
        return new Candidate(structure, level, count, logEvidence, chosen);
    }
}
