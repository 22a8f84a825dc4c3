package org.dim3.internal.output.canvas;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;

/** Puts text on an image. The caller chooses one, because a server may have no fonts and the plugin bundles none. */
public interface Lettering {
    /** Writes in the current colour, with the point on the baseline. */
    void write(Graphics2D graphics, String text, Point2D point, Canvas.Anchor anchor, double size);

    /** The machine's own font. It is set a point smaller, since it is often wider than the one that layouts expect. */
    static Lettering installed() {
        return (graphics, text, point, anchor, size) -> {
            graphics.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, (int) Math.round(size) - 1));
            double left =
                    point.getX() - anchor.offset(0, graphics.getFontMetrics().stringWidth(text));
            graphics.drawString(text, (float) left, (float) point.getY());
        };
    }
}
