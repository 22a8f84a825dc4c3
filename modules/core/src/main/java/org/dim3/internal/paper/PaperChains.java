package org.dim3.internal.paper;

import org.dim3.core.Sampler;
import org.dim3.core.Settings;
import org.dim3.internal.chain.Chain;
import org.dim3.internal.chain.Partition;
import org.dim3.internal.chain.Variates;
import org.dim3.internal.chain.Workers;
import org.dim3.internal.network.Network;

/** Makes the paper's chains, and says beforehand what they cost. A fixed number of communities gives f-MTV or f-MTI. */
public final class PaperChains {
    /** The streams below this one belong to the start and to the sparse sampler. */
    private static final long FIRST_STREAM = 1_000_000;

    /** The estimates assume this many communities where the number is inferred. */
    private static final int USUAL_COMMUNITIES = 12;

    private static final double BURN_IN_VISITS = 3e7;

    private PaperChains() {}

    public static Chain create(Network network, Settings settings, Partition start, int chain, Workers workers) {
        return create(network, settings, start, chain, workers, SliceScan.ROWS_PER_STRIPE);
    }

    static PaperChain create(
            Network network, Settings settings, Partition start, int chain, Workers workers, int rowsPerStripe) {
        long stream = FIRST_STREAM + chain * (SliceScan.MOST_STRIPES + 1L);
        State state = new State(network, settings, start, new Variates(settings.seed(), stream), workers);
        switch (settings.sampler()) {
            case MTV_GIBBS:
                return new PaperChain(state, new GibbsScan(state, new MtvPrior(state, ForwardFactor::exact)));
            case MTV_SLICE:
                return new PaperChain(
                        state,
                        new SliceScan(
                                state, rowsPerStripe, stripe -> new Variates(settings.seed(), stream + 1 + stripe)));
            case MTI:
                return new PaperChain(state, new GibbsScan(state, new MtiPrior(state, network.nodeCount())));
            default:
                throw new IllegalArgumentException(settings.sampler() + " is not one of the paper's samplers");
        }
    }

    /** The sweeps that a default run discards. Small networks can afford many, and need them to visit their modes. */
    public static int burnIn(Network network) {
        double work = network.pairCount() + 20.0 * network.slots().size();
        return 100 * (int) Math.max(3, Math.min(40, BURN_IN_VISITS / work / 100));
    }

    /** The memory of one chain. */
    public static long bytes(Network network, Settings settings) {
        int capacity = communities(settings) + 4;
        return (capacity > 256 ? 4 : 2) * network.pairCount()
                + 8L * network.hidden().size()
                + tableBytes(
                        settings.sampler(), network.nodeCount(), network.slots().size(), capacity);
    }

    /** A rough figure for one chain on one core. */
    public static double secondsPerSweep(Network network, Settings settings) {
        int communities = communities(settings);
        double perPair = settings.sampler() == Sampler.MTV_SLICE ? 15 : 30 + 5 * communities;
        double perTie = (double) communities * communities;
        return 1e-9
                * (perPair * network.pairCount()
                        + perTie * (network.ties().size() + network.hidden().size() + 60.0)
                        + 100.0 * communities * network.slots().size());
    }

    /** The memory that grows with the number of labels. */
    static long tableBytes(Sampler sampler, int nodes, int rows, long capacity) {
        long shared = 40 * capacity * capacity + rows * (44 + 4 * capacity);
        if (sampler == Sampler.MTV_SLICE) {
            int stripes = SliceScan.stripeCount(nodes, SliceScan.ROWS_PER_STRIPE);
            long perStripe = nodes * (6 + 4 * capacity) + 12 * capacity * capacity;
            return shared + nodes * (20 * capacity + nodes / 8) + stripes * perStripe;
        }
        return shared + nodes * capacity * (sampler == Sampler.MTI ? 4 * (capacity + 2) : 16);
    }

    private static int communities(Settings settings) {
        return settings.communities() > 0 ? settings.communities() : USUAL_COMMUNITIES;
    }
}
