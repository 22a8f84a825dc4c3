package org.dim3.internal.output.report;

import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.output.canvas.Canvas;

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
                nodes.stream().map(node -> Figures.node(fit.network(), node)).collect(Collectors.toList()));
        axis = new TimeAxis(fit.network(), (int) (width - labels.right()) / LEAST_COLUMN_WIDTH);
        columnWidth = (width - labels.right()) / axis.columns();
    }

    String caption() {
        return "Each cell is a node's membership in one snapshot, and is blank where the node is absent."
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
        double least = 1 / (wide ? across : BAR_HEIGHT);
        int end = memberships.first(slot);
        double total = 0;
        // What would be under a pixel is shared out among the rest.
        while (end < memberships.first(slot + 1) && (total == 0 || memberships.weight(end) >= least)) {
            total += memberships.weight(end++);
        }
        // One order in every cell lets the eye follow a community along the row.
        List<Integer> entries = IntStream.range(memberships.first(slot), end)
                .boxed()
                .sorted(Comparator.comparingInt(memberships::community))
                .collect(Collectors.toList());
        double used = 0;
        for (int entry : entries) {
            double share = memberships.weight(entry) / total;
            Rectangle2D part = wide
                    ? new Rectangle2D.Double(left + used * across, top, share * across, BAR_HEIGHT)
                    : new Rectangle2D.Double(left, top + used * BAR_HEIGHT, across, share * BAR_HEIGHT);
            int community = memberships.community(entry);
            String tip = legend.name(community) + ": " + Figures.percent(memberships.weight(entry));
            canvas.fill(part, legend.rgb(community), 1, tip);
            used += share;
        }
    }

    private double left(int column) {
        return Math.rint(labels.right() + column * columnWidth);
    }
}
