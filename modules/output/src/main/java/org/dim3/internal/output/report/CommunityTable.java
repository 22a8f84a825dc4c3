package org.dim3.internal.output.report;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.output.canvas.Figures;
import org.dim3.internal.output.names.Legend;
import org.dim3.internal.output.names.Portrait;
import org.dim3.internal.output.names.Presentation;

/** Each community's size and cohesion, and what a reader will know it by. */
final class CommunityTable {
    private static final int CORE_MEMBERS = 3;

    private final Presentation shown;
    private final Legend legend;
    private final Network network;

    CommunityTable(Presentation shown) {
        this.shown = shown;
        legend = shown.legend();
        network = shown.fit().network();
    }

    ReportTable communities() {
        ReportTable table = start("Community").wholeIn("profiles.csv");
        for (int community = 0; community < legend.majorCount(); community++) {
            describe(
                    table.swatch(legend.numbered(community), legend.rgb(community))
                            .linked(Link.toCommunity(community)),
                    shown.community(community));
        }
        if (legend.minorCount() > 0) {
            int[] sizes = IntStream.range(0, network.snapshotCount())
                    .map(snapshot -> IntStream.range(0, legend.minorCount())
                            .map(minor ->
                                    shown.community(legend.majorCount() + minor).size(snapshot))
                            .sum())
                    .filter(size -> size > 0)
                    .toArray();
            sizes(
                    table.swatch(legend.minorLine(), Legend.MINOR),
                    Arrays.stream(sizes).summaryStatistics(),
                    sizes.length);
            table.number(Figures.NONE).number(Figures.NONE).text("Pieces with no tie to the rest, too small to model");
        }
        return table;
    }

    ReportTable parts() {
        ReportTable table = start("Sub-community").wholeIn("subcommunities.csv");
        for (int community = 0; community < legend.majorCount(); community++) {
            for (int part : legend.parts(community)) {
                describe(
                        table.swatch(
                                legend.numbered(community) + " › " + Figures.label(legend.partName(part)),
                                legend.partRgb(part)),
                        shown.part(part));
            }
        }
        return table;
    }

    String caption() {
        return "A node counts towards its main community"
                + (network.snapshotCount() > 1
                        ? ", and a range runs from the fewest nodes in a snapshot to the most."
                        : ".")
                + " Density is the share of its pairs that are tied, and Inside the share of its members' ties that stay in it. Core members have the most ties while in it."
                + (shown.attribute().isEmpty()
                        ? ""
                        : " Default names come from the attribute " + Figures.label(shown.attribute())
                                + ", where it fits.")
                + (shown.attributes().isEmpty()
                        ? ""
                        : " An attribute is listed if it did not enter the fit, and the difference is too large to be chance.");
    }

    private ReportTable start(String heading) {
        String known = shown.attributes().isEmpty() ? "Core members" : "Marked by, and core members";
        return network.snapshotCount() > 1
                ? new ReportTable(heading, "Nodes", "Snapshots", "Density", "Inside", known)
                : new ReportTable(heading, "Nodes", "Density", "Inside", known);
    }

    private void describe(ReportTable table, Portrait portrait) {
        sizes(table, portrait.sizes(), portrait.lifetime());
        if (portrait.lifetime() == 0) {
            table.number(Figures.NONE).number(Figures.NONE).text(Portrait.ONLY_MIXED);
            return;
        }
        table.number(Figures.percent(portrait.density())).number(Figures.percent(portrait.insideShare()));
        table.text((network.modeCount() == 2 ? shown.modeSizes(portrait) + ". " : "")
                + portrait.marks().stream().map(mark -> mark + ". ").collect(Collectors.joining())
                + portrait.coreLabels(network, CORE_MEMBERS, " · "));
    }

    private void sizes(ReportTable table, IntSummaryStatistics size, int lifetime) {
        String most = Figures.count(Math.max(0, size.getMax()));
        table.number(size.getMin() < size.getMax() ? Figures.count(size.getMin()) + "–" + most : most);
        if (network.snapshotCount() > 1) {
            table.number(lifetime == network.snapshotCount() ? "all" : Figures.count(lifetime));
        }
    }
}
