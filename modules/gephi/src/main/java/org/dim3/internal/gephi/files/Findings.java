package org.dim3.internal.gephi.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.dim3.internal.model.diagnostics.Verdict;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Predictions;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.output.canvas.Figures;
import org.dim3.internal.output.canvas.Markup;
import org.dim3.internal.output.names.Legend;
import org.dim3.internal.output.names.Portrait;
import org.dim3.internal.output.names.Presentation;
import org.dim3.internal.output.names.Remarks;
import org.dim3.internal.output.narrative.Narrative;

/** The few lines that a fit prints. */
public final class Findings {
    private static final int SIZES_SHOWN = 12;

    private Findings() {}

    public static List<String> of(Presentation shown) {
        List<String> lines = new ArrayList<>();
        Fit fit = shown.fit();
        Verdict verdict = Verdict.of(fit);
        lines.add(Wording.size(fit.network()));
        boolean caution = verdict.status().needsCaution();
        if (caution) {
            lines.add(verdict.headline());
        }
        Narrative.of(shown).findings().forEach(finding -> lines.add(finding.text()));
        fit.predictions().ifPresent(predictions -> lines.add(heldOut(predictions)));
        lines.add(
                caution
                        ? verdict.advice()
                        : verdict.headline() + (Remarks.offersDescriptive(fit) ? " " + verdict.advice() : ""));
        lines.addAll(verdict.notes());
        Remarks.of(fit).forEach(lines::add);
        Remarks.rolesOffer(fit).ifPresent(lines::add);
        if (shown.legend().majorCount() > 1) {
            lines.addAll(communities(shown));
        }
        return lines;
    }

    private static List<String> communities(Presentation shown) {
        Legend legend = shown.legend();
        Network network = shown.fit().network();
        List<String> lines = new ArrayList<>(
                List.of(legend.majorCount() > SIZES_SHOWN ? "The largest communities:" : "The communities:"));
        for (int community = 0; community < Math.min(SIZES_SHOWN, legend.majorCount()); community++) {
            Portrait portrait = shown.community(community);
            String size = network.modeCount() == 2
                    ? shown.modeSizes(portrait)
                    : Figures.count(Math.round(portrait.sizes().getAverage()), "node")
                            + (network.snapshotCount() > 1 ? " on average" : "");
            lines.add("  " + legend.numbered(community) + ", " + size
                    + portrait.marks().stream()
                            .findFirst()
                            .map(mark -> "; " + Markup.clean(mark))
                            .orElse(""));
        }
        return lines;
    }

    private static String heldOut(Predictions predictions) {
        String auc = predictions.auc().isPresent()
                ? String.format(Locale.ROOT, "AUC %.3f", predictions.auc().getAsDouble())
                : "no AUC, which needs both ties and non-ties";
        return Wording.count(predictions.pairs().size(), "held-out pair", "held-out pairs")
                + String.format(Locale.ROOT, ": log-likelihood %.1f, %s", predictions.logLikelihood(), auc)
                + (predictions.signAuc().isPresent()
                        ? String.format(
                                Locale.ROOT,
                                ", AUC of the sign %.3f",
                                predictions.signAuc().getAsDouble())
                        : "");
    }
}
