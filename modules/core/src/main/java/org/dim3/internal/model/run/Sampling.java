package org.dim3.internal.model.run;

import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.core.Progress;
import org.dim3.internal.model.chain.Chain;
import org.dim3.internal.model.fit.NotableNode;
import org.dim3.internal.model.fit.Run;
import org.dim3.internal.model.fit.Story;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.story.Stories;
import org.dim3.internal.model.summary.Draws;
import org.dim3.internal.model.summary.Pool;

/**
 * Runs the chains of one of the paper's samplers side by side. It always keeps the second half of the sweeps, and doubles their number until that
 * half says what the quarter before it said.
 */
final class Sampling {
    /** The share of the slots whose main community may still change when the run is doubled. */
    private static final double SETTLED = 0.02;
    /** What the log likelihood may still gain, in deviations of its draws or for each tie. */
    private static final double CLIMB_IN_DEVIATIONS = 2;

    private static final double CLIMB_PER_TIE = 0.03;
    private static final int LIKELIHOOD = 2;

    private final Network network;
    private final List<Chain> chains;
    private final Effort effort;
    private final Workers workers;
    private final SweepProgress progress;
    private final AtomicLong nanos = new AtomicLong();
    private int sweeps;
    private Run.Stop stop = Run.Stop.REQUESTED;

    Sampling(Network network, List<Chain> chains, Effort effort, Workers workers, Progress progress) {
        this.network = network;
        this.chains = chains;
        this.effort = effort;
        this.workers = workers;
        this.progress = new SweepProgress(progress, (effort.discarded() + (long) effort.leastKept()) * chains.size());
    }

    /** Returns the kept draws. */
    Pool run(boolean lengthGiven) {
        if (lengthGiven) {
            return advance(effort.discarded(), effort.discarded() + effort.leastKept());
        }
        Pool before = advance(effort.discarded() / 2, effort.discarded());
        Set<Integer> moversBefore = movers(before);
        while (true) {
            Pool now = advance(sweeps, 2 * sweeps);

            Set<Integer> movers = movers(now);
            boolean settled =
                    now.changeSince(before) <= SETTLED && areAlike(moversBefore, movers) && !climbs(before, now);
            if (settled || sweeps > Effort.MOST_KEPT_PER_DISCARDED * effort.discarded()) {
                stop = settled ? Run.Stop.SETTLED : Run.Stop.LIMIT;
                return now;
            }
            before = now;
            moversBefore = movers;
        }
    }

    private Set<Integer> movers(Pool pool) {
        return network.snapshotCount() < 2
                ? Set.of()
                : Stories.of(network, pool.leads(0).memberships()).movers().stream()
                        .map(NotableNode::node)
                        .collect(Collectors.toSet());
    }

    /** One mover is always let off. */
    private static boolean areAlike(Set<Integer> one, Set<Integer> other) {
        return one.stream().filter(other::contains).count() + 1 >= Story.LIKELY * Math.max(one.size(), other.size());
    }

    /** Drift is the same in every chain, so more chains do not excuse it. */
    private boolean climbs(Pool before, Pool now) {
        double level = now.mean(LIKELIHOOD);
        return level - before.mean(LIKELIHOOD)
                > Math.max(
                        CLIMB_IN_DEVIATIONS * now.deviation(LIKELIHOOD),
                        CLIMB_PER_TIE * network.ties().size());
    }

    /** Sweeps on to {@code end}, and keeps the draws after sweep {@code discarded}. */
    private Pool advance(int discarded, int end) {
        int thinning = effort.thinning(end - discarded);
        IntPredicate kept = sweep -> sweep > discarded && (end - sweep) % thinning == 0;
        List<Draws> draws = chains.stream().map(chain -> new Draws(network)).collect(Collectors.toList());
        int done = sweeps;
        workers.forEach(chains.size(), number -> {
            for (int sweep = done + 1; sweep <= end; sweep++) {
                workers.checkCancelled();
                long before = System.nanoTime();
                chains.get(number).sweep();
                nanos.addAndGet(System.nanoTime() - before);
                if (kept.test(sweep)) {
                    draws.get(number).add(chains.get(number));
                }
                progress.count();
            }
        });
        sweeps = end;
        return new Pool(
                network,
                draws,
                chains.get(0).traceNames(),
                IntStream.rangeClosed(1, end).filter(kept).toArray());
    }

    Run.Stop stop() {
        return stop;
    }

    int sweeps() {
        return sweeps;
    }

    double secondsPerSweep() {
        return nanos.get() / 1e9 / progress.finished();
    }
}
