package org.dim3.internal.output.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.dim3.internal.model.diagnostics.ChainChecks;
import org.dim3.internal.model.diagnostics.Convergence;
import org.dim3.internal.model.diagnostics.HeidelbergerWelch;
import org.dim3.internal.model.diagnostics.Verdict;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.output.canvas.Figures;

/** The traces and their tests, for the reader who will quote a figure. */
final class DiagnosticsSection {
    private final Fit fit;
    private final Page page;

    DiagnosticsSection(Fit fit, Page page) {
        this.fit = fit;
        this.page = page;
    }

    void write(Verdict verdict) {
        page.section("Diagnostics");
        page.paragraph(verdict.reason());
        page.subsection("The model's other quantities");
        page.paragraph(
                "The tests below concern the likelihood and the hyperparameters, and not who is in which community. "
                        + verdict.traces());
        if (fit.trace().draws() > 1) {
            page.figure(width -> new TraceChart(fit, width), "the traced quantities in each chain");
        }
        if (!verdict.diagnostics().testable()) {
            return;
        }
        List<Convergence> quantities = verdict.diagnostics().quantities();
        page.table(overview(quantities));
        page.caption("R-hat is rank-normalised and split, ESS is the effective number of draws, and τ is the paper's"
                + " autocorrelation time in draws. PSRF is Gelman and Rubin's factor, with its 95% upper limit. A dash"
                + " marks what a constant, short or single chain leaves undefined.");
        ReportTable chains =
                chainTests(quantities.stream().filter(each -> !each.constant()).collect(Collectors.toList()));
        if (chains.rowCount() > 0) {
            page.details("Geweke and Heidelberger-Welch tests of each chain", chains);
        }
    }

    private static ReportTable overview(List<Convergence> quantities) {
        ReportTable table =
                new ReportTable("Quantity", "Mean", "SD", "R-hat", "Bulk ESS", "Tail ESS", "τ", "PSRF", "Upper", "");
        for (Convergence quantity : quantities) {
            table.text(Figures.words(quantity.name()))
                    .number(Figures.significant(quantity.mean().orElse(Double.NaN), 3))
                    .number(Figures.significant(quantity.deviation().orElse(Double.NaN), 2))
                    .number(Figures.decimals(quantity.rhat(), 3))
                    .number(Figures.decimals(quantity.bulkSize(), 0))
                    .number(Figures.decimals(quantity.tailSize(), 0))
                    .number(Figures.decimals(quantity.autocorrelationTime(), 1))
                    .number(Figures.decimals(quantity.scaleReduction(), 2))
                    .number(Figures.decimals(quantity.scaleReductionUpper(), 2))
                    .text(
                            quantity.constant()
                                    ? "constant"
                                    : quantity.converged() ? "converged" : "too few draws to quote");
        }
        return table;
    }

    private static ReportTable chainTests(List<Convergence> quantities) {
        ReportTable table =
                new ReportTable("Quantity", "Chain", "Geweke z", "Stationary", "p", "Half-width", "Within 10%");
        for (Convergence quantity : quantities) {
            for (int chain = 0; chain < quantity.chains().size(); chain++) {
                ChainChecks checks = quantity.chains().get(chain);
                Optional<HeidelbergerWelch> test = checks.heidelbergerWelch();
                Optional<HeidelbergerWelch> passed = test.filter(HeidelbergerWelch::stationary);
                if (test.isPresent() || checks.geweke().isPresent()) {
                    table.text(Figures.words(quantity.name()))
                            .number(Figures.count(chain + 1))
                            .number(Figures.decimals(checks.geweke(), 2))
                            .text(test.map(DiagnosticsSection::stationarity).orElse(Figures.NONE))
                            .number(test.map(each -> Figures.decimals(each.pValue(), 3))
                                    .orElse(Figures.NONE))
                            .number(passed.map(each -> Figures.significant(each.halfWidth(), 2))
                                    .orElse(Figures.NONE))
                            .text(passed.map(each -> each.precise() ? "yes" : "no")
                                    .orElse(Figures.NONE));
                }
            }
        }
        return table;
    }

    private static String stationarity(HeidelbergerWelch test) {
        if (!test.stationary()) {
            return "no";
        }
        return test.discarded() == 0 ? "yes" : "after " + Figures.count(test.discarded(), "draw");
    }
}
