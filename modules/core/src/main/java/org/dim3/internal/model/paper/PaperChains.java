package org.dim3.internal.model.paper;

import org.dim3.core.Level;
import org.dim3.core.Sampler;
import org.dim3.core.Settings;
import org.dim3.internal.model.chain.PairChain;
import org.dim3.internal.model.chain.Partition;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.numerics.Variates;
import org.dim3.internal.model.paper.moves.Moves;
import org.dim3.internal.model.paper.mti.MtiPrior;
import org.dim3.internal.model.paper.mti.MtiUrn;
import org.dim3.internal.model.paper.mtv.MtvUrn;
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

    /** Up to this many nodes, the samplers can see structure for which the search finds too little evidence. */
    private static final int FEW_NODES = 50;

    private static final int FIRST_CLASSES = 6;

    private static final long SMALL = 2500;
    private static final long LARGE = 500_000;

    private PaperChains() {}

    public static PairChain create(Network network, Settings settings, Partition start, int chain, Workers workers) {
        PaperChain roles = create(network, settings, start, chain, workers, MtvSliceScan.ROWS_PER_STRIPE);
        boolean everyRole = settings.communities() > 0 || settings.level() == Level.FINE;
        return everyRole ? roles : new FoldedChain(roles, network.nodeCount());
    }

    /**
     * A chain's first partition: the one that the search found, with spare classes on a few nodes. A chain sheds
     * communities far sooner than it finds ones whose evidence shows only when several are there together.
     */
    public static Partition start(Network network, Settings settings, Partition found, int chain) {
        return settings.communities() == 0 && network.nodeCount() <= FEW_NODES
                ? RandomClasses.within(found, FIRST_CLASSES, new Variates(settings.seed(), FIRST_STREAM - 1 - chain))
                : found;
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
                return new PaperChain(
                        state,
                        new GibbsScan(state, new MtvGibbsPrior(state, ForwardFactor::exact)),
                        new Moves(state, network, new MtvUrn(state)));
            case MTV_SLICE:
                return new PaperChain(
                        state,
                        new MtvSliceScan(
                                state, rowsPerStripe, stripe -> new Variates(settings.seed(), stream + 1 + stripe)),
                        new Moves(state, network, new MtvUrn(state)));
            case MTI:
                return new PaperChain(
                        state,
                        new GibbsScan(state, new MtiPrior(state, network.nodeCount())),
                        new Moves(state, network, new MtiUrn(state)));
            default:
                throw new IllegalArgumentException(settings.sampler() + " is not one of the paper's samplers");
        }
    }

    /** The chains of a default run. */
    public static int chains(Network network) {
        return work(network) <= LARGE ? 4 : 2;
    }

    /**
     * The sweeps that a default run discards. On the paper's cases MTV-g needs about 1,000 to shed its spare classes.
     * A larger network leaves less to explore, and gets fewer. The other samplers need a multiple of that.
     */
    public static int burnIn(Network network, Settings settings) {
        double work = work(network);
        double gibbs = work > LARGE ? 300 : Math.max(500, 1000 * Math.sqrt(Math.min(1, SMALL / work)));
        return 100 * (int) Math.round(slowness(settings.sampler()) * gibbs / 100);
    }

    /** About how many sweeps take a sampler as far as one of MTV-g's. */
    private static double slowness(Sampler sampler) {
        return sampler == Sampler.MTV_SLICE ? 3 : sampler == Sampler.MTI ? 1.5 : 1;
    }

    /** The memory of one chain. */
    public static long bytes(Network network, Settings settings) {
        int capacity = communities(settings) + 4;
        return (capacity > 128 ? 4 : 2) * network.pairCount()
                + 8L * network.hidden().size()
                + Moves.bytes(network)
                + tableBytes(
                        settings.sampler(), network.nodeCount(), network.slots().size(), capacity);
    }

    /** A rough figure for one chain on one core. */
    public static double secondsPerSweep(Network network, Settings settings) {
        int communities = communities(settings);
        double perPair = settings.sampler() == Sampler.MTV_SLICE ? 30 : 60 + 8 * communities;
        perPair += 150 * Moves.frequency(network);
        double perTie = (double) communities * communities;
        return 1e-9
                * (perPair * network.pairCount()
                        + perTie * (network.ties().size() + network.hidden().size() + 60.0)
                        + 100.0 * communities * network.slots().size());
    }

    /** The memory that grows with the number of labels. */
    private static long tableBytes(Sampler sampler, int nodes, int rows, long capacity) {
        long shared = 80 * capacity * capacity + rows * (44 + 4 * capacity);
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
