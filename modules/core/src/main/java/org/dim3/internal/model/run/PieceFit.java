package org.dim3.internal.model.run;

import java.util.List;
import java.util.function.IntFunction;
import org.dim3.core.Progress;
import org.dim3.core.Sampler;
import org.dim3.core.Settings;
import org.dim3.core.Structure;
import org.dim3.internal.model.chain.Chain;
import org.dim3.internal.model.fit.Run;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.network.Piece;
import org.dim3.internal.model.start.Start;
import org.dim3.internal.model.summary.Assembly;
import org.dim3.internal.model.summary.Leads;
import org.dim3.internal.model.summary.Pool;
import org.dim3.internal.model.summary.Subcommunities;

/** The search and the sampling of one piece of a network. */
final class PieceFit {
    final Piece piece;
    final Start start;

    private final Family family;
    private final Settings settings;

    /** Searches at once. */
    PieceFit(Piece piece, Settings settings, int chains, Workers workers) {
        this.piece = piece;
        this.settings = settings;
        family = Family.of(piece.network(), settings);
        start = family.start(chains, workers);
    }

    Sampled sample(Effort effort, Workers workers, Progress progress) {
        IntFunction<Chain> factory = family.chains(start, workers);
        Chain[] chains = new Chain[effort.chains()];
        workers.forEach(chains.length, number -> chains[number] = factory.apply(number));
        Sampling sampling = new Sampling(
                piece.network(),
                List.of(chains),
                start.ledByBest() && settings.sampler() == Sampler.SPARSE,
                effort,
                workers,
                progress);
        return new Sampled(sampling.run(settings.sweeps() > 0), sampling);
    }

    /** What is left of the chains. */
    final class Sampled {
        final Pool pool;
        final Leads leads;
        final Run.Stop stop;
        final int sweeps;
        final double secondsPerSweep;

        private Sampled(Pool pool, Sampling sampling) {
            this.pool = pool;
            boolean connected = settings.sampler() == Sampler.SPARSE && start.structure() == Structure.COMMUNITIES;
            leads = connected ? pool.connectedLeads(settings.communities()) : pool.leads(settings.communities());
            stop = sampling.stop();
            sweeps = sampling.sweeps();
            secondsPerSweep = sampling.secondsPerSweep();
        }

        void addTo(Assembly assembly) {
            assembly.addMajor(piece, leads, Subcommunities.of(piece.network(), leads.memberships(), start.finest()));
        }
    }
}
