package org.dim3.internal.model.chain;

/** What a family's default run takes, and costs, on one network. The lengths never depend on the machine. */
public final class RunLengths {
    private final int chains;
    private final int discarded;
    private final int draws;
    private final double secondsPerSweep;
    private final long bytesPerChain;

    public RunLengths(int chains, int discarded, int draws, double secondsPerSweep, long bytesPerChain) {
        this.chains = chains;
        this.discarded = discarded;
        this.draws = draws;
        this.secondsPerSweep = secondsPerSweep;
        this.bytesPerChain = bytesPerChain;
    }

    public int chains() {
        return chains;
    }

    /** The sweeps that each chain discards. It keeps at least as many. */
    public int discarded() {
        return discarded;
    }

    /** The sweeps that are kept at first are thinned to this many draws. */
    public int draws() {
        return draws;
    }

    /** A rough figure for one chain on one core. */
    public double secondsPerSweep() {
        return secondsPerSweep;
    }

    /** Beyond what every sampler needs for its summaries. */
    public long bytesPerChain() {
        return bytesPerChain;
    }
}
