package org.dim3.internal.model.run;

import org.dim3.core.Progress;
import org.dim3.core.Sampler;
import org.dim3.core.Settings;
import org.dim3.internal.model.chain.RunLengths;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.network.Network;

/** All that a run needs to know about one family of samplers, on one network with its settings. */
interface Family {
    static Family of(Network observed, Settings settings) {
        return settings.sampler() == Sampler.SPARSE
                ? new SparseFamily(observed, settings)
                : new PaperFamily(observed, settings);
    }

    RunLengths lengths();

    /** Throws {@link InputException} if the family cannot use the settings, or cannot hold a run of this size. */
    void requireFeasible(long bytes);

    /** Takes the network with its hidden pairs' ties, which are used for scoring only. */
    Fit fit(Network whole, Effort effort, Workers workers, Progress progress);
}
