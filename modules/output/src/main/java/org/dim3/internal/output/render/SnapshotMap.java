package org.dim3.internal.output.render;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.QuadCurve2D;
import java.awt.geom.Rectangle2D;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.fit.Move;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.output.canvas.Canvas;
import org.dim3.internal.output.canvas.Figures;
import org.dim3.internal.output.names.Legend;
import org.dim3.internal.output.names.Palette;
import org.dim3.internal.output.names.Slice;
import org.dim3.internal.output.tables.SnapshotTies;

/** One snapshot in a frame: faint ties, a pie for each node, a ring round each that has just moved, and names. */
final class SnapshotMap {
    private static final double THINNEST_WEDGE = 0.02;
    private static final int TIE = 0x7B8794;
    private static final int HOSTILE_TIE = 0xC81E1E;
    /** How far an arc's control point lies from its chord, as a share of the chord. */
    private static final double BEND = 0.22;
    /** With more, the trails of the movers would hide the map. */
    private static final int MOST_TRAILS = 400;
    /** A label for a member of a community is set at most this many typical distances from the middle one. */
    private static final double RIM = 1.45;
    /** Scattered members have no rim, so their label keeps within this many times the radius of a tight crowd of them. */
    private static final double LOOSEST = 2.5;

    private final Scene scene;
    private final Placement placement;
    private final int snapshot;
    private final Rectangle2D page;
    private final Rectangle2D frame;
    private final double radius;
    private final Slots slots;

    /** The nodes keep a margin to the page's edge, where only labels may stand. */
    SnapshotMap(Scene scene, Placement placement, int snapshot, Rectangle2D page) {
        this.scene = scene;
        this.placement = placement;
        this.snapshot = snapshot;
        this.page = page;
        double margin = 8 + page.getWidth() / 18;
        frame = new Rectangle2D.Double(
                page.getX() + margin,
                page.getY() + margin,
                page.getWidth() - 2 * margin,
                page.getHeight() - 2 * margin);
        radius = placement.radius(frame);
        slots = scene.network.slots();
    }

    /** Draws at most so many of each sign. Hostile ties are arcs, so that they stand apart in black and white too. */
    void drawTies(Canvas canvas, int most) {
        drawTies(canvas, scene.ties.friendly(), most, TIE, Line2D.Double::new);
        drawTies(canvas, scene.ties.hostile(), most, HOSTILE_TIE, this::arc);
    }

    /** They are picked evenly. The more there are, the fainter each is. */
    private void drawTies(
            Canvas canvas, SnapshotTies ties, int most, int rgb, BiFunction<Point2D, Point2D, Shape> shape) {
        int count = ties.count(snapshot);
        int drawn = Math.min(most, count);
        double opacity = Math.max(0.01, Math.min(0.4, frame.getWidth() / 150 / Math.sqrt(drawn + 1.0)));
        for (int pick = 0; pick < drawn; pick++) {
            int tie = (int) ((long) pick * count / drawn);
            Point2D from = at(slots.of(ties.source(snapshot, tie), snapshot));
            Point2D to = at(slots.of(ties.target(snapshot, tie), snapshot));
            canvas.stroke(shape.apply(from, to), rgb, opacity);
        }
    }

    /** It bends towards the middle of the frame, and so stays on the page. */
    private Shape arc(Point2D from, Point2D to) {
        double x = (from.getX() + to.getX()) / 2;
        double y = (from.getY() + to.getY()) / 2;
        double across = BEND * (to.getY() - from.getY());
        double down = BEND * (from.getX() - to.getX());
        double side = across * (frame.getCenterX() - x) + down * (frame.getCenterY() - y) < 0 ? -1 : 1;
        return new QuadCurve2D.Double(
                from.getX(), from.getY(), x + side * across, y + side * down, to.getX(), to.getY());
    }

    void drawNodes(Canvas canvas) {
        List<Move> moves = scene.movesInto(snapshot);
        moves.stream().limit(MOST_TRAILS).forEach(move -> trail(canvas, move, moves.size()));
        scene.slotsIn(snapshot).forEach(slot -> pie(canvas, slot, radius));
        double marked = markedRadius();
        for (Move move : moves) {
            int slot = slots.of(move.node(), snapshot);
            canvas.disc(at(slot), marked + Math.min(1, marked / 8), Canvas.INK);
            canvas.disc(at(slot), marked, scene.legend.rgb(move.from()));
            pie(canvas, slot, 0.62 * marked);
        }
    }

    /** Names the communities in type of this size and then the nodes, as far as there is room. Counts the movers named. */
    int drawLabels(Canvas canvas, double size, int mostMovers, boolean others) {
        MapLabels labels = new MapLabels(canvas, page);
        scene.slotsIn(snapshot).forEach(slot -> labels.avoid(at(slot), radius));
        nameCommunities(labels, size);
        double small = Math.max(9, 0.75 * size);
        BitSet done = new BitSet();
        int named = 0;
        for (Move move : MarkedMoves.in(scene.moves, snapshot, snapshot)) {
            boolean now = move.snapshot() == snapshot;
            int slot = slots.of(move.node(), snapshot);
            if (scene.has(Scene.Option.MOVERS_LABELLED)
                    && named < mostMovers
                    && slot >= 0
                    && (now || others)
                    && !done.get(slot)) {
                done.set(slot);
                boolean placed = labels.add(
                        name(slot),
                        at(slot),
                        now ? markedRadius() : radius,
                        small,
                        now ? Canvas.INK : Canvas.FAINT_INK);
                named += placed && now ? 1 : 0;
            }
        }
        if (others && scene.has(Scene.Option.ALL_LABELLED)) {
            double fitting = Math.max(8, Math.min(small, radius));
            scene.slotsIn(snapshot)
                    .filter(slot -> !done.get(slot))
                    .forEach(slot -> labels.add(name(slot), at(slot), radius, fitting, Canvas.FAINT_INK));
        }
        return named;
    }

    /** A crowd of movers keeps the size of its neighbours, or they would cover each other. */
    private double markedRadius() {
        boolean few = scene.movesInto(snapshot).size() <= MarkedMoves.MOST_LABELLED;
        return few ? Math.max(1.3 * radius, frame.getWidth() / 110 + 1.5) : 1.1 * radius;
    }

    private void nameCommunities(MapLabels labels, double size) {
        if (scene.legend.majorCount() < 2) {
            return;
        }
        Map<Integer, List<Point2D>> crowds = scene.slotsIn(snapshot)
                .filter(scene.memberships::isMember)
                .boxed()
                .collect(Collectors.groupingBy(
                        scene.memberships::main, TreeMap::new, Collectors.mapping(this::at, Collectors.toList())));
        double fitting = Math.max(9, size * Math.min(1, Math.pow(8.0 / crowds.size(), 0.3)));
        crowds.entrySet().stream()
                .sorted(Comparator.comparingInt(crowd -> -crowd.getValue().size()))
                .forEach(crowd -> {
                    List<Point2D> points = crowd.getValue();
                    Point2D middle = new Point2D.Double(median(points, Point2D::getX), median(points, Point2D::getY));
                    labels.add(
                            scene.legend.name(crowd.getKey()),
                            middle,
                            Math.min(
                                            RIM * median(points, middle::distance),
                                            LOOSEST * radius * Math.sqrt(points.size()))
                                    + radius,
                            fitting,
                            Palette.mix(scene.legend.rgb(crowd.getKey()), 0, 0.4));
                });
    }

    private static double median(List<Point2D> points, ToDoubleFunction<Point2D> value) {
        double[] sorted = points.stream().mapToDouble(value).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    /** A streak that widens from where the node last stood, in the colour that it had there. */
    private void trail(Canvas canvas, Move move, int count) {
        int slot = slots.of(move.node(), snapshot);
        int before = slot;
        while (before > slots.first(move.node()) && slots.snapshot(before) >= move.earliest()) {
            before--;
        }
        Point2D from = at(before);
        Point2D to = at(slot);
        double length = from.distance(to);
        if (length > 2 * radius) {
            double half = Math.max(1, 0.4 * radius) / length;
            double across = half * (to.getY() - from.getY());
            double down = half * (from.getX() - to.getX());
            Path2D streak = new Path2D.Double();
            streak.moveTo(from.getX(), from.getY());
            streak.lineTo(to.getX() + across, to.getY() + down);
            streak.lineTo(to.getX() - across, to.getY() - down);
            streak.closePath();
            canvas.fill(streak, scene.legend.rgb(move.from()), Math.min(0.7, 2.2 / Math.sqrt(count)), "");
        }
    }

    /** The main community is a whole disc under the others, so no seam shows beside it. */
    private void pie(Canvas canvas, int slot, double size) {
        Point2D centre = at(slot);
        Memberships memberships = scene.memberships;
        Legend legend = scene.legend;
        canvas.disc(centre, size * 1.08, 0xFFFFFF);
        if (memberships.isUnaligned(slot)) {
            canvas.disc(centre, size, legend.rgb(Legend.REMAINDER));
            return;
        }
        int main = memberships.main(slot);
        boolean shaded = scene.has(Scene.Option.SUBCOMMUNITIES);
        canvas.disc(centre, size, shaded ? legend.partRgb(memberships.subcommunity(slot)) : legend.rgb(main));
        double start = 0;
        for (Slice slice : Slice.of(memberships, slot, THINNEST_WEDGE)) {
            // A sliver under a pixel wide is only a speck.
            if (slice.community != main && 2 * Math.PI * size * slice.share >= 1) {
                canvas.wedge(centre, size, start, slice.share, legend.rgb(slice.community));
                start += slice.share;
            }
        }
    }

    private String name(int slot) {
        return Figures.node(scene.network, slots.node(slot));
    }

    private Point2D at(int slot) {
        return placement.of(slot, frame);
    }
}
