package org.dim3.internal.output.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.dim3.core.Settings;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Provenance;
import org.dim3.internal.model.network.Snapshot;
import org.dim3.internal.model.settings.SettingsText;
import org.dim3.internal.output.canvas.Figures;
import org.dim3.internal.output.narrative.Methods;

/** What a reader needs to check, repeat and cite the run. */
final class RecordSections {
    private final Fit fit;
    private final Page page;

    RecordSections(Fit fit, Page page) {
        this.fit = fit;
        this.page = page;
    }

    void write() {
        writeMethods();
        writeInput(fit.network());
        writeSettings(fit.settings());
    }

    private void writeInput(Network network) {
        page.section("Input");
        Provenance provenance = network.provenance();
        List<String> facts = new ArrayList<>();
        network.files()
                .forEach(file ->
                        facts.add("Read from " + file.name() + ", with the SHA-256 checksum " + file.sha256() + "."));
        facts.add(provenance.timeSource());
        facts.add(network.directed() ? "Ties have a direction." : "Ties have no direction.");
        facts.add("Self loops left out: " + Figures.count(provenance.selfLoops()) + ".");
        facts.add("Parallel edges joined to a tie of the same snapshot: " + Figures.count(provenance.parallelEdges())
                + ".");
        page.list(facts);
        if (provenance.warnings().size() > SummarySection.WARNINGS) {
            page.subsection("Warnings");
            page.list(provenance.warnings());
        }
        ReportTable table = new ReportTable("Snapshot", "Start", "End", "Nodes", "Ties").wholeIn("snapshots.csv");
        for (int index = 0; index < network.snapshotCount(); index++) {
            Snapshot snapshot = network.snapshot(index);
            table.number(Figures.count(index + 1)).text(Figures.label(snapshot.startText()));
            table.text(Figures.label(snapshot.endText()))
                    .number(Figures.count(network.slots().countIn(index)));
            table.number(Figures.count(network.tieCount(index)));
        }
        page.details("The snapshots", table);
    }

    private void writeSettings(Settings settings) {
        page.section("Settings");
        page.paragraph("The " + SettingsText.name(settings.sampler()) + " sampler ran "
                + Figures.count(fit.run().chains(), "chain") + " of "
                + Figures.count(fit.run().sweeps(), "sweep")
                + " with seed " + settings.seed() + ". The same input, settings and seed give the same result.");
        Map<String, String> defaults = SettingsText.write(Settings.defaults());
        List<String> changed = new ArrayList<>();
        List<String> kept = new ArrayList<>();
        SettingsText.write(settings)
                .forEach((name, value) -> (value.equals(defaults.get(name)) ? kept : changed)
                        .add(name + "\u00A0" + (value.isEmpty() ? "unset" : Figures.label(value))));
        page.paragraph(
                changed.isEmpty()
                        ? "Every setting has its default."
                        : "Changed from the defaults: " + String.join("; ", changed) + ".");
        page.caption("Defaults, in which a count of 0 leaves the choice to DIM3: " + String.join("; ", kept) + ".");
    }

    private void writeMethods() {
        page.section("Methods");
        page.caption("A paragraph to paste into a paper.");
        page.paragraph(Methods.paragraph(fit));
        page.subsection("How to cite");
        page.list(Methods.references());
    }
}
