package org.dim3.internal.output.report;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Run;
import org.dim3.internal.output.names.Legend;
import org.dim3.internal.output.names.Presentation;

/** The communities in pictures: their course, their ties and their members. */
final class CommunitySections {
    /** Up to this many nodes, each gets a row of its own. */
    private static final int FEW_NODES = 40;

    private final Fit fit;
    private final Legend legend;
    private final Page page;
    private final CommunityTable table;

    CommunitySections(Presentation shown, Page page) {
        table = new CommunityTable(shown);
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
            writeCompatibility();
            writeMemberships();
        }
    }

    private void writeCourse() {
        page.section("Communities");
        if (fit.network().snapshotCount() > 1 && legend.majorCount() > 1) {
            AlluvialChart chart = new AlluvialChart(fit, legend, page.width());
            page.figure(chart, "the flow of nodes between communities over time");
            page.caption(chart.caption());
        }
        page.table(table.communities());
        page.caption(table.caption());
        if (legend.hasParts()) {
            page.details("The finer groups inside them", table.parts());
        }
    }

    private void writeCompatibility() {
        page.section("Compatibility");
        HeatMap chart = new HeatMap(fit.compatibility(), legend, page.width());
        page.figure(chart, "the share of pairs that are tied, for each two communities");
        page.caption((fit.network().directed()
                        ? "The share of pairs with a tie from a member of the row's community to one of the column's"
                        : "The share of pairs that are tied, between the members of two communities")
                + ", counted by main community over all snapshots. These are counts of the ties, not the model's rates."
                + (fit.run().has(Run.Trait.TWO_MODE)
                        ? " Pairs of one kind of node count too, though they cannot be tied."
                        : "")
                + chart.omissions());
    }

    private void writeMemberships() {
        page.section("Memberships");
        if (showsEveryNode(fit)) {
            List<Integer> nodes = IntStream.range(0, fit.network().nodeCount())
                    .filter(node -> fit.memberships().overall(node) >= 0)
                    .boxed()
                    .sorted(Comparator.comparingInt(fit.memberships()::overall))
                    .collect(Collectors.toList());
            NodePaths chart = new NodePaths(fit, legend, nodes, page.width());
            page.figure(chart, "each node's membership in each snapshot");
            page.caption(chart.caption());
        } else {
            MembershipBars chart = new MembershipBars(fit, legend, page.width());
            page.figure(chart, "the nodes' memberships as stacked bars");
            page.caption(chart.caption());
        }
    }
}
