package org.dim3.internal.output.canvas;

import java.awt.Shape;
import java.awt.geom.Arc2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;

/** What a chart or a picture draws on. Units are pixels from the top left, and colours are 0xRRGGBB. */
public interface Canvas {
    int TYPE_SIZE = 12;
    int INK = 0x1F2933;
    int FAINT_INK = 0x5A6672;
    int PANEL = 0xF3F5F7;

    /** The tip shows under the pointer where that is possible. It may be empty. */
    void fill(Shape shape, int rgb, double opacity, String tip);

    /** Draws the outline one unit wide. */
    void stroke(Shape shape, int rgb, double opacity);

    /** Draws one line of text, with the point on its baseline. */
    void text(String text, Point2D point, Anchor anchor, double size, int rgb);

    /** Draws one line of text in the usual size, centred on y. */
    default void text(String text, double x, double y, Anchor anchor, int rgb) {
        text(text, new Point2D.Double(x, y + TYPE_SIZE * 0.35), anchor, TYPE_SIZE, rgb);
    }

    default void box(double x, double y, double width, double height, int rgb) {
        fill(new Rectangle2D.Double(x, y, width, height), rgb, 1, "");
    }

    default void disc(Point2D centre, double radius, int rgb) {
        fill(new Ellipse2D.Double(centre.getX() - radius, centre.getY() - radius, 2 * radius, 2 * radius), rgb, 1, "");
    }

    /** Start and share are parts of a turn, clockwise from the top. */
    default void wedge(Point2D centre, double radius, double start, double share, int rgb) {
        Arc2D arc = new Arc2D.Double();
        arc.setArcByCenter(centre.getX(), centre.getY(), radius, 90 - 360 * start, -360 * share, Arc2D.PIE);
        fill(arc, rgb, 1, "");
    }

    /** Whether to leave a shape's edges sharp. Smoothing would leave pale seams between boxes that touch. */
    static boolean isCrisp(Shape shape) {
        return shape instanceof Rectangle2D && shape.getBounds2D().getHeight() >= 1;
    }

    /** The point of a text that lies at its x. */
    enum Anchor {
        START,
        MIDDLE,
        END;

        /** How far that point is from the origin of a text whose ink runs from left to right. */
        public double offset(double left, double right) {
            if (this == START) {
                return 0;
            }
            return this == END ? right : (left + right) / 2;
        }
    }
}
