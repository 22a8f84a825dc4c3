package org.dim3.internal.output.report;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.core.Sampler;
import org.dim3.core.Structure;
import org.dim3.internal.model.fit.Fit;

/** The communities in pictures: their course, their ties and their members. */
final class CommunitySections {
    /** Up to this many nodes, each gets a row of its own. */
    private static final int FEW_NODES = 40;

    private final Fit fit;
    private final Legend legend;
    private final Page page;

    CommunitySections(Fit fit, Legend legend, Page page) {
        this.fit = fit;
        this.legend = legend;
        this.page = page;
    }

    static boolean showsEveryNode(Fit fit) {
        return fit.network().nodeCount() <= FEW_NODES;
    }

    void write() {
        writeCourse();
        writeCompatibility();
        writeMemberships();
    }

    private void writeCourse() {
        page.section("Communities");
        boolean timed = fit.network().snapshotCount() > 1;
        if (timed) {
            AlluvialChart chart = new AlluvialChart(fit, legend, page.width());
            page.figure(chart, "the flow of nodes between communities over time");
            page.caption(chart.caption());
        }
        page.table(CommunityTable.of(fit, legend));
        page.caption("A node counts towards its main community"
                + (timed ? ", and a range runs from the fewest nodes in a snapshot to the most." : ".")
                + " Core members have the most ties while in the community.");
    }

    private void writeCompatibility() {
        page.section("Compatibility");
        HeatMap chart = new HeatMap(fit.compatibility(), legend, page.width());
        page.figure(chart, "the chance of a tie between each two communities");
        page.caption((fit.network().directed()
                        ? "The chance of a tie from a typical member of the row's community to one of the column's"
                        : "The chance of a tie between typical members of two communities")
                + ", in one snapshot."
                + (fit.run().structure() == Structure.COMMUNITIES
                                && fit.settings().sampler() == Sampler.SPARSE
                        ? " The model has one shared rate between communities, so cells off the diagonal differ"
                                + " only by how active the members are."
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
