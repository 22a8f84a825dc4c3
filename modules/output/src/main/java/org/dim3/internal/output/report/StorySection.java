package org.dim3.internal.output.report;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Move;
import org.dim3.internal.model.fit.NotableNode;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.output.canvas.Figures;
import org.dim3.internal.output.names.Legend;

/** Who moved, and who stands between. */
final class StorySection {

    private static final int MOST_NODES = 10;
    private static final int MOST_MOVES = 20;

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
        if (!fit.story().knownMoves().isEmpty()) {
            writeMoves(fit.story().knownMoves());
        }
        if (!fit.story().bridges().isEmpty()) {
            writeBridges(fit.story().bridges());
        }
    }

    private void writeMoves(List<Move> moves) {
        page.section("Who moved");
        List<Move> surest = moves.stream()
                .sorted(Comparator.comparingDouble(move -> -move.probability()))
                .limit(MOST_MOVES)
                .sorted(Comparator.comparingInt(Move::snapshot))
                .collect(Collectors.toList());
        ReportTable table = new ReportTable("Node", "From", "To", "Snapshot", "Range", "Probability");
        for (Move move : surest) {
            table.text(Figures.node(network, move.node())).linked(Link.toNode(network, move.node(), move.snapshot()));
            table.community(legend, move.from())
                    .community(legend, move.to())
                    .text(Figures.time(network, move.snapshot()));
            table.text(
                    move.earliest() == move.latest()
                            ? ""
                            : Figures.time(network, move.earliest()) + " to " + Figures.time(network, move.latest()));
            table.number(Figures.probability(move.probability()));
        }
        page.table(table);
        page.caption(
                (surest.size() < moves.size()
                                ? "The " + MOST_MOVES + " surest of " + Figures.count(moves.size(), "move")
                                        + ". All are in the explorer, and in "
                                        + (fit.story().isComplete() ? "moves.csv. " : "events.csv. ")
                                : "")
                        + "The snapshot is the likeliest first one in the new community, and a range is given where that is in doubt. The probability is that the node made the move at all.");
        writePaths(surest.stream().map(Move::node));
    }

    private void writeBridges(List<NotableNode> bridges) {
        page.section("Bridges");
        ReportTable table = new ReportTable("Node", "First community", "Second community", "Weight of the second");
        for (NotableNode bridge : bridges.subList(0, Math.min(MOST_NODES, bridges.size()))) {
            table.text(Figures.node(network, bridge.node()))
                    .linked(Link.toNode(
                            network,
                            bridge.node(),
                            network.slots().snapshot(network.slots().first(bridge.node()))));
            table.community(legend, bridge.from());
            table.community(legend, bridge.to()).number(Figures.percent(bridge.score()));
        }
        page.table(table);
        page.caption((bridges.size() > MOST_NODES
                        ? "The " + MOST_NODES + " most evenly split of " + Figures.count(bridges.size())
                                + ". All are in events.csv. "
                        : "")
                + "A bridge belongs to two communities at once.");
        writePaths(bridges.stream().map(NotableNode::node));
    }

    private void writePaths(Stream<Integer> notable) {
        if (!CommunitySections.showsEveryNode(fit)) {
            List<Integer> nodes = notable.distinct().limit(MOST_NODES).collect(Collectors.toList());
            page.figure(width -> new NodePaths(fit, legend, nodes, width), "these nodes' memberships in each snapshot");
        }
    }
}
