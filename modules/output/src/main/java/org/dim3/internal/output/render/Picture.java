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
import org.dim3.internal.output.names.Legend;
import org.dim3.internal.output.names.LegendRow;
import org.dim3.internal.output.names.Slice;
import org.dim3.internal.output.tables.Drawing;

/** Lays out one snapshot: a title, the ties, a pie for each node, and the legend. */
public final class Picture {
    /** Up to this many nodes are labelled unless the user says otherwise. */
    public static final int FEW_NODES = 40;

    static final int WIDTH = 1200;
    static final int HEIGHT = 900;

    private static final Rectangle2D GRAPH = new Rectangle2D.Double(70, 120, 775, 725);
    private static final int MARGIN = 32;
    private static final int LEGEND_LEFT = WIDTH - LegendBox.WIDTH - 10;
    private static final int LEGEND_TOP = 102;
    private static final int LONGEST_LABEL = 22;
    private static final double THINNEST_WEDGE = 0.01;
    private static final int INK = 0x222222;
    private static final int GREY = 0x666666;

    private final Network network;
    private final Memberships memberships;
    private final Drawing drawing;
    private final boolean labelled;
    private final boolean shaded;
    private final boolean descriptive;
    private final Legend legend;
    private final Placement placement;
    private final double tieOpacity;

    /** A shaded picture shows the sub-communities, and that of a descriptive division says that it is one. */
    public Picture(
            Network network,
            Memberships memberships,
            Legend legend,
            Drawing drawing,
            boolean labelled,
            boolean shaded,
            boolean descriptive) {
        this.network = network;
        this.memberships = memberships;
        this.legend = legend;
        this.shaded = shaded;
        this.descriptive = descriptive;
        this.drawing = drawing;
        this.labelled = labelled;
        placement = new Placement(drawing, network.nodeCount(), GRAPH);
        int mostTies = IntStream.range(0, network.snapshotCount())
                .map(drawing::tieCount)
                .max()
                .orElse(0);
        tieOpacity = Math.max(0.01, Math.min(0.5, 6 / Math.sqrt(mostTies + 1.0)));
    }

    int snapshotCount() {
        return network.snapshotCount();
    }

    /** Those of the nodes and the legend, apart from greys. */
    int[] colours() {
        return LegendRow.of(legend, memberships, IntStream.empty(), shaded).stream()
                .mapToInt(row -> row.rgb)
                .toArray();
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
        IntStream present = IntStream.range(0, slots.countIn(snapshot)).map(rank -> slots.in(snapshot, rank));
        new LegendBox(
                        descriptive ? LegendBox.DESCRIPTIVE : "Communities (nodes)",
                        LegendRow.of(legend, memberships, present, shaded))
                .draw(canvas, LEGEND_LEFT, LEGEND_TOP, INK);
    }

    /** The main community is a whole disc under the others, so no seam shows beside it. */
    private void pie(Canvas canvas, int slot) {
        Point2D centre = placement.of(network.slots().node(slot));
        double radius = placement.radius();
        canvas.disc(centre, radius * 1.08, 0xFFFFFF);
        int main = memberships.main(slot);
        canvas.disc(centre, radius, shaded ? legend.partRgb(memberships.subcommunity(slot)) : legend.rgb(main));
        double start = 0;
        for (Slice slice : Slice.of(memberships, slot, THINNEST_WEDGE)) {
            if (slice.community != main) {
                canvas.wedge(centre, radius, start, slice.share, legend.rgb(slice.community));
                start += slice.share;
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
                "Nodes: %,d. Ties: %,d. Each pie is one node's membership."
                        + (descriptive ? " The division only describes the ties: it is no evidence of groups." : ""),
                network.slots().countIn(snapshot),
                drawing.tieCount(snapshot));
        canvas.text(counts, at(MARGIN, 74), Anchor.START, 15, GREY);
    }

    private static Point2D at(double x, double y) {
        return new Point2D.Double(x, y);
    }
}
