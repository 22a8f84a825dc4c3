package org.dim3.internal.pies;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.Locale;
import javax.xml.XMLConstants;
import org.dim3.internal.output.canvas.Canvas;
import org.dim3.internal.output.canvas.Lettering;
import org.dim3.internal.output.canvas.Markup;
import org.gephi.preview.api.RenderTarget;
import org.gephi.preview.api.SVGTarget;

/** Draws on one of Preview's targets, with no translucency. Text stays text in SVG, and becomes outlines elsewhere. */
final class PreviewCanvas implements Canvas {
    /** In the drawing's own units. Letters have quadratic curves, which PDF lacks, so they are made of short lines. */
    private static final double FLATNESS = 0.02;

    private final RenderTarget target;
    private final AffineTransform placement;

    PreviewCanvas(RenderTarget target, AffineTransform placement) {
        this.target = target;
        this.placement = placement;
    }

    @Override
    public void fill(Shape shape, int rgb, double opacity, String tip) {
        Path2D flat = new Path2D.Double();
        flat.append(shape.getPathIterator(placement, FLATNESS * placement.getScaleX()), false);
        if (flat.getCurrentPoint() != null) {
            Fills.fill(target, flat, new Color(rgb), "dim3-legend");
        }
    }

    @Override
    public void stroke(Shape shape, int rgb, double opacity) {
        fill(new BasicStroke(1).createStrokedShape(shape), rgb, opacity, "");
    }

    @Override
    public void text(String text, Point2D point, Anchor anchor, double size, int rgb) {
        if (target instanceof SVGTarget) {
            SVGTarget svg = (SVGTarget) target;
            Point2D placed = placement.transform(point, null);
            org.w3c.dom.Element element = svg.createElement("text");
            element.setAttribute("class", "dim3-legend");
            // The exporter reflows any other text, and drops the space before an ampersand.
            element.setAttributeNS(XMLConstants.XML_NS_URI, "xml:space", "preserve");
            element.setAttribute("x", Double.toString(placed.getX()));
            element.setAttribute("y", Double.toString(placed.getY()));
            element.setAttribute("font-family", "Liberation Sans, Arial, sans-serif");
            element.setAttribute("font-size", Double.toString(size * placement.getScaleX()));
            element.setAttribute("text-anchor", anchor.name().toLowerCase(Locale.ROOT));
            element.setAttribute("fill", Markup.hex(rgb));
            element.appendChild(svg.createTextNode(Markup.clean(text)));
            svg.getTopElement(SVGTarget.TOP_NODE_LABELS).appendChild(element);
        } else {
            fill(Lettering.installed().placed(text, point, anchor, size), rgb, 1, "");
        }
    }
}
