package org.dim3.internal.model.run;

import org.dim3.core.InputException;
import org.dim3.core.Sampler;
import org.dim3.core.Settings;
import org.dim3.internal.model.machine.Memory;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.paper.PaperChains;

/** How long a run is, and roughly what it costs. The lengths depend on the network alone, never on the machine. */
public final class Effort {
    /** A default run keeps up to this many times its discarded sweeps. */
    static final int MOST_KEPT_PER_DISCARDED = 4;

    private static final int MOST_DRAWS = 2000;
    /** Over the root of the ties and slots, this gives the discarded sweeps: more data leave less to explore. */
    private static final double SWEEP_SCALE = 6000;

    private static final double SECONDS_PER_VISIT = 2.5e-7;
    private static final int LARGE = 150_000;

    /** The paper's samplers forget slowly, so a default run gains nothing from keeping more draws than this. */
    private static final int PAPER_DRAWS = 500;
    /** Nobody should be led into a longer run by the defaults. */
    private static final int MOST_HOURS_PER_CHAIN = 2;

    private final Network network;
    private final Settings settings;

    /** 0 until the start has settled it. */
    private final int communities;

    private Effort(Network network, Settings settings, int communities) {
        this.communities = communities;
        this.network = network;
        this.settings = settings;
    }

    public static Effort of(Network network, Settings settings) {
        return new Effort(network, settings, 0);
    }

    /** Many communities make a sweep dearer and a chain larger. */
    Effort withCommunities(int count) {
        return new Effort(network, settings, count);
    }

    int chains() {
        if (settings.chains() > 0) {
            return settings.chains();
        }
        if (visitsAllPairs()) {
            return PaperChains.chains(network);
        }
        return visits() > LARGE ? 2 : 4;
    }

    int discarded() {
        if (settings.sweeps() > 0) {
            return settings.sweeps() / 2;
        }
        if (visitsAllPairs()) {
            return PaperChains.burnIn(network, settings);
        }
        return (int) Math.max(20, Math.min(300, SWEEP_SCALE / Math.sqrt(visits() + visitsForLabels())));
    }

    /** The sweeps kept before the first chance to stop. */
    int leastKept() {
        return settings.sweeps() > 0 ? settings.sweeps() - discarded() : discarded();
    }

    int thinning() {
        int draws = settings.sweeps() == 0 && visitsAllPairs() ? PAPER_DRAWS : MOST_DRAWS;
        return (leastKept() + draws - 1) / draws;
    }

    private boolean visitsAllPairs() {
        return settings.sampler() != Sampler.SPARSE;
    }

    private double visits() {
        return 1.0
                + network.ties().size()
                + network.hidden().size()
                + network.slots().size();
    }

    private double visitsForLabels() {
        return communities * (communities + network.slots().size() / 50.0);
    }

    /** A rough guess, good to a factor of three or so. */
    public double seconds() {
        int cores = settings.threads() > 0
                ? settings.threads()
                : Runtime.getRuntime().availableProcessors();
        double sweeps = (discarded() + (double) leastKept()) * Math.ceil(chains() / (double) cores);
        double perSweep =
                visitsAllPairs() ? PaperChains.secondsPerSweep(network, settings) : visits() * SECONDS_PER_VISIT;
        return 0.8 + 30 * visits() * SECONDS_PER_VISIT + sweeps * perSweep;
    }

    public long bytes() {
        long pairs = network.ties().size() + (long) network.hidden().size();
        long slots = network.slots().size();
        long labels = visitsAllPairs() ? PaperChains.bytes(network, settings) : 0;
        long tables = communities * (56L * network.snapshotCount() + 120L * communities + 8000);
        return 70 * pairs + 100 * slots + chains() * (8 * pairs + 170 * slots + labels + tables);
    }

    public void requireFits() {
        if (!visitsAllPairs()) {
            Memory.require(bytes(), "This run");
            return;
        }
        String advice = "The paper's samplers visit all " + network.pairCount()
                + " pairs in every sweep, which the sparse sampler (--sampler sparse, the default) does not. ";
        Memory.require(bytes(), advice + "Without it, this run");
        double hours = 2.0 * discarded() * PaperChains.secondsPerSweep(network, settings) / 3600;
        if (settings.sweeps() == 0 && hours > MOST_HOURS_PER_CHAIN) {
            throw new InputException(advice + "Without it, each chain takes about " + Math.round(hours)
                    + " hours. To run it anyway, give the number of sweeps (--sweeps).");
        }
    }
}
