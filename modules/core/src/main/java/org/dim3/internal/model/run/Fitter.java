package org.dim3.internal.model.run;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.dim3.core.InputException;
import org.dim3.core.Progress;
import org.dim3.core.Settings;
import org.dim3.internal.model.chain.Chain;
import org.dim3.internal.model.fit.Compatibility;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.fit.Predictions;
import org.dim3.internal.model.fit.Run;
import org.dim3.internal.model.fit.TieModel;
import org.dim3.internal.model.fit.Trace;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Pairs;
import org.dim3.internal.model.predict.HoldOut;
import org.dim3.internal.model.start.Start;
import org.dim3.internal.model.summary.Pool;
import org.dim3.internal.model.summary.Stories;

/** The one path from a network to a fit, for Gephi, the Toolkit and the command line. */
public final class Fitter {

    private final Network network;
    private final Network observed;
    private final Settings settings;
    private final Progress progress;
    private final Family family;

    private Fitter(Network network, Network observed, Settings settings, Progress progress) {
        this.network = network;
        this.observed = observed;
        this.settings = settings;
        this.progress = progress;
        family = Family.of(observed, settings);
    }

    /** Holds out pairs at random if the settings ask for it. */
    public static Fit fit(Network network, Settings settings, Progress progress) {
        Network observed =
                settings.holdOut() > 0 ? HoldOut.atRandom(network, settings.holdOut(), settings.seed()) : network;
        return new Fitter(network, observed, settings, progress).run();
    }

    /** Holds out exactly these pairs of slots. */
    public static Fit fit(
            Network network, Settings settings, int[] hiddenSources, int[] hiddenTargets, Progress progress) {
        return new Fitter(network, network.hiding(hiddenSources, hiddenTargets), settings, progress).run();
    }

    private Fit run() {
        long began = System.nanoTime();
        validate();
        Effort effort = new Effort(observed, settings, family, 0);
        effort.requireFits();
        try (Workers workers = new Workers(settings.threads(), progress)) {
            progress.report("Finding a start", 0);
            Start start = family.start(effort.chains(), workers);
            effort = new Effort(observed, settings, family, start.partition(0).count());
            effort.requireFits();
            progress.report("Sampling", Sampling.START_SHARE);
            List<Chain> chains = chains(start, effort.chains(), workers);
            Sampling sampling = new Sampling(observed, chains, effort, workers, progress);
            Run.Stop stop = sampling.run(settings.sweeps() > 0);
            progress.report("Summarising", 0.98);
            Pool pool = new Pool(observed, settings, sampling.draws());
            Trace trace = pool.trace(chains.get(0).traceNames(), sampling.keptSweeps());
            Run run = new Run(
                    start.structure(),
                    start.candidates(),
                    chains.size(),
                    sampling.sweeps(),
                    pool.chainsPooled(),
                    pool.agreement(),
                    stop,
                    sampling.secondsPerSweep(),
                    (System.nanoTime() - began) / 1e9);
            Fit fit = summarise(pool, trace, run, workers);
            workers.checkCancelled();
            progress.report("Finishing", 1);
            return fit;
        }
    }

    private void validate() {
        if (network.nodeCount() == 0) {
            throw new InputException("The network has no nodes.");
        }
        if (observed.ties().size() == 0) {
            throw new InputException(
                    network.ties().size() > 0
                            ? "Every tie is held out, so there is nothing to fit."
                            : "The network has no ties between different nodes, so there are no communities to find.");
        }
        if (settings.communities() > network.nodeCount()) {
            throw new InputException("The network has " + network.nodeCount() + " nodes, too few for "
                    + settings.communities() + " communities.");
        }
    }

    private List<Chain> chains(Start start, int count, Workers workers) {
        IntFunction<Chain> factory = family.chains(start, workers);
        Chain[] chains = new Chain[count];
        workers.forEach(count, number -> chains[number] = factory.apply(number));
        return List.of(chains);
    }

    private Fit summarise(Pool pool, Trace trace, Run run, Workers workers) {
        Memberships memberships = pool.memberships();
        Compatibility compatibility = pool.compatibility();

        double stickiness = Arrays.stream(trace.series(0, trace.names().indexOf("stickiness")))
                .average()
                .orElse(1);

        Pairs hidden = observed.hidden();
        double[] probabilities = pool.hiddenProbabilities();
        TieModel tieModel = family.tieModel(pool, stickiness, probabilities, workers);
        Optional<Predictions> predictions =
                hidden.size() == 0 ? Optional.empty() : Optional.of(HoldOut.score(network, hidden, probabilities));
        return new Fit(
                network,
                settings,
                memberships,
                compatibility,
                Stories.of(network, memberships),
                trace,
                run,
                predictions,
                tieModel);
    }
}
