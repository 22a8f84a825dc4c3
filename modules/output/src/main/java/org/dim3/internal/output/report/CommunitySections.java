package org.dim3.internal.output.report;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.output.canvas.Figures;
import org.dim3.internal.output.names.Association;
import org.dim3.internal.output.names.Hostility;
import org.dim3.internal.output.names.Legend;
import org.dim3.internal.output.names.Presentation;
import org.dim3.internal.output.names.TieKind;

/** The communities in pictures: their course, their ties and their members. */
final class CommunitySections {
    /** Up to this many nodes, each gets a row of its own. */
    private static final int FEW_NODES = 40;

    private final Presentation shown;
    private final Fit fit;
    private final Legend legend;
    private final Page page;
    private final CommunityTable table;
    private final List<Association> associations;

    CommunitySections(Presentation shown, Page page) {
        this.shown = shown;
        table = new CommunityTable(shown);
        associations = shown.associations();
        fit = shown.fit();
        legend = shown.legend();
        this.page = page;
    }

    static boolean showsEveryNode(Fit fit) {
        return fit.network().nodeCount() <= FEW_NODES;
    }

    void write() {
        writeCourse();
        if (legend.majorCount() > 1) {
            if (!associations.isEmpty()) {
                writeAttributes();
            }
            writeCompatibility();
            if (!shown.kinds().isEmpty()) {
                writeKinds();
            }
            writeMemberships();
        }
    }

    private void writeCourse() {
        page.section("Communities");
        if (fit.network().snapshotCount() > 1 && legend.majorCount() > 1) {
            page.figure(
                    width -> new AlluvialChart(fit, legend, width), "the flow of nodes between communities over time");
        }
        page.table(table.communities());
        page.caption(table.caption());
        if (legend.hasParts()) {
            page.details("The finer groups inside them", table.parts());
        }
    }

    private void writeAttributes() {
        page.subsection("What the attributes explain");
        ReportTable rows = new ReportTable("Attribute", "Explains", "Beyond chance", "Nodes with a value")
                .wholeIn("attributes.csv");
        for (Association each : associations) {
            rows.text(Figures.label(each.attribute())).number(Figures.decimals(100 * each.explained(), 0) + "%");
            rows.text(each.isBeyondChance() ? "yes" : "no").number(Figures.count(each.nodes()));
        }
        page.table(rows);
        page.caption(
                "At 100% a node's value gives its community, and at 0% it tells no more than shuffled values do. This is an association, and need not be a cause.");
    }

    private void writeCompatibility() {
        page.subsection("Ties between communities");
        page.figure(
                width -> new HeatMap(fit.network(), fit.compatibility(), false, legend, width),
                "the share of pairs that are tied, for each two communities");
        shown.hostility().ifPresent(this::writeHostility);
    }

    private void writeHostility(Hostility hostility) {
        page.subsection("Who is hostile to whom");
        page.figure(
                width -> new HeatMap(fit.network(), hostility.shares(), true, legend, width),
                "the share of pairs that are hostile, for each two communities");
        ReportTable rows =
                new ReportTable("Community", "Hostile ties inside", "With others", "Most with").wholeIn("profiles.csv");
        for (int community = 0; community < legend.majorCount(); community++) {
            rows.community(legend, community).number(Figures.count(hostility.inside(community)));
            rows.number(Figures.count(hostility.across(community)))
                    .community(legend, hostility.mainOpponent(community));
        }
        page.table(rows);
    }

    private void writeKinds() {
        page.subsection("Which kinds of tie follow the communities");
        ReportTable rows = new ReportTable("Kind", "Ties", "Inside", "By chance", "Follows them").wholeIn("kinds.csv");
        for (TieKind each : shown.kinds()) {
            String kind = Figures.label(each.layer().kind());
            String sign =
                    each.layer().hostile() ? "hostile" : shown.hostility().isPresent() ? "friendly" : "no stated kind";
            rows.text(kind.isEmpty() ? Figures.words(sign) : each.layer().hostile() ? kind + " (hostile)" : kind);
            rows.number(Figures.count(each.layer().ties().size())).number(Figures.percent(each.inside()));
            rows.number(Figures.percent(each.expected())).text(each.amount());
        }
        page.table(rows);
        page.caption(
                "Inside is the share of a kind's ties that stay in a community."
                        + (shown.hostility().isPresent()
                                ? " Hostile ties follow the communities by running between them."
                                : "")
                        + " The communities were found from these same ties, so use the table to compare kinds, and not as a test.");
    }

    private void writeMemberships() {
        page.subsection("Memberships");
        if (showsEveryNode(fit)) {
            List<Integer> nodes = IntStream.range(0, fit.network().nodeCount())
                    .filter(node -> fit.memberships().overall(node) >= 0)
                    .boxed()
                    .sorted(Comparator.comparingInt(fit.memberships()::overall))
                    .collect(Collectors.toList());
            page.figure(width -> new NodePaths(fit, legend, nodes, width), "each node's membership in each snapshot");
        } else {
            page.figure(width -> new MembershipBars(fit, legend, width), "the nodes' memberships as stacked bars");
        }
    }
}
