package org.dim3.internal.output.render;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.dim3.internal.output.canvas.Canvas;
import org.dim3.internal.output.canvas.Figures;
import org.dim3.internal.output.canvas.LineBreaks;

/** Sets labels on a map so that none covers another. Each takes the free place that hides the fewest nodes. */
final class MapLabels {
    private static final int DIRECTIONS = 16;
    private static final double[] DISTANCES = {2, 12, 26, 44, 68, 96};
    private static final double LINE = 1.2;
    /** The side of a cell in the grid that counts nodes. */
    private static final double CELL = 5;

    private final Canvas canvas;
    private final Rectangle2D page;
    private final List<Rectangle2D> taken = new ArrayList<>();
    private final boolean[][] covered;

    MapLabels(Canvas canvas, Rectangle2D page) {
        this.canvas = canvas;
        this.page = page;
        covered = new boolean[(int) (page.getWidth() / CELL) + 1][(int) (page.getHeight() / CELL) + 1];
    }

    /** A guess, since the machine may have no fonts to measure. */
    static double width(String text, double size) {
        return Figures.width(text) * size / 13;
    }

    void avoid(Point2D centre, double radius) {
        cells(new Rectangle2D.Double(centre.getX() - radius, centre.getY() - radius, 2 * radius, 2 * radius), true);
    }

    /** Labels a disc, with a line to it if the label has to stand away. Returns false if there is no room. */
    boolean add(String text, Point2D centre, double radius, double size, int rgb) {
        List<String> lines = LineBreaks.wrap(text, 13 * size, line -> width(line, size));
        double width =
                lines.stream().mapToDouble(line -> width(line, size)).max().orElse(0) + 2;
        double height = LINE * size * lines.size();
        Rectangle2D best = null;
        double least = Double.POSITIVE_INFINITY;
        double gap = 0;
        for (double distance : DISTANCES) {
            for (int turn = 0; turn < DIRECTIONS && distance * size / 14 < least; turn++) {
                Rectangle2D box = beside(centre, radius + distance * size / 14, turn, width, height);
                // Straight above is best.
                double cost = distance * size / 14 + 0.3 * Math.min(turn, DIRECTIONS - turn) + cells(box, false);
                if (cost < least && page.contains(box) && taken.stream().noneMatch(box::intersects)) {
                    best = box;
                    least = cost;
                    gap = distance;
                }
            }
        }
        if (best == null) {
            return false;
        }
        taken.add(best);
        if (gap > DISTANCES[0]) {
            lead(best, centre, radius, rgb);
        }
        canvas.fill(new RoundRectangle2D.Double(best.getX(), best.getY(), width, height, 6, 6), 0xFFFFFF, 0.75, "");
        for (int line = 0; line < lines.size(); line++) {
            Point2D baseline = new Point2D.Double(best.getCenterX(), best.getY() + size * (LINE * line + 0.95));
            canvas.text(lines.get(line), baseline, Canvas.Anchor.MIDDLE, size, rgb);
        }
        return true;
    }

    private static Rectangle2D beside(Point2D centre, double reach, int turn, double width, double height) {
        double across = StrictMath.sin(2 * Math.PI * turn / DIRECTIONS);
        double down = -StrictMath.cos(2 * Math.PI * turn / DIRECTIONS);
        double longer = Math.max(Math.abs(across), Math.abs(down));
        return new Rectangle2D.Double(
                centre.getX() + reach * across + width / 2 * (across / longer - 1),
                centre.getY() + reach * down + height / 2 * (down / longer - 1),
                width,
                height);
    }

    private void lead(Rectangle2D box, Point2D centre, double radius, int rgb) {
        Point2D from = new Point2D.Double(
                Math.max(box.getMinX(), Math.min(box.getMaxX(), centre.getX())),
                Math.max(box.getMinY(), Math.min(box.getMaxY(), centre.getY())));
        double share = radius / from.distance(centre);
        Point2D to = new Point2D.Double(
                centre.getX() + share * (from.getX() - centre.getX()),
                centre.getY() + share * (from.getY() - centre.getY()));
        canvas.stroke(new Line2D.Double(from, to), rgb, 0.7);
    }

    /** Counts the cells under the box that have a node, and may mark them all as having one. */
    private int cells(Rectangle2D box, boolean mark) {
        int count = 0;
        int right = Math.min(covered.length - 1, (int) ((box.getMaxX() - page.getX()) / CELL));
        int bottom = Math.min(covered[0].length - 1, (int) ((box.getMaxY() - page.getY()) / CELL));
        for (int column = Math.max(0, (int) ((box.getX() - page.getX()) / CELL)); column <= right; column++) {
            for (int row = Math.max(0, (int) ((box.getY() - page.getY()) / CELL)); row <= bottom; row++) {
                count += covered[column][row] ? 1 : 0;
                covered[column][row] |= mark;
            }
        }
        return count;
    }
}
