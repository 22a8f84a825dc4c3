package org.dim3.internal.model.run;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.dim3.core.Progress;
import org.dim3.core.Settings;
import org.dim3.core.Structure;
import org.dim3.internal.model.dynamic.Model;
import org.dim3.internal.model.fit.Candidate;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.fit.Move;
import org.dim3.internal.model.fit.Run;
import org.dim3.internal.model.fit.Trace;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.network.Piece;
import org.dim3.internal.model.posterior.Chains;
import org.dim3.internal.model.posterior.Posterior;
import org.dim3.internal.model.posterior.Votes;
import org.dim3.internal.model.search.Levels;
import org.dim3.internal.model.search.Models;
import org.dim3.internal.model.story.DrawnChanges;
import org.dim3.internal.model.summary.Subcommunities;

/** The default model's search and sampling on one piece of a network. Only the results are kept. */
final class PieceFit {
    /** The search has made the sweeps that are discarded. These only fit the priors to the chosen level. */
    private static final int WARMING = 2;

    final Piece piece;
    final Memberships memberships;
    final List<Move> moves;
    final DrawnChanges changes;
    final int[] subcommunities;
    final List<Candidate> candidates;
    final Trace trace;
    final boolean descriptive;
    final boolean usesWeights;
    final double agreement;
    final Run.Stop stop;
    final int sweeps;
    final double secondsPerSweep;

    PieceFit(Piece piece, Settings settings, Effort effort, Workers workers, Progress progress) {
        this.piece = piece;
        Model model = Models.of(piece.network(), settings, workers);
        Levels levels = new Levels(model, effort.chains(), effort.patience(), workers);
        candidates = levels.candidates();
        descriptive = levels.descriptive();
        boolean given = settings.sweeps() > 0;

        int warming = given ? effort.discarded() : WARMING;
        SweepProgress bar = new SweepProgress(progress, (warming + (long) effort.leastKept()) * effort.chains());
        Chains chains = new Chains(levels.divisions(), descriptive, given ? 0 : levels.sweeps(), workers);
        long began = System.nanoTime();
        int before = chains.sweeps();
        chains.burnIn(warming, bar::count);
        int kept = effort.leastKept();
        chains.keep(kept, effort.thinning(kept), bar::count);
        while (!given && chains.climbed() && kept < Effort.MOST_KEPT_PER_DISCARDED * effort.leastKept()) {
            chains.burnIn(kept, bar::count);
            kept *= 2;
            chains.keep(kept, effort.thinning(kept), bar::count);
        }
        stop = given ? Run.Stop.REQUESTED : chains.climbed() ? Run.Stop.LIMIT : Run.Stop.SETTLED;
        sweeps = chains.sweeps();
        secondsPerSweep = (System.nanoTime() - began)
                / 1e9
                / (sweeps - before)
                / Math.ceil(effort.chains() / (double) effort.cores());
        usesWeights = settings.weightsAsCounts()
                || (model.weighted() && (descriptive || chains.best().usesStrengths()));
        Votes votes = chains.votes();
        Supplier<Double> agreeing = workers.begin(votes::agreement);
        Posterior posterior = new Posterior(chains.best(), votes);
        agreement = agreeing.get();
        memberships = posterior.memberships;
        moves = posterior.moves;
        changes = votes.changes;
        trace = chains.trace(posterior.concentration, model.survival());
        subcommunities = levels.showsFinest()
                ? IntStream.range(0, memberships.slots().size())
                        .map(memberships::main)
                        .toArray()
                : Subcommunities.of(model.ties.neighbours, memberships, levels.finest().paths.labels);
    }

    Structure structure() {
        return candidates.get(0).structure();
    }
}
