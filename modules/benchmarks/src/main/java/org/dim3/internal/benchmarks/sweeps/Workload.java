package org.dim3.internal.benchmarks.sweeps;

import java.util.function.DoubleSupplier;
import org.dim3.core.Progress;
import org.dim3.core.Sampler;
import org.dim3.core.Settings;
import org.dim3.internal.model.chain.Chain;
import org.dim3.internal.model.generate.Generated;
import org.dim3.internal.model.generate.PaperCase;
import org.dim3.internal.model.generate.Planted;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.paper.PaperChains;

/** One loop over all pairs of one network, started from the true communities. */
public final class Workload implements AutoCloseable {
    /** A batch is long enough to hide the cost of entering the pool, in which a fit runs its chains too. */
    private static final int PAIRS_PER_BATCH = 1_000_000;

    private final Workers workers;
    private final Runnable sweep;
    private final DoubleSupplier communities;
    private final long sweepsPerBatch;

    Workload(Generated made, Loop loop) {
        workers = new Workers(loop == Loop.MTV_SLICE_ON_TWO ? 2 : 1, Progress.NONE);
        sweepsPerBatch = sweepsPerBatch(made.network());
        if (loop == Loop.FLOOR) {
            sweep = new Floor(made.network());
            communities = () -> Double.NaN;
        } else {
            Sampler sampler = loop == Loop.MTV_SLICE_ON_TWO ? Sampler.MTV_SLICE : Sampler.valueOf(loop.name());
            Chain chain = PaperChains.create(
                    made.network(), Settings.defaults().withSampler(sampler), made.partition(), 0, workers);
            sweep = chain::sweep;
            communities = () -> chain.trace()[0];
        }
    }

    static long sweepsPerBatch(Network network) {
        return 1 + PAIRS_PER_BATCH / network.pairCount();
    }

    void runBatch() {
        workers.forEach(1, task -> {
            for (long done = 0; done < sweepsPerBatch; done++) {
                sweep.run();
            }
        });
    }

    double communities() {
        return communities.getAsDouble();
    }

    @Override
    public void close() {
        workers.close();
    }

    /** What is timed. The floor comes first, because the others are given as multiples of it. */
    public enum Loop {
        FLOOR,
        MTV_GIBBS,
        MTV_SLICE,
        MTV_SLICE_ON_TWO,
        MTI
    }

    /** Sparse and directed, sparse and undirected with mixed nodes, and the paper's dense case. */
    public enum Data {
        ROLES,
        OVERLAP,
        CASE1;

        Generated generate(int nodes) {
            return this == CASE1
                    ? PaperCase.CASE1.generate(nodes, PaperCase.SNAPSHOTS, 1)
                    : Planted.valueOf(name()).generate(nodes, PaperCase.SNAPSHOTS, 1);
        }
    }
}
