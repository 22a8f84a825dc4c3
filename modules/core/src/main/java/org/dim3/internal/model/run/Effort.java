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

    private final RunLengths lengths;

    Effort(Network network, Settings settings, Family family) {
        this.network = network;
        this.settings = settings;
        this.family = family;
        lengths = family.lengths();
    }

    public static Effort of(Network network, Settings settings) {
        return new Effort(network, settings, Family.of(network, settings));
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

    /** How long a search goes on without a gain. More data leave less to explore. */
    int patience() {
        return (int) Math.max(1, Math.min(8, 400 / Math.sqrt(visits(network))));
    }

    int cores() {
        return settings.threads() > 0
                ? settings.threads()
                : Runtime.getRuntime().availableProcessors();
    }

    /** A rough guess, good to a factor of three or so. */
    public double seconds() {
        double sweeps = (discarded() + (double) leastKept()) * Math.ceil(chains() / (double) cores());
        return 0.8 + 10 * visits(network) * SECONDS_PER_VISIT + sweeps * lengths.secondsPerSweep();
    }

    /** What the run will allocate. */
    public long bytes() {
        long pairs = network.ties().size() + (long) network.hidden().size();
        long slots = network.slots().size();
        return (network.weighted() ? 55 : 30) * pairs
                + 80 * slots
                + chains() * (2 * pairs + 40 * slots + lengths.bytesPerChain());
    }

    public void requireFits() {
        family.requireFeasible(bytes());
    }
}
