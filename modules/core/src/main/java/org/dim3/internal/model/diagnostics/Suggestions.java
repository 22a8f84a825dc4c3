package org.dim3.internal.model.diagnostics;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.dim3.core.Level;
import org.dim3.core.Sampler;
import org.dim3.core.WeightUse;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.network.Network;

/** The settings that a fit itself shows to be worth a try. */
final class Suggestions {
    /** With fewer ties than this for each node in a snapshot, a node's community rests on guesswork. */
    private static final double FEW_TIES = 4;
    /** A community with this share of the nodes leaves little to see. */
    private static final double NEARLY_ALL = 0.8;

    private Suggestions() {}

    static List<String> of(Fit fit, Verdict.Status status) {
        Network network = fit.network();
        Memberships memberships = fit.memberships();
        List<String> suggestions = new ArrayList<>();
        if (status == Verdict.Status.ONE_REQUESTED) {
            return suggestions;
        }
        boolean wanting = status != Verdict.Status.STABLE;
        double degree = 2.0 * network.ties().size() / network.slots().size();
        if (wanting && network.snapshotCount() > 1 && degree < FEW_TIES) {
            suggestions.add(String.format(
                    Locale.ROOT,
                    "A node has only %.1f ties in a snapshot, and longer snapshots (--window, or the snapshot setting in Gephi) would give it more.",
                    degree));
        }
        if (wanting
                && network.weighted()
                && (fit.settings().weights() == WeightUse.IGNORE
                        || fit.settings().sampler() != Sampler.SPARSE)) {
            suggestions.add(
                    "The weights were ignored. The default method uses them where they help (--weights auto, or Weights in Gephi).");
        }
        boolean free = fit.settings().communities() == 0
                && memberships.majorCount() > 1
                && status != Verdict.Status.DESCRIPTIVE;
        if (free
                && memberships.parents().length > memberships.communityCount()
                && fit.settings().level() != Level.FINE) {
            suggestions.add("Some communities hold finer groups, which --level fine (Detail in Gephi) colours apart.");
        }
        boolean windows = network.snapshotCount() > 1
                && network.snapshot(0).end() > network.snapshot(0).start();
        if (windows && memberships.majorCount() > 1 && status != Verdict.Status.DESCRIPTIVE) {
            suggestions.add(
                    "To check that a finding does not rest on these snapshots, fit again with another --window and give both folders to dim3 compare.");
        }
        long largest = IntStream.range(0, network.slots().size())
                .filter(slot -> memberships.main(slot) == 0)
                .count();
        if (free && largest > NEARLY_ALL * network.slots().size()) {
            suggestions.add(
                    "Nearly all nodes are in the first community, which may only mean that they prefer no group.");
        }
        return suggestions;
    }
}
