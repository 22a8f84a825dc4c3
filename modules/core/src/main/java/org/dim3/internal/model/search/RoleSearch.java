package org.dim3.internal.model.search;

import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.dim3.internal.model.dynamic.Model;
import org.dim3.internal.model.dynamic.State;

/** Finds groups that tie to the same others, by trying one number of roles after another. */
final class RoleSearch {
    private static final int MOST_FAILURES = 2;
    /** Roles that explain this share of the variance of the log degrees at the ends of ties are only the busy and the idle. */
    private static final double ECHO = 0.25;

    private final Climber climber;
    private final Model model;
    private final RoleEmbedding embedding;

    RoleSearch(Climber climber) {
        this.climber = climber;
        model = climber.model.withRoles();
        embedding = new RoleEmbedding(model, climber.random, climber.workers);
    }

    Division run() {
        Division best = with(2);
        for (int count = 3, failures = 0; failures < MOST_FAILURES; count++) {
            Division next = with(count);
            boolean gains = next.evidence > Math.max(0, best.evidence) * (1 + Climber.PROGRESS);
            failures = gains && next.communities() == count ? 0 : failures + 1;
            best = gains ? next : best;
        }
        return best;
    }

    Division with(int count) {
        State state = new State(model, embedding.divide(count), climber.random, climber.workers);
        state.loosen(Search.FIRST_SWITCH_RATE);
        // Which pairs of roles have their own rate is chosen anew once the nodes have found their places.
        return climber.settle(climber.resume(climber.glance(state)));
    }

    /** Hubs tie to the idle in any simple graph, so such roles have evidence and yet tell nothing. */
    static boolean echoesDegrees(Division roles) {
        int[] labels = roles.paths.labels;
        float[] degrees = roles.model.ties.degrees;
        double[] sums = new double[roles.communities() + 1];
        double[] ends = new double[sums.length];
        double squares = 0;
        for (int slot = 0; slot < labels.length; slot++) {
            double log = Math.log1p(degrees[slot]);
            ends[labels[slot]] += degrees[slot];
            sums[labels[slot]] += degrees[slot] * log;
            squares += degrees[slot] * log * log;
        }
        double common = Math.pow(StatUtils.sum(sums), 2) / StatUtils.sum(ends);
        double explained = IntStream.range(0, sums.length)
                .mapToDouble(role -> ends[role] > 0 ? sums[role] * sums[role] / ends[role] : 0)
                .sum();
        return explained - common > ECHO * (squares - common);
    }
}
