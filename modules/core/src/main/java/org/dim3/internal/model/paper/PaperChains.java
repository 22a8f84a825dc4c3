package org.dim3.internal.model.paper;

import org.dim3.core.Sampler;
import org.dim3.core.Settings;
import org.dim3.internal.model.chain.Chain;
import org.dim3.internal.model.chain.Partition;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.numerics.Variates;
import org.dim3.internal.model.paper.mti.MtiPrior;
import org.dim3.internal.model.paper.mtv.gibbs.ForwardFactor;
import org.dim3.internal.model.paper.mtv.gibbs.MtvGibbsPrior;
import org.dim3.internal.model.paper.mtv.slice.MtvSliceScan;
import org.dim3.internal.model.paper.scan.GibbsScan;
import org.dim3.internal.model.paper.state.PaperState;

/** Makes the paper's chains, and says beforehand what they cost. A fixed number of communities gives f-MTV or f-MTI. */
public final class PaperChains {
    /** The streams below this one belong to the start and to the sparse sampler. */
    private static final long FIRST_STREAM = 1_000_000;

    /** The estimates assume this many communities where the number is inferred. */
    private static final int USUAL_COMMUNITIES = 12;

    private static final long SMALL = 30_000;
    private static final long LARGE = 500_000;

    private PaperChains() {}

    public static Chain create(Network network, Settings settings, Partition start, int chain, Workers workers) {
        return create(network, settings, start, chain, workers, MtvSliceScan.ROWS_PER_STRIPE);
    }

    static PaperChain create(
            Network network, Settings settings, Partition start, int chain, Workers workers, int rowsPerStripe) {
        long stream = FIRST_STREAM + chain * (MtvSliceScan.MOST_STRIPES + 1L);
        PaperState state = new PaperState(
                network,
                settings,
                start,
                capacity -> tableBytes(
                        settings.sampler(), network.nodeCount(), network.slots().size(), capacity),
                new Variates(settings.seed(), stream),
                workers);
        switch (settings.sampler()) {
            case MTV_GIBBS:
                return new PaperChain(state, new GibbsScan(state, new MtvGibbsPrior(state, ForwardFactor::exact)));
            case MTV_SLICE:
                return new PaperChain(
                        state,
                        new MtvSliceScan(
                                state, rowsPerStripe, stripe -> new Variates(settings.seed(), stream + 1 + stripe)));
            case MTI:
                return new PaperChain(state, new GibbsScan(state, new MtiPrior(state, network.nodeCount())));
            default:
                throw new IllegalArgumentException(settings.sampler() + " is not one of the paper's samplers");
        }
    }

    /** The chains of a default run. Each stays near one mode, so more of them predict better than longer ones. */
    public static int chains(Network network) {
        return work(network) <= SMALL ? 8 : work(network) <= LARGE ? 4 : 2;
    }

    /** The sweeps that a default run discards. MTI takes longest to learn, and on a tiny network can be given the time. */
    public static int burnIn(Network network, Settings settings) {
        if (settings.sampler() == Sampler.MTI && work(network) <= SMALL / 2) {
            return 1500;
        }
        return work(network) <= SMALL ? 600 : work(network) <= LARGE ? 500 : 300;
    }

    /** The memory of one chain. */
    public static long bytes(Network network, Settings settings) {
        int capacity = communities(settings) + 4;
        return (capacity > 128 ? 4 : 2) * network.pairCount()
                + 8L * network.hidden().size()
                + tableBytes(
                        settings.sampler(), network.nodeCount(), network.slots().size(), capacity);
    }

    /** A rough figure for one chain on one core. */
    public static double secondsPerSweep(Network network, Settings settings) {
        int communities = communities(settings);
        double perPair = settings.sampler() == Sampler.MTV_SLICE ? 30 : 60 + 8 * communities;
        double perTie = (double) communities * communities;
        return 1e-9
                * (perPair * network.pairCount()
                        + perTie * (network.ties().size() + network.hidden().size() + 60.0)
                        + 100.0 * communities * network.slots().size());
    }

    /** The memory that grows with the number of labels. */
    private static long tableBytes(Sampler sampler, int nodes, int rows, long capacity) {
        long shared = 40 * capacity * capacity + rows * (44 + 4 * capacity);
        if (sampler == Sampler.MTV_SLICE) {
            int stripes = MtvSliceScan.stripeCount(nodes, MtvSliceScan.ROWS_PER_STRIPE);
            long perStripe = nodes * (21 + 4 * capacity) + 24 * capacity * capacity;
            return shared + 12L * nodes * capacity + stripes * perStripe;
        }
        return shared + nodes * capacity * (sampler == Sampler.MTI ? 4 * (capacity + 2) : 16);
    }

    /** The cost of a sweep, counted in pairs. */
    private static long work(Network network) {
        return network.pairCount() + 20L * network.slots().size();
    }

    private static int communities(Settings settings) {
        return settings.communities() > 0 ? settings.communities() : USUAL_COMMUNITIES;
    }
}
