package org.dim3.internal.output.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.internal.model.diagnostics.Verdict;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.output.canvas.Figures;
import org.dim3.internal.output.names.Presentation;
import org.dim3.internal.output.names.Remarks;
import org.dim3.internal.output.narrative.Finding;
import org.dim3.internal.output.narrative.Narrative;

/** The first screen: what was found, whether to trust it, and what to do. */
final class SummarySection {
    /** Any more are left to the section on the input. */
    static final int WARNINGS = 3;

    private final Fit fit;
    private final Network network;
    private final Presentation shown;
    private final Page page;

    SummarySection(Presentation shown, Page page) {
        this.shown = shown;
        fit = shown.fit();

        this.page = page;
        network = fit.network();
    }

    void write(Verdict verdict) {
        page.title(Remarks.title(shown), Remarks.source(fit));
        int last = network.snapshotCount() - 1;
        page.paragraph("The network has "
                + Figures.count(network.ties().size(), network.directed() ? "directed tie" : "tie")
                + (network.hostileTieCount() > 0
                        ? " and " + Figures.count(network.hostileTieCount(), "hostile one")
                        : "")
                + " in " + Figures.count(last + 1, "snapshot")
                + (last > 0 && !Figures.time(network, last).equals(Integer.toString(last + 1))
                        ? ", from " + Figures.time(network, 0) + " to " + Figures.time(network, last) + "."
                        : "."));
        boolean caution = verdict.status().needsCaution();
        if (caution) {
            page.box(Page.Tone.CAUTION, verdict.headline(), List.of(verdict.advice()));
        }
        writeFindings(Narrative.of(shown).findings());
        if (!caution) {
            boolean stable = verdict.status() == Verdict.Status.STABLE;
            page.box(
                    stable ? Page.Tone.GOOD : Page.Tone.NEUTRAL,
                    verdict.headline(),
                    stable ? List.of(verdict.advice()) : List.of(verdict.reason(), verdict.advice()));
        }
        writeWarnings(verdict);
        List<String> remarks = new ArrayList<>(Remarks.of(fit));
        Remarks.rolesOffer(fit).ifPresent(remarks::add);
        fit.predictions()
                .ifPresent(held -> held.auc()
                        .ifPresent(auc ->
                                remarks.add("On pairs that were hidden from the fit, it ranks a tie above a non-tie "
                                        + Figures.percent(auc) + " of the time.")));
        if (!remarks.isEmpty()) {
            page.caption(String.join(" ", remarks));
        }
    }

    private void writeFindings(List<Finding> findings) {
        if (!findings.isEmpty()) {
            page.list(
                    findings.stream().map(Finding::text).collect(Collectors.toList()),
                    IntStream.range(0, findings.size())
                            .mapToObj(index -> Link.toFinding(index, findings.get(index)))
                            .collect(Collectors.toList()));
        }
    }

    private void writeWarnings(Verdict verdict) {
        List<String> warnings = network.provenance().warnings();
        List<String> notes = new ArrayList<>(verdict.notes());
        notes.addAll(warnings.subList(0, Math.min(WARNINGS, warnings.size())));
        if (warnings.size() > WARNINGS) {
            notes.add("All " + warnings.size() + " warnings are listed under Input.");
        }
        if (!notes.isEmpty()) {
            page.box(Page.Tone.NEUTRAL, "About the input", notes);
        }
    }
}
