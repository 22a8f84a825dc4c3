package org.dim3.internal.cli.render;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Arc2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;

/** Draws to an image. Text is filled as shapes, so Java's font system is not needed. */
final class RasterCanvas implements Canvas {
    private final BufferedImage image;
    private final Graphics2D graphics;
    private final Glyphs glyphs;

    RasterCanvas(int width, int height, Glyphs glyphs) {
        this.glyphs = glyphs;
        image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        graphics = image.createGraphics();
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, width, height);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.scale((double) width / Picture.WIDTH, (double) width / Picture.WIDTH);
    }

    @Override
    public void line(Point2D from, Point2D to, int colour, double opacity) {
        graphics.setColor(new Color((int) Math.round(255 * opacity) << 24 | (colour & 0xFFFFFF), true));
        graphics.draw(new Line2D.Double(from, to));
    }

    @Override
    public void disc(Point2D centre, double radius, int colour) {
        fill(new Ellipse2D.Double(centre.getX() - radius, centre.getY() - radius, 2 * radius, 2 * radius), colour);
    }

    @Override
    public void wedge(Point2D centre, double radius, double start, double share, int colour) {
        Arc2D arc = new Arc2D.Double();
        arc.setArcByCenter(centre.getX(), centre.getY(), radius, 90 - 360 * start, -360 * share, Arc2D.PIE);
        fill(arc, colour);
    }

    @Override
    public void text(String text, Point2D point, boolean centred, double size, int colour) {
        Shape outline = glyphs.outline(text);
        double shift = centred ? size * outline.getBounds2D().getCenterX() : 0;
        AffineTransform place = new AffineTransform(size, 0, 0, size, point.getX() - shift, point.getY());
        fill(place.createTransformedShape(outline), colour);
    }

    BufferedImage image() {
        graphics.dispose();
        return image;
    }

    private void fill(Shape shape, int colour) {
        graphics.setColor(new Color(colour));
        graphics.fill(shape);
    }
}
