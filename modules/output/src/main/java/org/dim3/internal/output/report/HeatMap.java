package org.dim3.internal.output.report;

import java.awt.geom.Rectangle2D;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.internal.model.fit.Compatibility;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.output.canvas.Canvas;
import org.dim3.internal.output.canvas.Figures;
import org.dim3.internal.output.names.Legend;
import org.dim3.internal.output.names.Palette;

/** The share of pairs that are tied, or that are hostile, between each two of the largest communities. */
final class HeatMap implements Chart {
    private static final int TOP = 28;
    private static final int STRIP = 9;
    private static final int KEY_WIDTH = 76;
    private static final int LEAST_CELL = 12;
    private static final int LEAST_CELL_WITH_TEXT = 42;
    private static final int DARKEST = 0x0B3C6B;
    private static final int DARKEST_HOSTILE = 0x8C1D18;

    private final Compatibility matrix;
    private final boolean hostile;
    private final Network network;
    private final Legend legend;
    private final int size;
    private final RowLabels labels;
    private final int cellWidth;
    private final int cellHeight;
    private final double highest;

    HeatMap(Network network, Compatibility matrix, boolean hostile, Legend legend, int width) {
        this.matrix = matrix;
        this.hostile = hostile;
        this.network = network;
        this.legend = legend;
        labels = new RowLabels(
                IntStream.range(0, legend.charted()).mapToObj(legend::numbered).collect(Collectors.toList()), width);
        int room = (int) (width - left(0, 0) - KEY_WIDTH);
        size = Math.min(legend.charted(), room / LEAST_CELL);
        cellWidth = Math.min(72, room / size);
        cellHeight = Math.min(cellWidth, size <= 5 ? 48 : 32);
        highest = IntStream.range(0, size * size)
                .mapToDouble(cell -> matrix.observed(cell / size, cell % size))
                .reduce(Double.MIN_NORMAL, Math::max);
    }

    @Override
    public String caption() {
        if (hostile) {
            return "The same for hostile ties, on a scale of their own. The diagonal is hostility inside a community.";
        }
        return (network.directed()
                        ? "The share of pairs with a tie from a member of the row's community to one of the column's"
                        : "The share of pairs that are tied, between the members of two communities")
                + ", counted by main community over all snapshots. These are counts of the ties, not the model's rates."
                + (network.modeCount() == 2 ? " Only pairs with one node of each kind count." : "")
                + legend.omissions(size);
    }

    @Override
    public int height() {
        return TOP + size * cellHeight + 8;
    }

    @Override
    public void draw(Canvas canvas) {
        for (int from = 0; from < size; from++) {
            double top = TOP + from * cellHeight;
            double left = left(from, cellWidth);
            labels.draw(canvas, from, top + cellHeight / 2.0);
            canvas.box(labels.right(), top, STRIP - 3, cellHeight - 1, legend.rgb(from));
            canvas.box(left, TOP - STRIP, cellWidth - 1, STRIP - 3, legend.rgb(from));
            if (cellWidth >= 18 || from == 0 || from % 5 == 4) {
                canvas.text(Figures.count(from + 1), left + cellWidth / 2.0, 9, Canvas.Anchor.MIDDLE, Canvas.INK);
            }
            for (int to = 0; to < size; to++) {
                drawCell(canvas, from, to);
            }
        }
        drawKey(canvas);
    }

    private void drawCell(Canvas canvas, int from, int to) {
        double share = matrix.observed(from, to);
        // The square root keeps the small rates between communities apart.
        double depth = Math.sqrt(share / highest);
        Rectangle2D cell =
                new Rectangle2D.Double(left(to, cellWidth), TOP + from * cellHeight, cellWidth - 1, cellHeight - 1);
        canvas.fill(
                cell,
                shade(depth),
                1,
                legend.numbered(from) + " to " + legend.numbered(to) + ": " + Figures.percent(share));
        if (cellWidth >= LEAST_CELL_WITH_TEXT) {
            int ink = depth > 0.66 ? 0xFFFFFF : Canvas.INK;
            canvas.text(Figures.percent(share), cell.getCenterX(), cell.getCenterY(), Canvas.Anchor.MIDDLE, ink);
        }
    }

    private void drawKey(Canvas canvas) {
        double left = left(size, cellWidth) + 12;
        int steps = Math.min(60, size * cellHeight / 2);
        for (int step = 0; step < steps; step++) {
            canvas.box(left, TOP + 2 * step, 10, 2, shade(1 - step / (steps - 1.0)));
        }
        for (int half = 0; half <= 2; half++) {
            double depth = 1 - half / 2.0;
            String label = Figures.percent(depth * depth * highest);
            canvas.text(label, left + 15, TOP + half * steps, Canvas.Anchor.START, Canvas.FAINT_INK);
        }
    }

    private double left(int column, int columnWidth) {
        return labels.right() + STRIP + column * columnWidth;
    }

    private int shade(double depth) {
        return Palette.mix(Canvas.PANEL, hostile ? DARKEST_HOSTILE : DARKEST, depth);
    }
}
