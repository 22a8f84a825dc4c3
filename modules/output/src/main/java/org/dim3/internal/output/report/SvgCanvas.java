package org.dim3.internal.output.report;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.Locale;

/** Writes SVG elements. It needs no fonts and no native graphics library. */
final class SvgCanvas implements Canvas {
    /** By the segment types of {@link PathIterator}. */
    private static final String COMMANDS = "MLQCZ";

    private static final int[] COORDINATES = {2, 2, 4, 6, 0};

    private final StringBuilder out;

    SvgCanvas(StringBuilder out) {
        this.out = out;
    }

    @Override
    public void fill(Shape shape, int rgb, double opacity, String tip) {
        path(shape);
        attribute("fill", Figures.hex(rgb));
        if (opacity < 1) {
            attribute("opacity", number(opacity));
        }
        if (shape instanceof Rectangle2D && shape.getBounds2D().getHeight() >= 1) {
            // Smoothed edges would leave pale seams between boxes that touch.
            attribute("shape-rendering", "crispEdges");
        }
        out.append(tip.isEmpty() ? "/>" : "><title>" + Figures.escape(tip) + "</title></path>");
    }

    @Override
    public void stroke(Shape shape, int rgb) {
        path(shape);
        attribute("stroke", Figures.hex(rgb));
        out.append(" fill=\"none\" stroke-linejoin=\"round\"/>");
    }

    @Override
    public void text(String text, double x, double y, Anchor anchor, int rgb) {
        out.append("<text");
        attribute("x", number(x));
        attribute("y", number(y + TYPE_SIZE * 0.35));
        attribute("text-anchor", anchor.name().toLowerCase(Locale.ROOT));
        attribute("fill", Figures.hex(rgb));
        out.append('>').append(Figures.escape(text)).append("</text>");
    }

    private void path(Shape shape) {
        out.append("<path d=\"");
        double[] points = new double[6];
        for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
            int type = path.currentSegment(points);
            out.append(COMMANDS.charAt(type));
            for (int at = 0; at < COORDINATES[type]; at++) {
                out.append(at == 0 ? "" : " ").append(number(points[at]));
            }
        }
        out.append('"');
    }

    private void attribute(String name, String value) {
        out.append(' ').append(name).append("=\"").append(value).append('"');
    }

    private static String number(double value) {
        long hundredths = Math.round(value * 100);
        return hundredths % 100 == 0 ? Long.toString(hundredths / 100) : Double.toString(hundredths / 100.0);
    }
}
