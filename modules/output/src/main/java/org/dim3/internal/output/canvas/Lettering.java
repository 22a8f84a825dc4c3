package org.dim3.internal.output.canvas;

import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;

/** Turns text into shapes. The caller chooses one, because a server may have no fonts and the plugin bundles none. */
public interface Lettering {
    /** The letters in type of that size, starting at the origin on the baseline. */
    Shape outline(String text, double size);

    /** The letters with the point on their baseline. */
    default Shape placed(String text, Point2D point, Canvas.Anchor anchor, double size) {
        Shape outline = outline(text, size);
        Rectangle2D ink = outline.getBounds2D();
        double left = point.getX() - anchor.offset(ink.getMinX(), ink.getMaxX());
        return AffineTransform.getTranslateInstance(left, point.getY()).createTransformedShape(outline);
    }

    /** The machine's own font. It is set a point smaller, since it is often wider than the one that layouts expect. */
    static Lettering installed() {
        return (text, size) -> {
            if (text.isEmpty()) {
                return new Path2D.Double();
            }
            Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 1).deriveFont((float) size - 1);
            return new TextLayout(text, font, new FontRenderContext(null, true, true)).getOutline(null);
        };
    }
}
