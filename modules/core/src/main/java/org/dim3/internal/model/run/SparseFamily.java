package org.dim3.internal.model.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.core.InputException;
import org.dim3.core.Progress;
import org.dim3.core.Settings;
import org.dim3.internal.model.chain.RunLengths;
import org.dim3.internal.model.fit.Compatibility;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.fit.Move;
import org.dim3.internal.model.fit.Predictions;
import org.dim3.internal.model.fit.Run;
import org.dim3.internal.model.fit.Story;
import org.dim3.internal.model.fit.TieModel;
import org.dim3.internal.model.fit.TieRates;
import org.dim3.internal.model.fit.Trace;
import org.dim3.internal.model.machine.Memory;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Pairs;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.model.predict.BlockModel;
import org.dim3.internal.model.predict.HoldOut;
import org.dim3.internal.model.predict.PairMemory;
import org.dim3.internal.model.story.DrawnChanges;
import org.dim3.internal.model.story.Stories;
import org.dim3.internal.model.summary.Assembly;

/** The default sampler, whose cost follows the ties. */
final class SparseFamily implements Family {
    private static final double MOST_CONTACTS = 1e6;
    /** Over the root of the ties and slots, this gives the kept sweeps: more data leave less to explore. */
    private static final double SWEEP_SCALE = 6000;

    private static final int FEWEST_KEPT = 10;
    private static final int MOST_KEPT = 100;

    /** Above so many ties and slots there are two chains, and above the next number four. Small networks get eight. */
    private static final int LARGE = 150_000;

    private static final int MEDIUM = 5_000;

    private final Network network;
    private final Settings settings;

    SparseFamily(Network network, Settings settings) {
        this.network = network;
        this.settings = settings;
    }

    @Override
    public RunLengths lengths() {
        double visits = Effort.visits(network);
        int kept = (int) Math.max(FEWEST_KEPT, Math.min(MOST_KEPT, SWEEP_SCALE / Math.sqrt(visits)));
        return new RunLengths(
                visits > LARGE ? 2 : visits > MEDIUM ? 4 : 8,
                kept,
                kept,
                visits * Effort.SECONDS_PER_VISIT,
                (long) FEWEST_KEPT * Integer.BYTES * network.slots().size());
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
    public Fit fit(Network whole, Effort effort, Workers workers, Progress progress) {
        long began = System.nanoTime();
        Plan plan = new Plan(network, settings, effort, workers, progress);
        progress.report("Summarising", 0.98);
        List<PieceFit> majors = plan.allMinor ? List.of() : plan.fitted;
        Assembly assembly = new Assembly(network);
        majors.forEach(fit -> assembly.addMajor(fit.piece, fit.memberships, fit.subcommunities));
        plan.minors.forEach(assembly::addMinor);
        Memberships memberships = assembly.build();
        int[] numbers = assembly.numbers();
        List<Move> moves = IntStream.range(0, majors.size())
                .mapToObj(piece -> assembly.renumbered(piece, majors.get(piece).moves, numbers))
                .flatMap(List::stream)
                .collect(Collectors.toList());
        DrawnChanges changes = majors.stream().map(fit -> fit.changes).reduce(DrawnChanges.NONE, DrawnChanges::plus);
        boolean byWeight = plan.fitted.stream().anyMatch(fit -> fit.usesWeights);
        Supplier<Story> story = workers.begin(() -> Stories.of(whole, memberships, moves, changes, byWeight));
        Compatibility compatibility = TieRates.of(network, memberships, workers).observedIn(whole, memberships);
        Trace trace = plan.fitted.get(0).trace;
        double stickiness = trace.series(0, trace.names().indexOf("stickiness"))[0];
        TieModel ties =
                new PairMemory(network, settings, new BlockModel(network, memberships, compatibility, stickiness));
        Optional<Predictions> predictions = HoldOut.scoreAny(whole, network.hidden(), predict(ties, workers))
                .map(found -> found.withSignAuc(HoldOut.signAuc(whole, network, memberships)));
        Run run = describe(plan, memberships, effort.chains(), (System.nanoTime() - began) / 1e9);
        return new Fit(whole, settings, memberships, compatibility, story.get(), trace, run, predictions, ties);
    }

    private double[] predict(TieModel ties, Workers workers) {
        Pairs hidden = network.hidden();
        Slots slots = network.slots();
        double[] probabilities = new double[hidden.size()];
        for (int pair = 0; pair < hidden.size(); pair++) {
            workers.checkCancelled();
            int source = hidden.source(pair);
            probabilities[pair] =
                    ties.probability(slots.node(source), slots.node(hidden.target(pair)), slots.snapshot(source));
        }
        return probabilities;
    }

    /** The traces are the largest piece's. The agreement, the stop and the traits cover every piece. */
    private static Run describe(Plan plan, Memberships memberships, int chains, double seconds) {
        PieceFit largest = plan.fitted.get(0);
        int elsewhere = memberships.majorCount() - (plan.allMinor ? 0 : largest.memberships.communityCount());
        double size = plan.fitted.stream()
                .mapToDouble(fit -> fit.subcommunities.length)
                .sum();
        double undivided = plan.fitted.stream()
                .filter(fit -> fit.memberships.communityCount() == 1)
                .mapToDouble(fit -> fit.subcommunities.length)
                .sum();
        Map<Run.Trait, Boolean> traits = Map.of(
                Run.Trait.WEIGHTS, plan.fitted.stream().anyMatch(fit -> fit.usesWeights),
                Run.Trait.TWO_MODE, !plan.allMinor && largest.piece.network().twoMode(),
                Run.Trait.DESCRIPTIVE, largest.descriptive && largest.memberships.communityCount() > 1,
                Run.Trait.MOSTLY_UNDIVIDED, memberships.majorCount() > 1 && 2 * undivided > size,
                Run.Trait.PIECES_ONLY, memberships.majorCount() > 1 && undivided == size);
        return new Run(
                largest.structure(),
                largest.candidates.stream()
                        .map(candidate -> candidate.withCommunities(
                                candidate.chosen()
                                        ? Math.max(1, memberships.majorCount())
                                        : candidate.communities() + elsewhere))
                        .collect(Collectors.toList()),
                chains,
                largest.sweeps,
                chains,
                plan.fitted.stream()
                                .mapToDouble(fit -> fit.agreement * fit.subcommunities.length)
                                .sum()
                        / size,
                plan.fitted.stream().anyMatch(fit -> fit.stop == Run.Stop.LIMIT) ? Run.Stop.LIMIT : largest.stop,
                largest.secondsPerSweep,
                seconds,
                traits.keySet().stream().filter(traits::get).collect(Collectors.toSet()));
    }
}
