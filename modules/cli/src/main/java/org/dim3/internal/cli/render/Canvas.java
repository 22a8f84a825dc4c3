package org.dim3.internal.cli.render;

import java.awt.geom.Point2D;

/** What a picture is drawn with. Units are pixels from the top left, and colours are 0xRRGGBB. */
interface Canvas {
    void line(Point2D from, Point2D to, int colour, double opacity);

    void disc(Point2D centre, double radius, int colour);

    /** Start and share are parts of a turn, clockwise from the top. */
    void wedge(Point2D centre, double radius, double start, double share, int colour);

    /** The point is on the baseline, at the left or the middle of the text. */
    void text(String text, Point2D point, boolean centred, double size, int colour);
}
