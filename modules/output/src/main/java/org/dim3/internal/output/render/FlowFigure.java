package org.dim3.internal.output.render;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.stream.Collectors;
import org.dim3.internal.output.canvas.Canvas;
import org.dim3.internal.output.names.LegendRow;
import org.dim3.internal.output.names.LikelyMoves;
import org.dim3.internal.output.report.AlluvialChart;

/** The report's chart of the flow between communities, as a page with a title and a legend. */
final class FlowFigure implements Figure {
    /** The chart is laid out for a narrower page and then enlarged, so that its type matches the other figures'. */
    private static final double ZOOM = 1.3;

    private final Scene scene;
    private final AlluvialChart chart;
    private final LegendBox legend;

    FlowFigure(Scene scene) {
        this.scene = scene;
        chart = new AlluvialChart(
                scene.network,
                scene.memberships,
                new LikelyMoves(scene.network.slots(), scene.moves),
                scene.legend,
                (int) ((WIDTH - 2 * MARGIN) / ZOOM));
        List<LegendRow> rows = scene.wholeLegend().stream()
                .filter(row -> !row.isPart() && row.community >= 0 && row.community < scene.legend.charted())
                .collect(Collectors.toList());
        legend = new LegendBox(scene.legend.heading(), rows, false, 4);
    }

    @Override
    public int height() {
        return legendTop() + legend.height() + MARGIN;
    }

    @Override
    public void draw(Canvas canvas) {
        Figure.title(
                canvas,
                "Flow of nodes, " + scene.span(),
                "A bar is as tall as its community has nodes. Pale bands stay, strong ribbons probably moved, and grey"
                        + " ribbons may be noise." + chart.omissions() + scene.caveat());
        chart.draw(new Enlarged(canvas));
        legend.draw(canvas, MARGIN, legendTop(), Canvas.INK);
    }

    private int legendTop() {
        return TOP + 10 + (int) (ZOOM * chart.height()) + 10;
    }

    private static final class Enlarged implements Canvas {
        private final AffineTransform placement = new AffineTransform(ZOOM, 0, 0, ZOOM, MARGIN, TOP + 10);
        private final Canvas page;

        Enlarged(Canvas page) {
            this.page = page;
        }

        @Override
        public void fill(Shape shape, int rgb, double opacity, String tip) {
            page.fill(placement.createTransformedShape(shape), rgb, opacity, tip);
        }

        @Override
        public void stroke(Shape shape, int rgb, double opacity) {
            page.stroke(placement.createTransformedShape(shape), rgb, opacity);
        }

        @Override
        public void text(String text, Point2D point, Anchor anchor, double size, int rgb) {
            page.text(text, placement.transform(point, null), anchor, ZOOM * size, rgb);
        }
    }
}
