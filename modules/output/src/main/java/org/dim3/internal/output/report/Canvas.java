package org.dim3.internal.output.report;

import java.awt.Shape;
import java.awt.geom.Rectangle2D;

/** What a chart draws on: SVG or a picture. Units are pixels from the top left, and colours are 0xRRGGBB. */
interface Canvas {
    int TYPE_SIZE = 12;
    int INK = 0x1F2933;
    int FAINT_INK = 0x5A6672;
    int PANEL = 0xF3F5F7;

    /** The tip shows under the pointer where that is possible. It may be empty. */
    void fill(Shape shape, int rgb, double opacity, String tip);

    void stroke(Shape shape, int rgb);

    /** Draws one line of text, centred on y. */
    void text(String text, double x, double y, Anchor anchor, int rgb);

    default void box(double x, double y, double width, double height, int rgb) {
        fill(new Rectangle2D.Double(x, y, width, height), rgb, 1, "");
    }

    /** The point of a text that lies at its x. */
    enum Anchor {
        START,
        MIDDLE,
        END
    }
}
