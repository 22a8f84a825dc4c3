package org.dim3.internal.run;

import org.dim3.core.Settings;
import org.dim3.internal.chain.Memory;
import org.dim3.internal.network.Network;

/** How long a run is, and roughly what it costs. The lengths depend on the network alone, never on the machine. */
public final class Effort {
    /** A default run keeps up to this many times its discarded sweeps. */
    static final int MOST_KEPT_PER_DISCARDED = 4;

    private static final int MOST_DRAWS = 2000;
    /** Ties and slots that a small network may visit in its discarded sweeps. */
    private static final double VISITS = 1.2e6;

    private static final double SECONDS_PER_VISIT = 1.5e-7;
    private static final int LARGE = 150_000;

    private final Network network;
    private final Settings settings;

    private Effort(Network network, Settings settings) {
        this.network = network;
        this.settings = settings;
    }

    public static Effort of(Network network, Settings settings) {
        return new Effort(network, settings);
    }

    int chains() {
        return settings.chains() > 0 ? settings.chains() : visits() > LARGE ? 2 : 4;
    }

    int discarded() {
        return settings.sweeps() > 0 ? settings.sweeps() / 2 : (int) Math.max(20, Math.min(300, VISITS / visits()));
    }

    /** The sweeps kept before the first chance to stop. */
    int leastKept() {
        return settings.sweeps() > 0 ? settings.sweeps() - discarded() : discarded();
    }

    int thinning() {
        return (leastKept() + MOST_DRAWS - 1) / MOST_DRAWS;
    }

    private double visits() {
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
        return 0.3 + visits() * SECONDS_PER_VISIT * (30 + sweeps);
    }

    public long bytes() {
        long pairs = network.ties().size() + (long) network.hidden().size();
        long slots = network.slots().size();
        return 70 * pairs + 100 * slots + chains() * (8 * pairs + 170 * slots);
    }

    public void requireFits() {
        Memory.require(bytes(), "This run");
    }
}
