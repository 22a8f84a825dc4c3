package org.dim3.internal.pies;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.util.Arrays;
import java.util.function.BiConsumer;
import org.gephi.preview.api.G2DTarget;
import org.gephi.preview.api.PDFTarget;
import org.gephi.preview.api.RenderTarget;
import org.gephi.preview.api.SVGTarget;
import org.w3c.dom.Element;

/** Fills a shape on each of Preview's targets. */
final class Fills {
    // By PathIterator's segment type: move, line, quadratic (an arc has none), cubic and close.
    private static final int[] COORDINATES = {2, 2, 4, 6, 0};
    private static final String SVG_COMMANDS = "MLQCZ";
    private static final String[] PDF_METHODS = {"moveTo", "lineTo", "curveTo1", "curveTo", "closePath"};

    private Fills() {}

    static void fill(RenderTarget target, Shape shape, Color colour, String svgClass) {
        if (target instanceof G2DTarget) {
            ((G2DTarget) target).getGraphics().setColor(colour);
            ((G2DTarget) target).getGraphics().fill(shape);
        } else if (target instanceof SVGTarget) {
            svg((SVGTarget) target, shape, colour, svgClass);
        } else if (target instanceof PDFTarget) {
            pdf(target, shape, colour);
        }
    }

    private static void svg(SVGTarget target, Shape shape, Color colour, String svgClass) {
        StringBuilder path = new StringBuilder();
        walk(shape.getPathIterator(null), (type, coordinates) -> {
            path.append(SVG_COMMANDS.charAt(type));
            Arrays.stream(coordinates).forEach(coordinate -> path.append(' ').append(coordinate));
        });
        Element element = target.createElement("path");
        element.setAttribute("class", svgClass);
        element.setAttribute("d", path.toString());
        element.setAttribute("fill", target.toHexString(colour));
        target.getTopElement(SVGTarget.TOP_NODES).appendChild(element);
    }

    /** By reflection, because Gephi 0.10 and 0.11 have different major versions of their PDF library. */
    private static void pdf(RenderTarget target, Shape shape, Color colour) {
        Object stream = call(target, PDFTarget.class, "getContentStream", Void.class);
        call(stream, stream.getClass(), "setNonStrokingColor", Color.class, colour);
        walk(
                shape.getPathIterator(AffineTransform.getScaleInstance(1, -1)),
                (type, coordinates) -> call(stream, stream.getClass(), PDF_METHODS[type], float.class, coordinates));
        call(stream, stream.getClass(), "fill", Void.class);
    }

    private static Object call(
            Object receiver, Class<?> type, String name, Class<?> argumentType, Object... arguments) {
        Class<?>[] parameters = new Class<?>[arguments.length];
        Arrays.fill(parameters, argumentType);
        try {
            return type.getMethod(name, parameters).invoke(receiver, arguments);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("DIM3 could not draw a pie in the PDF", e);
        }
    }

    /** Gives each segment's type and its coordinates, as Floats. */
    private static void walk(PathIterator path, BiConsumer<Integer, Object[]> segment) {
        float[] values = new float[6];
        for (; !path.isDone(); path.next()) {
            int type = path.currentSegment(values);
            Object[] coordinates = new Object[COORDINATES[type]];
            Arrays.setAll(coordinates, index -> values[index]);
            segment.accept(type, coordinates);
        }
    }
}
