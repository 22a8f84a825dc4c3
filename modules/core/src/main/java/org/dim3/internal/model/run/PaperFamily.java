package org.dim3.internal.model.run;

import java.util.function.IntFunction;
import org.dim3.core.InputException;
import org.dim3.core.Level;
import org.dim3.core.Settings;
import org.dim3.internal.model.chain.Chain;
import org.dim3.internal.model.chain.RunLengths;
import org.dim3.internal.model.fit.Compatibility;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.fit.TieModel;
import org.dim3.internal.model.machine.Memory;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.paper.PaperChains;
import org.dim3.internal.model.predict.BlockModel;
import org.dim3.internal.model.start.Start;
import org.dim3.internal.model.summary.Pool;

/** The paper's samplers, which visit every pair. */
final class PaperFamily implements Family {
    /** They forget slowly, so a default run gains nothing from keeping more draws than this. */
    private static final int DRAWS = 500;
    /** Nobody should be led into a longer run by the defaults. */
    private static final int MOST_HOURS_PER_CHAIN = 2;

    private final Network network;
    private final Settings settings;

    PaperFamily(Network network, Settings settings) {
        this.network = network;
        this.settings = settings;
    }

    @Override
    public RunLengths lengths(int communities) {
        return new RunLengths(
                PaperChains.chains(network),
                PaperChains.burnIn(network, settings),
                DRAWS,
                PaperChains.secondsPerSweep(network, settings),
                PaperChains.bytes(network, settings));
    }

    @Override
    public void requireFeasible(long bytes) {
        if (settings.weightsAsCounts()) {
            throw new InputException(
                    "Only the sparse sampler reads weights as counts. Choose it, or leave that option off.");
        }
        String advice = "The paper's samplers visit all " + network.pairCount()
                + " pairs in every sweep, which the sparse sampler (--sampler sparse, the default) does not. ";
        Memory.require(bytes, advice + "Without it, this run");
        RunLengths lengths = lengths(0);
        double hours = 2.0 * lengths.discarded() * lengths.secondsPerSweep() / 3600;
        if (settings.sweeps() == 0 && hours > MOST_HOURS_PER_CHAIN) {
            throw new InputException(advice + "Without it, each chain takes about " + Math.round(hours)
                    + " hours. To run it anyway, give the number of sweeps (--sweeps).");
        }
    }

    /** They have a full matrix, and merge more readily than they split. So they start from the finest level. */
    @Override
    public Start start(int chains, Workers workers) {
        return new Start(
                network, settings.level() == Level.AUTO ? settings.withLevel(Level.FINE) : settings, chains, workers);
    }

    @Override
    public IntFunction<Chain> chains(Start start, Workers workers) {
        return number -> PaperChains.create(
                network,
                settings,
                PaperChains.start(network, settings, start.partition(number), number),
                number,
                workers);
    }

    @Override
    public boolean fitsPiecesApart() {
        return false;
    }

    @Override
    public Compatibility compatibility(Pool pool, int[] numbers, Memberships memberships, Workers workers) {
        return pool.compatibility(settings.communities(), numbers);
    }

    @Override
    public TieModel tieModel(
            Pool pool,
            Memberships memberships,
            Compatibility compatibility,
            double stickiness,
            double[] hiddenProbabilities,
            Workers workers) {
        System.arraycopy(pool.hiddenProbabilities(), 0, hiddenProbabilities, 0, hiddenProbabilities.length);
        return new BlockModel(network, memberships, compatibility, stickiness);
    }
}
