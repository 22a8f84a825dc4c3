package org.dim3.internal.output.report;

import java.util.List;
import java.util.stream.IntStream;
import org.dim3.core.Level;
import org.dim3.internal.model.fit.Candidate;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Predictions;
import org.dim3.internal.model.settings.SettingsText;
import org.dim3.internal.output.canvas.Figures;

/** How the division compares with others, and how well it predicts. */
final class EvidenceSections {
    private final Fit fit;
    private final Page page;

    EvidenceSections(Fit fit, Page page) {
        this.fit = fit;
        this.page = page;
    }

    void write() {
        fit.predictions().ifPresent(this::writeHeldOut);
        if (fit.run().candidates().stream().anyMatch(candidate -> candidate.communities() > 1)) {
            writeCandidates(fit.run().candidates());
        }
    }

    private void writeCandidates(List<Candidate> candidates) {
        page.section("Alternatives");
        page.paragraph("These divisions were compared before sampling. To see another, run again with its options,"
                + " which Gephi has under Advanced.");
        ReportTable table = new ReportTable("Kind", "Groups", "Evidence", "Options", "");
        for (Candidate candidate : candidates) {
            String structure = SettingsText.name(candidate.structure());
            String level = candidate.level() == Level.AUTO ? "" : " --level " + SettingsText.name(candidate.level());
            table.text(Figures.words(structure)).number(Figures.count(candidate.communities()));
            table.number(Figures.decimals(candidate.logEvidence(), 0)).text("--structure " + structure + level);
            table.text(candidate.chosen() ? "← chosen" : "");
        }
        page.table(table);
        double best =
                candidates.stream().mapToDouble(Candidate::logEvidence).max().orElseThrow();
        boolean passedOver = candidates.stream().anyMatch(each -> each.chosen() && each.logEvidence() < best);
        page.caption("Evidence is the log marginal likelihood less that of a network with no structure; higher fits"
                + " better."
                + (passedOver
                        ? " The highest is not always chosen: the default favours a division that is simple enough"
                                + " to colour."
                        : ""));
    }

    private void writeHeldOut(Predictions held) {
        page.section("Prediction");
        int pairs = held.pairs().size();
        long ties = IntStream.range(0, pairs)
                .filter(pair -> fit.network()
                        .hasTie(held.pairs().source(pair), held.pairs().target(pair)))
                .count();
        page.table(new ReportTable("Held-out pairs", "Ties among them", "AUC", "Log-likelihood", "For each pair")
                .number(Figures.count(pairs))
                .number(Figures.count(ties))
                .number(Figures.decimals(held.auc(), 3))
                .number(Figures.decimals(held.logLikelihood(), 1))
                .number(Figures.significant(held.logLikelihood() / pairs, 3)));
        page.caption("The fit never saw these pairs. "
                + (held.auc().isPresent()
                        ? "AUC is the chance that it ranks a tie above a non-tie: 0.5 is guessing and 1 is perfect."
                        : "AUC needs both a tie and a non-tie among them."));
    }
}
