package org.dim3.internal.pies;

import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.dim3.internal.output.canvas.Canvas;
import org.dim3.internal.output.names.LegendRow;
import org.dim3.internal.output.render.LegendBox;
import org.gephi.preview.api.RenderTarget;

/** The legend that stands to the right of the nodes in Preview and its exports. */
final class PreviewLegend {
    /** The legend is scaled as if the graph were this many of its own units across. */
    private static final double GRAPH_SIZE = 600;
    /** Leaves room for the labels of the outermost nodes. */
    private static final double GAP = 60;

    private static final int MOST_COLUMNS = 4;

    private final LegendBox box;
    private final AffineTransform placement;

    /** A legend that would be much taller than the graph takes several columns. */
    PreviewLegend(String heading, List<LegendRow> rows, Rectangle2D nodes) {
        int tall = new LegendBox(heading, rows, true, 1).height();
        box = new LegendBox(heading, rows, true, Math.min(MOST_COLUMNS, 1 + (int) (tall / (1.3 * GRAPH_SIZE))));
        double scale = Math.max(1, Math.max(nodes.getWidth(), nodes.getHeight())) / GRAPH_SIZE;
        placement = new AffineTransform(scale, 0, 0, scale, nodes.getMaxX() + GAP * scale, nodes.getMinY());
    }

    Rectangle2D bounds() {
        return placement
                .createTransformedShape(new Rectangle2D.Double(0, 0, box.width(), box.height()))
                .getBounds2D();
    }

    void draw(RenderTarget target, Color background) {
        boolean dark = background.getAlpha() > 0
                && background.getRed() + background.getGreen() + background.getBlue() < 3 * 128;
        box.draw(new PreviewCanvas(target, placement), 0, 0, dark ? 0xF0F0F0 : Canvas.INK);
    }
}
