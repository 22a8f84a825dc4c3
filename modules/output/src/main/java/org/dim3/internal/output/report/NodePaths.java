package org.dim3.internal.output.report;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Collectors;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.output.canvas.Canvas;
import org.dim3.internal.output.canvas.Figures;
import org.dim3.internal.output.names.Legend;
import org.dim3.internal.output.names.Slice;

/** A row for each of a few nodes, with its membership in each snapshot as a stacked bar. */
final class NodePaths implements Chart {
    private static final int ROW = 24;
    private static final int BAR_HEIGHT = 19;
    private static final int LEAST_COLUMN_WIDTH = 8;
    /** Columns this wide are divided from left to right, which shows small weights better. */
    private static final int WIDE_COLUMN = 80;

    private final Memberships memberships;
    private final Legend legend;
    private final List<Integer> nodes;
    private final int width;
    private final RowLabels labels;
    private final TimeAxis axis;
    private final double columnWidth;

    NodePaths(Fit fit, Legend legend, List<Integer> nodes, int width) {
        this.legend = legend;
        this.nodes = nodes;
        this.width = width;
        memberships = fit.memberships();
        labels = new RowLabels(
                nodes.stream().map(node -> Figures.node(fit.network(), node)).collect(Collectors.toList()), width);
        axis = new TimeAxis(fit.network(), (int) (width - labels.right()) / LEAST_COLUMN_WIDTH);
        columnWidth = (width - labels.right()) / axis.columns();
    }

    @Override
    public String caption() {
        return "Each cell is a node's membership in one snapshot, and is blank where the node is absent. Grey is weight in no community, or in many a little."
                + axis.omissions();
    }

    @Override
    public int height() {
        return nodes.size() * ROW + TimeAxis.HEIGHT;
    }

    @Override
    public void draw(Canvas canvas) {
        for (int row = 0; row < nodes.size(); row++) {
            labels.draw(canvas, row, row * ROW + BAR_HEIGHT / 2.0);
            for (int column = 0; column < axis.columns(); column++) {
                int slot = memberships.slots().of(nodes.get(row), axis.snapshot(column));
                if (slot >= 0) {
                    drawCell(canvas, slot, column, row * ROW);
                }
            }
        }
        axis.draw(canvas, column -> (left(column) + left(column + 1)) / 2, nodes.size() * ROW - 4, width);
    }

    private void drawCell(Canvas canvas, int slot, int column, double top) {
        boolean wide = columnWidth >= WIDE_COLUMN;
        double left = left(column);
        double across = left(column + 1) - left - (wide ? 6 : 1);
        double used = 0;
        for (Slice slice : Slice.of(memberships, slot, 1 / (wide ? across : BAR_HEIGHT))) {
            double share = slice.share;
            Rectangle2D part = wide
                    ? new Rectangle2D.Double(left + used * across, top, share * across, BAR_HEIGHT)
                    : new Rectangle2D.Double(left, top + used * BAR_HEIGHT, across, share * BAR_HEIGHT);
            canvas.fill(
                    part,
                    legend.rgb(slice.community),
                    1,
                    Figures.percent(share) + " " + legend.shortName(slice.community));
            used += share;
        }
    }

    private double left(int column) {
        return Math.rint(labels.right() + column * columnWidth);
    }
}
