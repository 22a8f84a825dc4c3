package org.dim3.internal.model.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.dim3.core.InputException;
import org.dim3.core.Progress;
import org.dim3.core.Settings;
import org.dim3.internal.model.fit.Compatibility;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.fit.Predictions;
import org.dim3.internal.model.fit.Run;
import org.dim3.internal.model.fit.TieModel;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.predict.HoldOut;
import org.dim3.internal.model.start.Start;
import org.dim3.internal.model.story.Stories;
import org.dim3.internal.model.summary.Assembly;
import org.dim3.internal.model.summary.Leads;
import org.dim3.internal.model.summary.Pool;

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
            Plan plan = new Plan(observed, settings, effort.chains(), workers);
            Effort sized = new Effort(
                    observed,
                    settings,
                    family,
                    plan.fitted.get(0).start.partition(0).count());
            sized.requireFits();
            progress.report("Sampling", Sampling.START_SHARE);
            PieceFit.Sampled[] results = new PieceFit.Sampled[plan.fitted.size()];
            workers.forEach(
                    results.length,
                    piece -> results[piece] =
                            plan.fitted.get(piece).sample(sized, workers, piece == 0 ? progress : Progress.NONE));
            progress.report("Summarising", 0.98);
            Fit fit = summarise(plan, List.of(results), sized.chains(), began, workers);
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

    private Run describe(Plan plan, List<PieceFit.Sampled> results, Memberships memberships, int chains, long began) {
        PieceFit largest = plan.fitted.get(0);
        PieceFit.Sampled first = results.get(0);
        Start start = largest.start;
        Map<Run.Trait, Boolean> traits = Map.of(
                Run.Trait.WEIGHTS,
                        settings.weightsAsCounts() || plan.fitted.stream().anyMatch(fit -> fit.start.usesWeights()),
                Run.Trait.TWO_MODE, !plan.allMinor && largest.piece.network().twoMode(),
                Run.Trait.DESCRIPTIVE,
                        start.descriptive() && first.leads.memberships().communityCount() > 1,
                Run.Trait.CAPPED, plan.fitted.stream().anyMatch(fit -> fit.start.capped()),
                Run.Trait.PIECES_ONLY, memberships.majorCount() > 1 && memberships.majorCount() == results.size());
        int elsewhere = results.stream()
                .skip(1)
                .mapToInt(result -> result.leads.memberships().communityCount())
                .sum();
        return new Run(
                start.structure(),
                start.candidates().stream()
                        .map(candidate -> candidate.withCommunities(
                                candidate.chosen()
                                        ? Math.max(1, memberships.majorCount())
                                        : candidate.communities() + elsewhere))
                        .collect(Collectors.toList()),
                chains,
                first.sweeps,
                chains,
                first.pool.agreement(),
                first.stop,
                first.secondsPerSweep,
                (System.nanoTime() - began) / 1e9,
                traits.keySet().stream().filter(traits::get).collect(Collectors.toSet()));
    }

    private Fit summarise(Plan plan, List<PieceFit.Sampled> results, int chains, long began, Workers workers) {
        Assembly assembly = new Assembly(observed);
        results.stream().skip(plan.allMinor ? 1 : 0).forEach(result -> result.addTo(assembly));
        plan.minors.forEach(assembly::addMinor);
        Leads leads = assembly.build();
        Memberships memberships = leads.memberships();
        Pool pool = results.get(0).pool;
        Compatibility compatibility = family.compatibility(pool, assembly.numbers(), memberships, workers)
                .observedIn(network, memberships);
        double[] probabilities = new double[observed.hidden().size()];
        double stickiness = pool.mean(pool.trace().names().indexOf("stickiness"));
        TieModel tieModel = family.tieModel(pool, memberships, compatibility, stickiness, probabilities, workers);
        Optional<Predictions> predictions = probabilities.length == 0
                ? Optional.empty()
                : Optional.of(HoldOut.score(network, observed.hidden(), probabilities));
        return new Fit(
                network,
                settings,
                memberships,
                compatibility,
                Stories.of(network, memberships),
                pool.trace(),
                describe(plan, results, memberships, chains, began),
                predictions,
                tieModel);
    }
}
