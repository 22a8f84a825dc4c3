package org.dim3.internal.model.run;

import org.dim3.core.Settings;
import org.dim3.internal.model.chain.RunLengths;
import org.dim3.internal.model.network.Network;

/** How long a run is, and roughly what it costs. The lengths depend on the network alone, never on the machine. */
public final class Effort {
    /** A default run keeps up to this many times its discarded sweeps. */
    static final int MOST_KEPT_PER_DISCARDED = 4;

    static final int MOST_DRAWS = 2000;
    static final double SECONDS_PER_VISIT = 2.5e-7;

    private final Network network;
    private final Settings settings;
    private final Family family;
    /** 0 until the start has settled it. */
    private final int communities;

    private final RunLengths lengths;

    Effort(Network network, Settings settings, Family family, int communities) {
        this.network = network;
        this.settings = settings;
        this.family = family;
        this.communities = communities;
        lengths = family.lengths(communities);
    }

    public static Effort of(Network network, Settings settings) {
        return new Effort(network, settings, Family.of(network, settings), 0);
    }

    int chains() {
        return settings.chains() > 0 ? settings.chains() : lengths.chains();
    }

    int discarded() {
        return settings.sweeps() > 0 ? settings.sweeps() / 2 : lengths.discarded();
    }

    /** The sweeps kept before the first chance to stop. */
    int leastKept() {
        return settings.sweeps() > 0 ? settings.sweeps() - discarded() : discarded();
    }

    int thinning(int kept) {
        int draws = settings.sweeps() == 0 ? lengths.draws() : MOST_DRAWS;
        return (kept + draws - 1) / draws;
    }

    static double visits(Network network) {
        return 1.0
                + network.ties().size()
                + network.hidden().size()
                + network.slots().size();
    }

    /** A rough guess, good to a factor of three or so. */
    public double seconds() {
        int cores = settings.threads() > 0
                ? settings.threads()
                : Runtime.getRuntime().availableProcessors();
        double sweeps = (discarded() + (double) leastKept()) * Math.ceil(chains() / (double) cores);
        return 0.8 + 10 * visits(network) * SECONDS_PER_VISIT + sweeps * lengths.secondsPerSweep();
    }

    /** What the run will still allocate. Once the start has settled the communities, that is only the chains. */
    public long bytes() {
        long pairs = network.ties().size() + (long) network.hidden().size();
        long slots = network.slots().size();
        long tables = communities * (56L * network.snapshotCount() + 120L * communities + 8000);
        long shared = communities > 0 ? 0 : (network.weighted() ? 45 : 25) * pairs + 20 * slots;
        return shared + 100 * slots + chains() * (2 * pairs + 80 * slots + lengths.bytesPerChain() + tables);
    }

    public void requireFits() {
        family.requireFeasible(bytes());
    }
}
