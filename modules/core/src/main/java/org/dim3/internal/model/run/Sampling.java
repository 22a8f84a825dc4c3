package org.dim3.internal.model.run;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.core.Progress;
import org.dim3.internal.model.chain.Chain;
import org.dim3.internal.model.fit.Run;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.summary.Draws;

/** Runs the chains side by side, and stops them when their summaries have settled. */
final class Sampling {
    /** The share of membership that may still move when the number of draws is doubled. */
    private static final double SETTLED = 0.02;
    /** The part of the progress bar that the start takes. */
    static final double START_SHARE = 0.2;

    private final List<Chain> chains;
    private final Effort effort;
    private final Workers workers;
    private final Progress progress;
    private final List<Draws> draws;
    private final AtomicLong finishedSweeps = new AtomicLong();
    private final AtomicLong nanos = new AtomicLong();
    private int sweeps;

    Sampling(Network network, List<Chain> chains, Effort effort, Workers workers, Progress progress) {
        this.chains = chains;
        this.effort = effort;
        this.workers = workers;
        this.progress = progress;
        draws = chains.stream().map(chain -> new Draws(network)).collect(Collectors.toList());
    }

    Run.Stop run(boolean lengthGiven) {
        int discarded = effort.discarded();
        if (lengthGiven) {
            advanceTo(discarded + effort.leastKept());
            return Run.Stop.REQUESTED;
        }
        advanceTo(discarded + effort.leastKept() / 2);
        change();
        for (int kept = effort.leastKept(); kept <= Effort.MOST_KEPT_PER_DISCARDED * discarded; kept *= 2) {
            advanceTo(discarded + kept);
            if (change() < SETTLED) {
                return Run.Stop.SETTLED;
            }
        }
        return Run.Stop.LIMIT;
    }

    /** The chains are independent, so their mean moves less than each does by the root of their number. */
    private double change() {
        return draws.stream().mapToDouble(Draws::changeSinceLastCheck).average().orElse(0) / Math.sqrt(chains.size());
    }

    private void advanceTo(int end) {
        int done = sweeps;
        workers.forEach(chains.size(), number -> {
            for (int sweep = done + 1; sweep <= end; sweep++) {
                workers.checkCancelled();
                long before = System.nanoTime();
                chains.get(number).sweep();
                nanos.addAndGet(System.nanoTime() - before);
                if (isKept(sweep)) {
                    draws.get(number).add(chains.get(number));
                }
                report();
            }
        });
        sweeps = end;
    }

    /** The planned sweeps fill most of the bar, and any further ones creep towards its end. */
    private synchronized void report() {
        double planned =
                finishedSweeps.incrementAndGet() / ((effort.discarded() + (double) effort.leastKept()) * chains.size());
        progress.report("Sampling", START_SHARE + (planned <= 1 ? 0.6 * planned : 0.78 - 0.18 / planned));
    }

    private boolean isKept(int sweep) {
        return sweep > effort.discarded() && (sweep - effort.discarded()) % effort.thinning() == 0;
    }

    List<Draws> draws() {
        return draws;
    }

    int sweeps() {
        return sweeps;
    }

    int[] keptSweeps() {
        return IntStream.rangeClosed(1, sweeps).filter(this::isKept).toArray();
    }

    double secondsPerSweep() {
        return nanos.get() / 1e9 / finishedSweeps.get();
    }
}
