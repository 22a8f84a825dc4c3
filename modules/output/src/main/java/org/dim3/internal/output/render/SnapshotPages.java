package org.dim3.internal.output.render;

import java.awt.geom.Rectangle2D;
import java.util.stream.IntStream;
import org.dim3.internal.output.canvas.Canvas;
import org.dim3.internal.output.canvas.Figures;

/** A page for each snapshot, all of one size: a title, the map, and the legend beside it or, if it is long, under it. */
final class SnapshotPages {
    private static final int HEIGHT = 900;
    private static final int COLUMNS_UNDER = 4;

    private final Scene scene;
    private final Placement placement;
    private final boolean beside;
    private final int mapHeight;
    private final int height;

    SnapshotPages(Scene scene, Placement placement) {
        this.scene = scene;
        this.placement = placement;
        beside = tallestLegend(1) <= HEIGHT - Figure.TOP - Figure.MARGIN;
        mapHeight = beside ? HEIGHT - Figure.TOP : (int) (Figure.WIDTH / Math.max(1.2, placement.aspect()));
        height = beside ? HEIGHT : Figure.TOP + mapHeight + tallestLegend(COLUMNS_UNDER) + Figure.MARGIN;
    }

    Figure of(int snapshot) {
        return new Figure() {
            @Override
            public int height() {
                return height;
            }

            @Override
            public void draw(Canvas canvas) {
                drawPage(snapshot, canvas);
            }
        };
    }

    private void drawPage(int snapshot, Canvas canvas) {
        int right = beside ? Figure.WIDTH - LegendBox.COLUMN - 10 : Figure.WIDTH;
        SnapshotMap map = new SnapshotMap(
                scene, placement, snapshot, new Rectangle2D.Double(8, Figure.TOP, right - 16, mapHeight - 8));
        map.drawTies(canvas, Integer.MAX_VALUE);
        map.drawNodes(canvas);
        int named = map.drawLabels(canvas, 19, MarkedMoves.MOST_LABELLED, true);
        Figure.title(canvas, title(snapshot), remark(snapshot, named));
        if (beside) {
            legend(snapshot, 1).draw(canvas, right, Figure.TOP, Canvas.INK);
        } else {
            legend(snapshot, COLUMNS_UNDER).draw(canvas, Figure.MARGIN, Figure.TOP + mapHeight, Canvas.INK);
        }
    }

    private String title(int snapshot) {
        int count = scene.network.snapshotCount();
        String time = scene.time(snapshot);
        String number = "Snapshot " + (snapshot + 1);
        if (count == 1) {
            return scene.legend.count();
        }
        return number + " of " + count + (time.equals(number) ? "" : ": " + time);
    }

    private String remark(int snapshot, int named) {
        int moved = scene.movesInto(snapshot).size();
        String movers = " " + Figures.count(moved, "node") + " probably moved here"
                + (named > 0 && named < moved ? ", of which " + named + " are named" : "")
                + ". A ring has the colour of the community that was left.";
        int friendly = scene.ties.friendly().count(snapshot);
        int hostile = scene.ties.hostile().count(snapshot);
        String ties = hostile == 0
                ? " and " + Figures.count(friendly, "tie")
                : ", " + Figures.count(friendly, "friendly tie") + " and " + Figures.count(hostile, "hostile tie")
                        + " (red arcs)";
        return Figures.count(scene.network.slots().countIn(snapshot), "node") + ties
                + ". Each pie is one node's membership."
                + (scene.turnsAt(snapshot) ? " This is a turning point." : "") + (moved > 0 ? movers : "")
                + scene.caveat();
    }

    private int tallestLegend(int columns) {
        return IntStream.range(0, scene.network.snapshotCount())
                .map(snapshot -> legend(snapshot, columns).height())
                .max()
                .orElse(0);
    }

    private LegendBox legend(int snapshot, int columns) {
        String heading =
                scene.has(Scene.Option.DESCRIPTIVE) ? LegendBox.DESCRIPTIVE : scene.legend.heading() + " (nodes)";
        return new LegendBox(heading, scene.legendOf(scene.slotsIn(snapshot)), true, columns);
    }
}
