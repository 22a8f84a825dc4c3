package org.dim3.internal.model.run;

import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.dim3.core.InputException;
import org.dim3.core.Settings;
import org.dim3.internal.model.chain.Chain;
import org.dim3.internal.model.chain.Partition;
import org.dim3.internal.model.chain.RunLengths;
import org.dim3.internal.model.fit.TieModel;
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
    private static final double SWEEP_SCALE = 6000;

    private static final int LARGE = 150_000;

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
        int discarded = (int) Math.max(20, Math.min(300, SWEEP_SCALE / Math.sqrt(visits + forLabels)));
        return new RunLengths(
                visits > LARGE ? 2 : 4, discarded, Effort.MOST_DRAWS, visits * Effort.SECONDS_PER_VISIT, 0);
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
        return new Start(network, settings, chains, workers);
    }

    @Override
    public IntFunction<Chain> chains(Start start, Workers workers) {
        BiFunction<Partition, Integer, Chain> factory =
                SparseChain.factory(network, settings, start.structure(), workers);
        return number -> factory.apply(start.partition(number), number);
    }

    @Override
    public TieModel tieModel(Pool pool, double stickiness, double[] hiddenProbabilities, Workers workers) {
        BlockModel blocks = new BlockModel(
                network,
                pool.memberships(),
                pool.compatibility(),
                pool.activities(true),
                pool.activities(false),
                stickiness * (2 - stickiness),
                true);
        PairMemory memory = new PairMemory(network, blocks, settings.seed());
        Pairs hidden = network.hidden();
        Slots slots = network.slots();
        for (int pair = 0; pair < hidden.size(); pair++) {
            workers.checkCancelled();
            int source = hidden.source(pair);
            hiddenProbabilities[pair] = memory.corrected(
                    slots.node(source),
                    slots.node(hidden.target(pair)),
                    slots.snapshot(source),
                    hiddenProbabilities[pair]);
        }
        return memory;
    }
}
