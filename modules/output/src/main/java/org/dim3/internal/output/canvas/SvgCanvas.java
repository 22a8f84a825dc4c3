package org.dim3.internal.output.canvas;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Locale;
import java.util.function.Consumer;

/** Writes SVG, with text kept as text. It needs no fonts and no native graphics library. */
public final class SvgCanvas implements Canvas {
    /** By the segment types of {@link PathIterator}. */
    private static final String COMMANDS = "MLQCZ";

    private static final int[] COORDINATES = {2, 2, 4, 6, 0};

    private final StringBuilder out = new StringBuilder();
    private final String afterElement;

    private SvgCanvas(String afterElement) {
        this.afterElement = afterElement;
    }

    /** An element for a web page, which gives it its size and its font. */
    public static String element(int width, int height, String description, Consumer<Canvas> drawing) {
        SvgCanvas canvas = new SvgCanvas("");
        canvas.out.append("<svg role=\"img\"");
        canvas.attribute("aria-label", Markup.escape(description));
        return canvas.finish(width, height, drawing);
    }

    /** A file of its own, with a drawing of that width and height on white, scaled to be so many pixels wide. */
    public static String document(int width, int height, int pixels, Consumer<Canvas> drawing) {
        SvgCanvas canvas = new SvgCanvas("\n");
        canvas.out.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\"");
        canvas.attribute("width", Integer.toString(pixels));
        canvas.attribute("height", Integer.toString(pixels * height / width));
        canvas.attribute("font-family", "Liberation Sans, Arial, Helvetica, sans-serif");
        Consumer<Canvas> paper = blank -> blank.box(0, 0, width, height, 0xFFFFFF);
        return canvas.finish(width, height, paper.andThen(drawing));
    }

    private String finish(int width, int height, Consumer<Canvas> drawing) {
        attribute("viewBox", "0 0 " + width + " " + height);
        attribute("font-size", number(TYPE_SIZE));
        end(">");
        drawing.accept(this);
        end("</svg>");
        return out.toString();
    }

    @Override
    public void fill(Shape shape, int rgb, double opacity, String tip) {
        String element = begin(shape, "fill", rgb, opacity);
        if (Canvas.isCrisp(shape)) {
            attribute("shape-rendering", "crispEdges");
        }
        end(tip.isEmpty() ? "/>" : "><title>" + Markup.escape(tip) + "</title></" + element + ">");
    }

    @Override
    public void stroke(Shape shape, int rgb, double opacity) {
        begin(shape, "stroke", rgb, opacity);
        // A line has no inside and no joints, and a picture may have a million of them.
        end(shape instanceof Line2D ? "/>" : " fill=\"none\" stroke-linejoin=\"round\"/>");
    }

    @Override
    public void text(String text, Point2D point, Anchor anchor, double size, int rgb) {
        out.append("<text");
        attribute("x", number(point.getX()));
        attribute("y", number(point.getY()));
        if (size != TYPE_SIZE) {
            attribute("font-size", number(size));
        }
        attribute("text-anchor", anchor.name().toLowerCase(Locale.ROOT));
        attribute("fill", Markup.hex(rgb));
        end(">" + Markup.escape(text) + "</text>");
    }

    /** Returns the name of the element, which is left open for more attributes. */
    private String begin(Shape shape, String paint, int rgb, double opacity) {
        Rectangle2D bounds = shape.getBounds2D();
        boolean round = shape instanceof Ellipse2D && bounds.getWidth() == bounds.getHeight();
        String element = round ? "circle" : "path";
        out.append('<').append(element);
        if (round) {
            attribute("cx", number(bounds.getCenterX()));
            attribute("cy", number(bounds.getCenterY()));
            attribute("r", number(bounds.getWidth() / 2));
        } else {
            outline(shape);
        }
        attribute(paint, Markup.hex(rgb));
        if (opacity < 1) {
            attribute(paint + "-opacity", number(opacity));
        }
        return element;
    }

    private void outline(Shape shape) {
        out.append(" d=\"");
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

    private void end(String text) {
        out.append(text).append(afterElement);
    }

    private static String number(double value) {
        long hundredths = Math.round(value * 100);
        return hundredths % 100 == 0 ? Long.toString(hundredths / 100) : Double.toString(hundredths / 100.0);
    }
}
