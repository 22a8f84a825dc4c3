package org.dim3.internal.gephi.files;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.core.Structure;
import org.dim3.internal.model.diagnostics.Verdict;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Predictions;
import org.dim3.internal.model.fit.Run;
import org.dim3.internal.output.canvas.Markup;
import org.dim3.internal.output.names.Legend;
import org.dim3.internal.output.names.Presentation;
import org.dim3.internal.output.names.Remarks;

/** The few lines that a fit prints. */
public final class Findings {
    private static final int SIZES_SHOWN = 12;

    private Findings() {}

    public static List<String> of(Presentation shown) {
        List<String> lines = new ArrayList<>();
        Fit fit = shown.fit();
        Verdict verdict = Verdict.of(fit);
        lines.add(Wording.size(fit.network()));
        if (fit.memberships().communityCount() > 1) {
            lines.add(communities(shown));
            names(shown).forEach(lines::add);
            if (fit.network().snapshotCount() > 1 && shown.legend().majorCount() > 1) {
                lines.add(changes(fit));
            }
        }
        fit.predictions().ifPresent(predictions -> lines.add(heldOut(predictions)));
        lines.add(verdict.headline()
                + (verdict.status().needsCaution() || Remarks.offersDescriptive(fit) ? " " + verdict.advice() : ""));
        verdict.notes().forEach(lines::add);
        Remarks.of(fit).forEach(lines::add);
        Remarks.rolesOffer(fit).ifPresent(lines::add);
        return lines;
    }

    /** Mean sizes, because those decide the communities' numbers. */
    private static String communities(Presentation shown) {
        Fit fit = shown.fit();
        Legend legend = shown.legend();
        if (legend.majorCount() == 0) {
            return legend.count();
        }
        int snapshots = fit.network().snapshotCount();
        DecimalFormat format = new DecimalFormat("0.#", DecimalFormatSymbols.getInstance(Locale.ROOT));
        String sizes = IntStream.range(0, Math.min(SIZES_SHOWN, legend.majorCount()))
                .mapToObj(community -> format.format(
                        (double) shown.community(community).sizes().getSum() / snapshots))
                .collect(Collectors.joining(", "));
        return Wording.count(legend.majorCount(), "community", "communities")
                + (fit.run().structure() == Structure.ROLES ? " (roles)" : "")
                + (fit.run().has(Run.Trait.DESCRIPTIVE) ? " (descriptive only)" : "") + ", with " + sizes
                + (legend.majorCount() > SIZES_SHOWN ? ", ..." : "")
                + (snapshots > 1 ? " nodes in the average snapshot" : " nodes")
                + (legend.minorCount() == 0 ? "" : ", and " + legend.minorLine());
    }

    private static List<String> names(Presentation shown) {
        Legend legend = shown.legend();
        return IntStream.range(0, Math.min(SIZES_SHOWN, legend.majorCount()))
                .filter(community -> !legend.name(community).equals(Legend.unnamed(community)))
                .mapToObj(community -> "  " + legend.numbered(community)
                        + shown.community(community).marks().stream()
                                .findFirst()
                                .map(mark -> " (" + Markup.clean(mark) + ")")
                                .orElse(""))
                .collect(Collectors.toList());
    }

    private static String changes(Fit fit) {
        int movers = fit.story().movers().size();
        int doubtful = fit.story().doubtfulMovers();
        int events = fit.story().events().size();
        return (movers == 0 ? "No node changes" : Wording.count(movers, "node changes", "nodes change")) + " community"
                + (doubtful == 0
                        ? ""
                        : " (not counting " + Wording.count(doubtful, "doubtful change", "doubtful changes") + ")")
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
