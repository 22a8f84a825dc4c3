package org.dim3.internal.model.fit;

import java.util.List;
import java.util.Set;
import org.dim3.core.Structure;

/** How the sampling went. */
public final class Run {
    private final Structure structure;
    private final List<Candidate> candidates;
    private final int chains;
    private final int sweeps;
    private final int chainsPooled;
    private final double agreement;
    private final Stop stop;
    private final double secondsPerSweep;
    private final double seconds;
    private final Set<Trait> traits;

    public Run(
            Structure structure,
            List<Candidate> candidates,
            int chains,
            int sweeps,
            int chainsPooled,
            double agreement,
            Stop stop,
            double secondsPerSweep,
            double seconds,
            Set<Trait> traits) {
        this.traits = Set.copyOf(traits);
        this.structure = structure;
        this.candidates = List.copyOf(candidates);
        this.chains = chains;
        this.sweeps = sweeps;
        this.chainsPooled = chainsPooled;
        this.agreement = agreement;
        this.stop = stop;
        this.secondsPerSweep = secondsPerSweep;
        this.seconds = seconds;
    }

    /** Communities or roles; never AUTO. */
    public Structure structure() {
        return structure;
    }

    public List<Candidate> candidates() {
        return candidates;
    }

    public int chains() {
        return chains;
    }

    /** Of each chain, the discarded ones included. */
    public int sweeps() {
        return sweeps;
    }

    /** How many chains the summaries average: all of them, except in a result of the first release. */
    public int chainsPooled() {
        return chainsPooled;
    }

    /** The least share of nodes on which another chain's main communities agree with the best chain's. */
    public double agreement() {
        return agreement;
    }

    public Stop stop() {
        return stop;
    }

    /** Of one chain. */
    public double secondsPerSweep() {
        return secondsPerSweep;
    }

    /** Of the whole fit. */
    public double seconds() {
        return seconds;
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    /** What the run made of the network. Projects store the names. */
    public enum Trait {
        /** The weights of the ties shaped the result. */
        WEIGHTS,
        /** The network was modelled as two kinds of node. */
        TWO_MODE,
        /** The evidence showed no structure, and the division only describes the ties. */
        DESCRIPTIVE,
        /** There may be more communities than the search could hold. Only results of earlier releases have it. */
        CAPPED,
        /** The major communities are the graph's separate pieces, and none is divided further. */
        PIECES_ONLY,
        /** Most nodes are in separate pieces in which the ties show no groups. */
        MOSTLY_UNDIVIDED
    }

    /** Why sampling stopped. */
    public enum Stop {
        /** The memberships no longer changed with more sweeps. */
        SETTLED,
        /** The most sweeps that a default run takes were done first. */
        LIMIT,
        /** The user gave the number of sweeps. */
        REQUESTED
    }
}
