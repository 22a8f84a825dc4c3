package org.dim3.internal.model.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.dim3.core.Hyperparameter;
import org.dim3.core.InputException;
import org.dim3.core.Level;
import org.dim3.core.Progress;
import org.dim3.core.Settings;
import org.dim3.core.WeightUse;
import org.dim3.internal.model.chain.Chain;
import org.dim3.internal.model.chain.Partition;
import org.dim3.internal.model.chain.RunLengths;
import org.dim3.internal.model.dynamic.Cells;
import org.dim3.internal.model.fit.Candidate;
import org.dim3.internal.model.fit.Compatibility;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.fit.Run;
import org.dim3.internal.model.machine.Memory;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Piece;
import org.dim3.internal.model.paper.PaperChains;
import org.dim3.internal.model.predict.BlockModel;
import org.dim3.internal.model.predict.HoldOut;
import org.dim3.internal.model.search.Division;
import org.dim3.internal.model.search.Levels;
import org.dim3.internal.model.search.Models;
import org.dim3.internal.model.story.Stories;
import org.dim3.internal.model.summary.Assembly;
import org.dim3.internal.model.summary.Pool;
import org.dim3.internal.model.summary.Subcommunities;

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
    public RunLengths lengths() {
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
        RunLengths lengths = lengths();
        double hours = 2.0 * lengths.discarded() * lengths.secondsPerSweep() / 3600;
        if (settings.sweeps() == 0 && hours > MOST_HOURS_PER_CHAIN) {
            throw new InputException(advice + "Without it, each chain takes about " + Math.round(hours)
                    + " hours. To run it anyway, give the number of sweeps (--sweeps).");
        }
    }

    /** They have a full matrix, and merge more readily than they split. So they start from the finest level. */
    @Override
    public Fit fit(Network whole, Effort effort, Workers workers, Progress progress) {
        long began = System.nanoTime();
        Hyperparameter inferred = Hyperparameter.prior(1, 1);
        Settings forStart = settings.withLevel(settings.level() == Level.AUTO ? Level.FINE : settings.level())
                .withGamma(inferred)
                .withStickiness(inferred);
        Levels levels = new Levels(
                Models.of(network.withFriendlyTiesAsOne(), forStart.withWeights(WeightUse.IGNORE), workers),
                effort.chains(),
                effort.patience(),
                workers);
        List<Division> starts = levels.divisions();
        Chain[] chains = new Chain[effort.chains()];
        workers.forEach(chains.length, number -> chains[number] = chain(starts.get(number), number, workers));
        Sampling sampling = new Sampling(network, List.of(chains), effort, workers, progress);
        Pool pool = sampling.run(settings.sweeps() > 0);
        progress.report("Summarising", 0.98);
        Memberships found = pool.leads(settings.communities()).memberships();
        Assembly assembly = new Assembly(network);
        assembly.addMajor(
                new Piece(network),
                found,
                Subcommunities.of(levels.finest().model.ties.neighbours, found, levels.finest().paths.labels));
        Memberships memberships = assembly.build();
        Compatibility compatibility =
                pool.compatibility(settings.communities(), assembly.numbers()).observedIn(whole, memberships);
        double stickiness = pool.mean(pool.trace().names().indexOf("stickiness"));
        List<Candidate> candidates = new ArrayList<>(levels.candidates());
        candidates.set(0, candidates.get(0).withCommunities(memberships.majorCount()));
        Run run = new Run(
                candidates.get(0).structure(),
                candidates,
                chains.length,
                sampling.sweeps(),
                chains.length,
                pool.agreement(),
                sampling.stop(),
                sampling.secondsPerSweep(),
                (System.nanoTime() - began) / 1e9,
                levels.descriptive() && memberships.majorCount() > 1 ? Set.of(Run.Trait.DESCRIPTIVE) : Set.of());
        return new Fit(
                whole,
                settings,
                memberships,
                compatibility,
                Stories.of(whole, memberships),
                pool.trace(),
                run,
                HoldOut.scoreAny(whole, network.hidden(), pool.hiddenProbabilities()),
                new BlockModel(network, memberships, compatibility, stickiness));
    }

    /** The unaligned start as a community of their own, unless the number is given. */
    private Chain chain(Division start, int number, Workers workers) {
        int[] labels = start.paths.labels;
        boolean room = settings.communities() == 0 && Arrays.stream(labels).anyMatch(label -> label == Cells.UNALIGNED);
        Partition found = new Partition(
                Arrays.stream(labels)
                        .map(label -> room ? label : Math.max(0, label - 1))
                        .toArray(),
                Math.max(settings.communities(), start.communities() + (room ? 1 : 0)));
        return PaperChains.create(
                network, settings, PaperChains.start(network, settings, found, number), number, workers);
    }
}
