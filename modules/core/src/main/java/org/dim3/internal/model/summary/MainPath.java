package org.dim3.internal.model.summary;

import java.util.stream.IntStream;
import org.dim3.internal.model.fit.Memberships;

/** Chooses a node's main communities along its whole path, so that they do not flicker where the evidence is even. */
final class MainPath {
    /** A change is shown only if it makes the path twice as probable. */
    private static final double COST_OF_CHANGE = Math.log(2);
    /** A community that never led in the draws may still have this chance. */
    private static final double UNSEEN = 0.01;

    private MainPath() {}

    /** Writes the main community of slots {@code start} up to {@code end}, which are one node's. */
    static void choose(Leads leads, int start, int end, int[] main) {
        Memberships memberships = leads.memberships();
        int[] options = IntStream.range(memberships.first(start), memberships.first(end))
                .filter(entry -> leads.ofEntry(entry) > 0)
                .map(memberships::community)
                .distinct()
                .toArray();
        if (options.length < 2) {
            for (int slot = start; slot < end; slot++) {
                main[slot] = options.length == 1 ? options[0] : memberships.community(memberships.first(slot));
            }
            return;
        }
        double[][] scores = new double[end - start][options.length];
        for (int step = 0; step < scores.length; step++) {
            double changing = step == 0 ? 0 : scores[step - 1][highest(scores[step - 1])] - COST_OF_CHANGE;
            for (int option = 0; option < options.length; option++) {
                scores[step][option] = Math.log(UNSEEN + leads.of(start + step, options[option]))
                        + (step == 0 ? 0 : Math.max(changing, scores[step - 1][option]));
            }
        }
        int option = highest(scores[scores.length - 1]);
        for (int step = scores.length - 1; step >= 0; step--) {
            int best = highest(scores[step]);
            option = scores[step][option] >= scores[step][best] - COST_OF_CHANGE ? option : best;
            main[start + step] = options[option];
        }
    }

    private static int highest(double[] values) {
        int best = 0;
        for (int index = 1; index < values.length; index++) {
            best = values[index] > values[best] ? index : best;
        }
        return best;
    }
}
