package org.dim3.internal.output.render;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Locale;
import java.util.stream.IntStream;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.output.canvas.Canvas;
import org.dim3.internal.output.canvas.Canvas.Anchor;
import org.dim3.internal.output.report.Palette;
import org.dim3.internal.output.tables.Drawing;
import org.dim3.internal.output.tables.StoredFit;

/** Lays out one snapshot: a title, the ties, a pie for each node, and the legend. */
final class Picture {
    static final int WIDTH = 1200;
    static final int HEIGHT = 900;

    private static final Rectangle2D GRAPH = new Rectangle2D.Double(70, 120, 840, 725);
    private static final int MARGIN = 32;
    private static final int LEGEND_LEFT = 975;
    private static final int LEGEND_TOP = 120;
    private static final int LEGEND_ROW = 26;
    private static final int LEGEND_ROWS = 27;
    private static final int LONGEST_LABEL = 22;
    private static final double THINNEST_WEDGE = 0.005;
    private static final int INK = 0x222222;
    private static final int GREY = 0x666666;
    private static final int FAINT = 0xB0B0B0;

    private final Network network;
    private final Memberships memberships;
    private final Drawing drawing;
    private final boolean labelled;
    private final Placement placement;
    private final double tieOpacity;

    Picture(StoredFit fit, Drawing drawing, boolean labelled) {
        network = fit.network();
        memberships = fit.memberships();
        this.drawing = drawing;
        this.labelled = labelled;
        placement = new Placement(drawing, network.nodeCount(), GRAPH);
        int mostTies = IntStream.range(0, network.snapshotCount())
                .map(drawing::tieCount)
                .max()
                .orElse(0);
        tieOpacity = Math.max(0.01, Math.min(0.5, 6 / Math.sqrt(mostTies + 1.0)));
    }

    void draw(int snapshot, Canvas canvas) {
        for (int tie = 0; tie < drawing.tieCount(snapshot); tie++) {
            Point2D from = placement.of(drawing.source(snapshot, tie));
            canvas.stroke(new Line2D.Double(from, placement.of(drawing.target(snapshot, tie))), GREY, tieOpacity);
        }
        Slots slots = network.slots();
        for (int rank = 0; rank < slots.countIn(snapshot); rank++) {
            pie(canvas, slots.in(snapshot, rank));
        }
        for (int rank = 0; labelled && rank < slots.countIn(snapshot); rank++) {
            label(canvas, slots.node(slots.in(snapshot, rank)));
        }
        heading(canvas, snapshot);
        legend(canvas, memberships.sizes(snapshot));
    }

    /** The main community is a whole disc under the others, so no seam shows beside it. */
    private void pie(Canvas canvas, int slot) {
        Point2D centre = placement.of(network.slots().node(slot));
        double radius = placement.radius();
        canvas.disc(centre, radius * 1.08, 0xFFFFFF);
        canvas.disc(centre, radius, Palette.rgb(memberships.main(slot)));
        double start = 0;
        for (int entry = memberships.first(slot); entry < memberships.first(slot + 1); entry++) {
            double share = memberships.weight(entry);
            if (memberships.community(entry) != memberships.main(slot) && share >= THINNEST_WEDGE) {
                canvas.wedge(centre, radius, start, share, Palette.rgb(memberships.community(entry)));
                start += share;
            }
        }
    }

    private void label(Canvas canvas, int node) {
        String text = network.label(node).isBlank() ? network.id(node) : network.label(node);
        if (text.codePointCount(0, text.length()) > LONGEST_LABEL) {
            text = text.substring(0, text.offsetByCodePoints(0, LONGEST_LABEL - 1)) + "…";
        }
        double size = Math.max(8, Math.min(14, placement.radius()));
        Point2D centre = placement.of(node);
        canvas.text(text, at(centre.getX(), centre.getY() + placement.radius() + size), Anchor.MIDDLE, size, INK);
    }

    private void heading(Canvas canvas, int snapshot) {
        String number = Integer.toString(snapshot + 1);
        String time = network.snapshot(snapshot).label();
        String title = "Snapshot " + number + " of " + network.snapshotCount();
        canvas.text(
                time.isBlank() || time.equals(number) ? title : title + ": " + time,
                at(MARGIN, 48),
                Anchor.START,
                26,
                INK);
        String counts = String.format(
                Locale.ROOT,
                "Nodes: %,d. Ties: %,d. Each pie is one node's membership.",
                network.slots().countIn(snapshot),
                drawing.tieCount(snapshot));
        canvas.text(counts, at(MARGIN, 74), Anchor.START, 15, GREY);
    }

    /** Each community keeps its row through time, and fades while it is empty. */
    private static void legend(Canvas canvas, int[] sizes) {
        canvas.text("Communities (nodes)", at(LEGEND_LEFT, LEGEND_TOP), Anchor.START, 16, INK);
        for (int community = 0; community < sizes.length; community++) {
            double y = LEGEND_TOP + LEGEND_ROW * (community + 1.0);
            if (community == LEGEND_ROWS) {
                canvas.text(
                        "and " + (sizes.length - LEGEND_ROWS) + " more", at(LEGEND_LEFT, y), Anchor.START, 15, GREY);
                return;
            }
            canvas.disc(at(LEGEND_LEFT + 8, y - 5), 8, Palette.rgb(community));
            String text = String.format(Locale.ROOT, "Community %d (%,d)", community + 1, sizes[community]);
            canvas.text(text, at(LEGEND_LEFT + 24, y), Anchor.START, 15, sizes[community] == 0 ? FAINT : INK);
        }
    }

    private static Point2D at(double x, double y) {
        return new Point2D.Double(x, y);
    }
}
