package org.dim3.internal.cli;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.core.Structure;
import org.dim3.internal.diagnostics.Verdict;
import org.dim3.internal.fit.Fit;
import org.dim3.internal.fit.Memberships;
import org.dim3.internal.fit.Predictions;

/** The few lines that a fit prints. */
final class Findings {
    private static final int SIZES_SHOWN = 12;

    private Findings() {}

    static void print(Fit fit, Terminal terminal) {
        Verdict verdict = Verdict.of(fit);
        terminal.result(Text.size(fit.network()));
        if (fit.memberships().communityCount() > 1) {
            terminal.result(communities(fit));
            if (fit.network().snapshotCount() > 1) {
                terminal.result(changes(fit));
            }
        }
        fit.predictions().ifPresent(predictions -> terminal.result(heldOut(predictions)));
        terminal.result(verdict.headline() + (verdict.status().needsCaution() ? " " + verdict.advice() : ""));
        verdict.notes().forEach(terminal::result);
    }

    private static String communities(Fit fit) {
        Memberships memberships = fit.memberships();
        int[] sizes = new int[memberships.communityCount()];
        IntStream.range(0, fit.network().nodeCount())
                .map(memberships::overall)
                .filter(community -> community >= 0)
                .forEach(community -> sizes[community]++);
        String shown = Arrays.stream(sizes)
                .limit(SIZES_SHOWN)
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(", "));
        return sizes.length + (fit.run().structure() == Structure.ROLES ? " communities (roles)" : " communities")
                + ", with " + shown + (sizes.length > SIZES_SHOWN ? ", ..." : "") + " nodes over all time";
    }

    private static String changes(Fit fit) {
        long movers = IntStream.range(0, fit.network().nodeCount())
                .filter(node -> fit.memberships().switches(node) > 0)
                .count();
        int events = fit.story().events().size();
        return (movers == 0 ? "No node changes" : Text.count(movers, "node changes", "nodes change")) + " community"
                + (events == 0
                        ? ""
                        : "; "
                                + Text.count(
                                        events, "birth, death, split or merge", "births, deaths, splits or merges"));
    }

    private static String heldOut(Predictions predictions) {
        String auc = predictions.auc().isPresent()
                ? String.format(Locale.ROOT, "AUC %.3f", predictions.auc().getAsDouble())
                : "no AUC, which needs both ties and non-ties";
        return Text.count(predictions.pairs().size(), "held-out pair", "held-out pairs")
                + String.format(Locale.ROOT, ": log-likelihood %.1f, %s", predictions.logLikelihood(), auc);
    }
}
