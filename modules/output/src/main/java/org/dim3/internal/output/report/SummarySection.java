package org.dim3.internal.output.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.core.Structure;
import org.dim3.internal.model.diagnostics.Verdict;
import org.dim3.internal.model.fit.Compatibility;
import org.dim3.internal.model.fit.Event;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.NotableNode;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.settings.SettingsText;
import org.dim3.internal.output.canvas.Figures;
import org.dim3.internal.output.names.Legend;
import org.dim3.internal.output.names.Presentation;
import org.dim3.internal.output.names.Remarks;

/** The first screen: what was found, whether to trust it, and what to do. */
final class SummarySection {
    /** Any more are left to the section on the input. */
    static final int WARNINGS = 3;

    private static final int NAMED = 6;

    private final Fit fit;
    private final Network network;
    private final Legend legend;
    private final Page page;
    private final String title;

    SummarySection(Presentation shown, Page page) {
        title = Remarks.title(shown);
        fit = shown.fit();
        legend = shown.legend();
        this.page = page;
        network = fit.network();
    }

    void write(Verdict verdict) {
        page.title(title);
        int last = network.snapshotCount() - 1;
        page.paragraph("The network has "
                + Figures.count(network.ties().size(), network.directed() ? "directed tie" : "tie")
                + " in " + Figures.count(last + 1, "snapshot")
                + (last > 0 && !Figures.time(network, last).equals(Integer.toString(last + 1))
                        ? ", from " + Figures.time(network, 0) + " to " + Figures.time(network, last) + "."
                        : "."));
        Page.Tone calm = verdict.status() == Verdict.Status.STABLE ? Page.Tone.GOOD : Page.Tone.NEUTRAL;
        page.box(
                verdict.status().needsCaution() ? Page.Tone.CAUTION : calm,
                verdict.headline(),
                List.of(verdict.reason(), verdict.advice()));
        writeWarnings(verdict);
        List<String> findings = legend.majorCount() > 1 ? findings() : new ArrayList<>();
        findings.addAll(Remarks.of(fit));
        Remarks.rolesOffer(fit).ifPresent(findings::add);
        fit.predictions()
                .ifPresent(held -> held.auc()
                        .ifPresent(auc ->
                                findings.add("On pairs that were hidden from the fit, it ranks a tie above a non-tie "
                                        + Figures.percent(auc) + " of the time.")));
        if (!findings.isEmpty()) {
            page.list(findings);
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

    private List<String> findings() {
        List<String> findings = new ArrayList<>();
        if (!legend.name(0).equals(Legend.unnamed(0))) {
            findings.add(IntStream.range(0, Math.min(NAMED, legend.majorCount()))
                    .mapToObj(legend::shortName)
                    .collect(Collectors.joining(
                            legend.majorCount() == 2 ? " and " : "; ",
                            legend.majorCount() > NAMED ? "The largest are " : "They are ",
                            ".")));
        }
        if (tieWithin(fit.compatibility())) {
            findings.add("Members of a community tie more often to each other than to those of any other.");
        } else if (fit.run().structure() == Structure.ROLES) {
            findings.add(
                    "Some communities are roles: their members are alike in whom they tie to, and tie more to another community than to each other.");
        }
        if (network.snapshotCount() > 1) {
            findings.add(events());
            int doubtful = fit.story().doubtfulMovers();
            findings.add(movers()
                    + (doubtful == 0
                            ? ""
                            : " The colour of "
                                    + Figures.count(
                                            doubtful, fit.story().movers().isEmpty() ? "node" : "more node")
                                    + " changes, but that may be noise."));
        }
        List<NotableNode> bridges = fit.story().bridges();
        if (!bridges.isEmpty()) {
            NotableNode first = bridges.get(0);
            findings.add(Figures.count(bridges.size(), "node") + (bridges.size() == 1 ? " bridges" : " bridge")
                    + " two communities. " + name(first)
                    + (bridges.size() == 1 ? " is split between " : " is the most evenly split, between ")
                    + legend.shortName(first.from()) + " and " + legend.shortName(first.to()) + ".");
        }
        return findings;
    }

    private static boolean tieWithin(Compatibility matrix) {
        return IntStream.range(0, matrix.size())
                .allMatch(from -> IntStream.range(0, matrix.size())
                        .allMatch(to -> matrix.observed(from, to) <= matrix.observed(from, from)));
    }

    private String events() {
        List<Event> events = fit.story().events();
        if (events.isEmpty()) {
            return "No community clearly appears, ends, splits or merges.";
        }
        return "The set of communities changes: "
                + Arrays.stream(Event.Kind.values())
                        .filter(kind -> events.stream().anyMatch(event -> event.kind() == kind))
                        .map(kind -> Figures.count(
                                events.stream()
                                        .filter(event -> event.kind() == kind)
                                        .count(),
                                SettingsText.name(kind)))
                        .collect(Collectors.joining(", "))
                + ".";
    }

    private String movers() {
        List<NotableNode> movers = fit.story().movers();
        if (movers.isEmpty()) {
            return fit.story().doubtfulMovers() == 0
                    ? "No node changes its main community."
                    : "No node clearly changes sides.";
        }
        NotableNode first = movers.get(0);
        return Figures.count(movers.size(), "node") + (movers.size() == 1 ? " changes" : " change")
                + " main community. " + name(first)
                + (movers.size() == 1 ? " goes from the community " : " moves most, and goes from the community ")
                + legend.shortName(first.from())
                + " to "
                + legend.shortName(first.to()) + " in snapshot " + Figures.time(network, first.snapshot()) + ".";
    }

    private String name(NotableNode node) {
        String name = Figures.node(network, node.node());
        return name.codePoints().anyMatch(Character::isLetter) ? name : "Node " + name;
    }
}
