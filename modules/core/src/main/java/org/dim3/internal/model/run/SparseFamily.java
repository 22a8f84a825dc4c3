package org.dim3.internal.model.run;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.dim3.core.InputException;
import org.dim3.core.Settings;
import org.dim3.core.Structure;
import org.dim3.core.WeightUse;
import org.dim3.internal.model.chain.Chain;
import org.dim3.internal.model.chain.RunLengths;
import org.dim3.internal.model.fit.Compatibility;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.fit.TieModel;
import org.dim3.internal.model.fit.TieRates;
import org.dim3.internal.model.likelihood.Observations;
import org.dim3.internal.model.machine.Memory;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Pairs;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.model.predict.BlockModel;
import org.dim3.internal.model.predict.PairMemory;
import org.dim3.internal.model.sparse.SparseChain;
import org.dim3.internal.model.start.Start;
import org.dim3.internal.model.summary.Pool;

/** The default sampler, whose cost follows the ties. */
final class SparseFamily implements Family {
    private static final double MOST_CONTACTS = 1e6;
    /** Over the root of the ties and slots, this gives the discarded sweeps: more data leave less to explore. */
    private static final double SWEEP_SCALE = 3000;

    /** Above so many ties and slots there are two chains, and above the next number four. Small networks get eight. */
    private static final int LARGE = 150_000;

    private static final int MEDIUM = 10_000;

    private final Network network;
    private final Settings settings;

    SparseFamily(Network network, Settings settings) {
        this.network = network;
        this.settings = settings;
    }

    @Override
    public RunLengths lengths(int communities) {
        double visits = Effort.visits(network);
        double forLabels = communities * (communities + network.slots().size() / 50.0);
        int discarded = (int) Math.max(10, Math.min(200, SWEEP_SCALE / Math.sqrt(visits + forLabels)));
        return new RunLengths(
                visits > LARGE ? 2 : visits > MEDIUM ? 4 : 8,
                discarded,
                Math.max(10, discarded / 2),
                visits * Effort.SECONDS_PER_VISIT,
                0);
    }

    @Override
    public void requireFeasible(long bytes) {
        if (settings.weightsAsCounts()
                && IntStream.range(0, network.ties().size()).anyMatch(tie -> network.weight(tie) > MOST_CONTACTS)) {
            throw new InputException(
                    "A weight above a million is too large to read as a count. Scale the weights down, or leave that option off.");
        }
        Memory.require(bytes, "This run");
    }

    @Override
    public Start start(int chains, Workers workers) {
        return new Start(
                new Observations(network, settings.weights() != WeightUse.IGNORE, workers), settings, chains, workers);
    }

    @Override
    public IntFunction<Chain> chains(Start start, Workers workers) {
        return SparseChain.factory(settings, start, Effort.visits(network) > LARGE, workers);
    }

    @Override
    public boolean fitsPiecesApart() {
        return settings.structure() != Structure.ROLES && settings.communities() != 1;
    }

    @Override
    public Compatibility compatibility(Pool pool, int[] numbers, Memberships memberships, Workers workers) {
        return TieRates.of(network, memberships, workers);
    }

    @Override
    public TieModel tieModel(
            Pool pool,
            Memberships memberships,
            Compatibility compatibility,
            double stickiness,
            double[] hiddenProbabilities,
            Workers workers) {
        PairMemory memory = new PairMemory(
                network, settings, new BlockModel(network, memberships, compatibility, stickiness * (2 - stickiness)));
        Pairs hidden = network.hidden();
        Slots slots = network.slots();
        for (int pair = 0; pair < hidden.size(); pair++) {
            workers.checkCancelled();
            int source = hidden.source(pair);
            hiddenProbabilities[pair] =
                    memory.probability(slots.node(source), slots.node(hidden.target(pair)), slots.snapshot(source));
        }
        return memory;
    }
}
