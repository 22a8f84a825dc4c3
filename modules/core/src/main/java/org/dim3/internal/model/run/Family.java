package org.dim3.internal.model.run;

import java.util.function.IntFunction;
import org.dim3.core.InputException;
import org.dim3.core.Sampler;
import org.dim3.core.Settings;
import org.dim3.internal.model.chain.Chain;
import org.dim3.internal.model.chain.RunLengths;
import org.dim3.internal.model.fit.Compatibility;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.fit.TieModel;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.start.Start;
import org.dim3.internal.model.summary.Pool;

/** All that a run needs to know about one family of samplers, on one network with its settings. */
interface Family {
    static Family of(Network observed, Settings settings) {
        return settings.sampler() == Sampler.SPARSE
                ? new SparseFamily(observed, settings)
                : new PaperFamily(observed, settings);
    }

    /** Takes 0 communities until the start has settled them. */
    RunLengths lengths(int communities);

    /** Throws {@link InputException} if the family cannot use the settings, or cannot hold a run of this size. */
    void requireFeasible(long bytes);

    /** Whether pieces of the network that no tie joins are fitted each on its own. */
    boolean fitsPiecesApart();

    Start start(int chains, Workers workers);

    /** Makes a chain from its number. */
    IntFunction<Chain> chains(Start start, Workers workers);

    /** {@code numbers} gives each of the pool's communities its final number. */
    Compatibility compatibility(Pool pool, int[] numbers, Memberships memberships, Workers workers);

    /** Returns the probability of any tie, and writes those of the hidden pairs. */
    TieModel tieModel(
            Pool pool,
            Memberships memberships,
            Compatibility compatibility,
            double stickiness,
            double[] hiddenProbabilities,
            Workers workers);
}
