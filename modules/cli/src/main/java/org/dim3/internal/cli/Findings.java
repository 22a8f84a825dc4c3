package org.dim3.internal.cli;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.core.Structure;
import org.dim3.internal.model.diagnostics.Verdict;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.fit.Predictions;

/** The few lines that a fit prints. */
final class Findings {
    private static final int SIZES_SHOWN = 12;

    private Findings() {}

    static void print(Fit fit, Terminal terminal) {
        Verdict verdict = Verdict.of(fit);
        terminal.result(Wording.size(fit.network()));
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

    /** Mean sizes, because those decide the communities' numbers. */
    private static String communities(Fit fit) {
        Memberships memberships = fit.memberships();
        int snapshots = fit.network().snapshotCount();
        int[] totals = new int[memberships.communityCount()];
        IntStream.range(0, memberships.slots().size()).forEach(slot -> totals[memberships.main(slot)]++);
        DecimalFormat format = new DecimalFormat("0.#", DecimalFormatSymbols.getInstance(Locale.ROOT));
        String shown = Arrays.stream(totals)
                .limit(SIZES_SHOWN)
                .mapToObj(total -> format.format((double) total / snapshots))
                .collect(Collectors.joining(", "));
        return totals.length + (fit.run().structure() == Structure.ROLES ? " communities (roles)" : " communities")
                + ", with " + shown + (totals.length > SIZES_SHOWN ? ", ..." : "")
                + (snapshots > 1 ? " nodes in the average snapshot" : " nodes");
    }

    private static String changes(Fit fit) {
        long movers = IntStream.range(0, fit.network().nodeCount())
                .filter(node -> fit.memberships().switches(node) > 0)
                .count();
        int events = fit.story().events().size();
        return (movers == 0 ? "No node changes" : Wording.count(movers, "node changes", "nodes change")) + " community"
                + (events == 0
                        ? ""
                        : "; "
                                + Wording.count(
                                        events, "birth, death, split or merge", "births, deaths, splits or merges"));
    }

    private static String heldOut(Predictions predictions) {
        String auc = predictions.auc().isPresent()
                ? String.format(Locale.ROOT, "AUC %.3f", predictions.auc().getAsDouble())
                : "no AUC, which needs both ties and non-ties";
        return Wording.count(predictions.pairs().size(), "held-out pair", "held-out pairs")
                + String.format(Locale.ROOT, ": log-likelihood %.1f, %s", predictions.logLikelihood(), auc);
    }
}
