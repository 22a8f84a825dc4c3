package org.dim3.internal.output.render;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.dim3.internal.output.canvas.Canvas;
import org.dim3.internal.output.canvas.Figures;

/** Small multiples: the snapshots side by side at one scale, above one legend. */
final class SmallMultiples implements Figure {
    private static final int MOST_PANELS = 48;
    /** A small map shows no more than this, and the file would grow huge. */
    private static final int MOST_TIES = 3000;

    private static final int CAPTION = 22;
    private static final int GAP = 10;

    private final Scene scene;
    private final Placement placement;
    private final int[] snapshots;
    private final int columns;
    private final double panelWidth;
    private final double panelHeight;
    private final LegendBox legend;

    SmallMultiples(Scene scene, Placement placement) {
        this.scene = scene;
        this.placement = placement;
        int count = scene.network.snapshotCount();
        int panels = Math.min(MOST_PANELS, count);
        snapshots = IntStream.range(0, panels)
                .map(panel -> Math.round(panel * (count - 1f) / Math.max(1, panels - 1)))
                .toArray();
        // A turning point takes the place of the panel nearest to it.
        scene.turns.forEach(turn ->
                snapshots[Math.round(turn.snapshot() * (panels - 1f) / Math.max(1, count - 1))] = turn.snapshot());
        // About as tall as a printed page is for its width.
        columns = Math.max(2, (int) Math.round(Math.sqrt(panels / placement.aspect() / 1.1)));
        panelWidth = (WIDTH - 2.0 * MARGIN + GAP) / columns - GAP;
        panelHeight = CAPTION + panelWidth / placement.aspect();
        legend = new LegendBox(scene.legend.heading(), scene.wholeLegend(), false, 4);
    }

    @Override
    public int height() {
        return legendTop() + legend.height() + MARGIN;
    }

    @Override
    public void draw(Canvas canvas) {
        int count = scene.network.snapshotCount();
        boolean thinned = Arrays.stream(snapshots)
                .anyMatch(snapshot -> Math.max(
                                scene.ties.friendly().count(snapshot),
                                scene.ties.hostile().count(snapshot))
                        > MOST_TIES);
        boolean signed = Arrays.stream(snapshots)
                .anyMatch(snapshot -> scene.ties.hostile().count(snapshot) > 0);
        Figure.title(
                canvas,
                scene.span(),
                "Each pie is one node's membership." + (signed ? " A red arc is a hostile tie." : "")
                        + (scene.moves.isEmpty()
                                ? ""
                                : " A ringed node has probably just left the community in the ring's colour.")
                        + (Arrays.stream(snapshots).anyMatch(scene::turnsAt)
                                ? " A dark frame marks a turning point."
                                : "")
                        + (snapshots.length < count
                                ? " " + snapshots.length + " of the " + count + " snapshots are shown."
                                : "")
                        + (thinned ? " At most " + Figures.count(MOST_TIES) + " ties are drawn in each." : "")
                        + scene.caveat());
        for (int panel = 0; panel < snapshots.length; panel++) {
            int row = panel / columns;
            drawPanel(
                    canvas,
                    snapshots[panel],
                    MARGIN + (panel % columns) * (panelWidth + GAP),
                    TOP + row * (panelHeight + GAP));
        }
        legend.draw(canvas, MARGIN, legendTop(), Canvas.INK);
    }

    private void drawPanel(Canvas canvas, int snapshot, double left, double top) {
        canvas.stroke(
                new Rectangle2D.Double(left, top, panelWidth, panelHeight),
                Canvas.INK,
                scene.turnsAt(snapshot) ? 1 : 0.18);
        SnapshotMap map = new SnapshotMap(
                scene,
                placement,
                snapshot,
                new Rectangle2D.Double(left + 1, top + CAPTION, panelWidth - 2, panelHeight - CAPTION - 1));
        map.drawTies(canvas, MOST_TIES);
        map.drawNodes(canvas);
        map.drawLabels(canvas, Math.min(15, panelWidth / 26), (int) (panelWidth / 50), false);
        int moved = scene.movesInto(snapshot).size();
        String count = moved == 0 ? "" : Figures.count(moved) + " moved";
        String time = scene.time(snapshot);
        double size = Math.min(15, (panelWidth - 18 - MapLabels.width(count, 12)) / MapLabels.width(time, 1));
        canvas.text(time, new Point2D.Double(left + 6, top + 17), Canvas.Anchor.START, Math.max(2, size), Canvas.INK);
        if (moved > 0) {
            canvas.text(
                    count,
                    new Point2D.Double(left + panelWidth - 6, top + 17),
                    Canvas.Anchor.END,
                    12,
                    Canvas.FAINT_INK);
        }
    }

    private int legendTop() {
        int rows = (snapshots.length + columns - 1) / columns;
        return TOP + (int) (rows * (panelHeight + GAP));
    }
}
