package org.dim3.internal.model.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.dim3.internal.model.dynamic.Labels;
import org.dim3.internal.model.dynamic.State;

/**
 * Finds groups that show in no proposal, as in sparse networks that change fast. They emerge over many sweeps with a few
 * communities, whose number is doubled while that gains.
 */
final class FaintSearch {
    /** The rate inside over that between, in the first sweeps. */
    private static final double CONTRAST = 2.2;

    private static final int BLOCK = 10;
    private static final int MOST_BLOCKS = 10;
    /** Evidence that rises by less than this share in a block has levelled off. */
    private static final double RISE = 0.05;

    private final Climber climber;

    FaintSearch(Climber climber) {
        this.climber = climber;
    }

    Division run() {
        int[] clusters = climber.louvain.divide(new int[climber.slots.size()]);
        Division best = grow(climber.coarsen(climber.start(clusters.clone()), 2));
        for (int count = 4; best.communities() == count / 2; count *= 2) {
            Division next = grow(climber.coarsen(climber.start(clusters.clone()), count));
            best = next.evidence > 0 ? best.orBetter(next) : best;
        }
        best = best.orBetter(amidCrowd(clusters));
        return best.evidence > 0 ? best.orBetter(climber.improve(climber.resume(best))) : best;
    }

    /** A few cohesive groups can stand out from a crowd that has none. */
    private Division amidCrowd(int[] clusters) {
        State all = climber.start(clusters.clone());
        int[] labels = all.paths().labels;
        int[] ranks = new int[Labels.bound(labels)];
        int[] order = IntStream.range(1, ranks.length)
                .boxed()
                .sorted(Comparator.comparingDouble(label -> -all.cohesion(label)))
                .mapToInt(label -> label)
                .toArray();
        IntStream.range(0, order.length).forEach(rank -> ranks[order[rank]] = rank + 1);
        Division best = new Division(all, Double.NEGATIVE_INFINITY);
        for (int count = 2; count < order.length && (count == 2 || best.evidence > 0); count *= 2) {
            int crowd = count + 1;
            Division next = climber.settle(climber.start(Arrays.stream(labels)
                    .map(label -> Math.min(crowd, ranks[label]))
                    .toArray()));
            best = next.evidence > 0 ? best.orBetter(next) : best;
        }
        return best;
    }

    Division grow(State state) {
        if (climber.adapt(state) < 0
                && (climber.model.network.snapshotCount() > 1
                        || !climber.model.network.knowledge().isEmpty())) {
            state.quench(CONTRAST, 2 * Search.FIRST_SWITCH_RATE, BLOCK);
        }
        double before = Double.NEGATIVE_INFINITY;
        double now = meanEvidence(state);
        for (int left = MOST_BLOCKS;
                now > before + RISE * Math.abs(now) && now + left * (now - before) > 0 && left > 0;
                left--) {
            before = now;
            now = meanEvidence(state);
        }
        return new Division(state, now);
    }

    private double meanEvidence(State state) {
        double sum = 0;
        for (int sweep = 0; sweep < BLOCK; sweep++) {
            sum += climber.adapt(state);
        }
        return sum / BLOCK;
    }
}
