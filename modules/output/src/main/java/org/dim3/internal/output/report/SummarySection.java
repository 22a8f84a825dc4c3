package org.dim3.internal.output.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.internal.model.diagnostics.Verdict;
import org.dim3.internal.model.fit.Compatibility;
import org.dim3.internal.model.fit.Event;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.NotableNode;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.settings.SettingsText;

/** The first screen: what was found, whether to trust it, and what to do. */
final class SummarySection {
    /** Any more are left to the section on the input. */
    static final int WARNINGS = 3;

    private final Fit fit;
    private final Network network;
    private final Legend legend;
    private final Page page;

    SummarySection(Fit fit, Legend legend, Page page) {
        this.fit = fit;
        this.legend = legend;
        this.page = page;
        network = fit.network();
    }

    void write(Verdict verdict) {
        int communities = fit.memberships().communityCount();
        page.title(Figures.count(communities, "community") + " among " + Figures.count(network.nodeCount(), "node"));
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
        List<String> findings = communities > 1 ? findings() : new ArrayList<>();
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
        findings.add(
                tieWithin(fit.compatibility())
                        ? "Members of a community are more likely to tie to each other than to those of any other."
                        : "Some communities are roles: their members are alike in whom they tie to, and tie more"
                                + " to another community than to each other.");
        if (network.snapshotCount() > 1) {
            findings.add(events());
            findings.add(movers());
        }
        List<NotableNode> bridges = fit.story().bridges();
        if (!bridges.isEmpty()) {
            NotableNode first = bridges.get(0);
            findings.add(Figures.count(bridges.size(), "node") + (bridges.size() == 1 ? " bridges" : " bridge")
                    + " two communities. " + name(first)
                    + (bridges.size() == 1 ? " is split between " : " is the most evenly split, between ")
                    + legend.name(first.from()) + " and " + legend.name(first.to()) + ".");
        }
        return findings;
    }

    private static boolean tieWithin(Compatibility matrix) {
        return IntStream.range(0, matrix.size())
                .allMatch(from -> IntStream.range(0, matrix.size())
                        .allMatch(to -> matrix.probability(from, to) <= matrix.probability(from, from)));
    }

    private String events() {
        List<Event> events = fit.story().events();
        if (events.isEmpty()) {
            return "No community appears, ends, splits or merges.";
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
            return "No node changes its main community.";
        }
        NotableNode first = movers.get(0);
        return Figures.count(movers.size(), "node") + (movers.size() == 1 ? " changes" : " change")
                + " main community. " + name(first)
                + (movers.size() == 1 ? " goes from " : " moves most, and goes from ") + legend.name(first.from())
                + " to "
                + legend.name(first.to()) + " in snapshot " + Figures.time(network, first.snapshot()) + ".";
    }

    private String name(NotableNode node) {
        String name = Figures.node(network, node.node());
        return name.codePoints().anyMatch(Character::isLetter) ? name : "Node " + name;
    }
}
