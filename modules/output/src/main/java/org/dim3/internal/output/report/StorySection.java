package org.dim3.internal.output.report;

import java.util.List;
import java.util.stream.Collectors;
import org.dim3.internal.model.fit.Event;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.NotableNode;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.output.canvas.Figures;
import org.dim3.internal.output.names.Legend;

/** What happened to the communities, who moved and who stands between. */
final class StorySection {

    private static final int MOST_NODES = 10;

    private final Fit fit;
    private final Network network;
    private final Legend legend;
    private final Page page;

    StorySection(Fit fit, Legend legend, Page page) {
        this.fit = fit;
        this.legend = legend;
        this.page = page;
        network = fit.network();
    }

    void write() {
        if (!fit.story().events().isEmpty()) {
            writeEvents(fit.story().events());
        }
        if (!fit.story().movers().isEmpty()) {
            writeMovers(fit.story().movers());
        }
        if (!fit.story().bridges().isEmpty()) {
            writeBridges(fit.story().bridges());
        }
    }

    private void writeEvents(List<Event> events) {
        page.section("Events");
        ReportTable table = new ReportTable("Snapshot", "Community", "Event", "", "Nodes", "Probability");
        for (Event event : events) {
            table.text(Figures.time(network, event.snapshot())).community(legend, event.community());
            table.text(verb(event.kind())).community(legend, event.other()).number(Figures.count(event.nodes()));
            table.number(Figures.probability(event.probability()));
        }
        page.table(table);
    }

    private void writeMovers(List<NotableNode> movers) {
        page.section("Movers");
        ReportTable table = new ReportTable("Node", "From", "To", "Snapshot", "Switches", "Probability");
        for (NotableNode mover : first(movers)) {
            table.text(Figures.node(network, mover.node())).community(legend, mover.from());
            table.community(legend, mover.to()).text(Figures.time(network, mover.snapshot()));
            table.number(Figures.count(fit.memberships().switches(mover.node())));
            table.number(Figures.probability(mover.probability()));
        }
        page.table(table);
        page.caption(howMany(movers, "moved most")
                + "Each row is the node's most probable move, with the probability that it really changed sides.");
        writePaths(movers);
    }

    private void writeBridges(List<NotableNode> bridges) {
        page.section("Bridges");
        ReportTable table = new ReportTable("Node", "First community", "Second community", "Weight of the second");
        for (NotableNode bridge : first(bridges)) {
            table.text(Figures.node(network, bridge.node())).community(legend, bridge.from());
            table.community(legend, bridge.to()).number(Figures.percent(bridge.score()));
        }
        page.table(table);
        page.caption(howMany(bridges, "are most evenly split") + "A bridge belongs to two communities at once.");
        writePaths(bridges);
    }

    private void writePaths(List<NotableNode> notable) {
        if (!CommunitySections.showsEveryNode(fit)) {
            List<Integer> nodes = first(notable).stream().map(NotableNode::node).collect(Collectors.toList());
            NodePaths chart = new NodePaths(fit, legend, nodes, page.width());
            page.figure(chart, "these nodes' memberships in each snapshot");
            page.caption(chart.caption());
        }
    }

    private static String howMany(List<NotableNode> nodes, String which) {
        return nodes.size() > MOST_NODES
                ? "The " + MOST_NODES + " of " + Figures.count(nodes.size()) + " that " + which + ". "
                : "";
    }

    private static List<NotableNode> first(List<NotableNode> nodes) {
        return nodes.subList(0, Math.min(MOST_NODES, nodes.size()));
    }

    private static String verb(Event.Kind kind) {
        switch (kind) {
            case BIRTH:
                return "appears";
            case DEATH:
                return "has ended";
            case SPLIT:
                return "splits from";
            default:
                return "merges into";
        }
    }
}
