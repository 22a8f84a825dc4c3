package org.dim3.internal.output.canvas;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.function.Consumer;

/** Paints an image. It touches Java's font system only if its lettering does. */
public final class RasterCanvas implements Canvas {
    private final Graphics2D graphics;
    private final Lettering lettering;

    private RasterCanvas(Graphics2D graphics, Lettering lettering) {
        this.graphics = graphics;
        this.lettering = lettering;
        graphics.setStroke(new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));

        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    }

    /** A drawing of that width and height on white, scaled to be so many pixels wide. */
    public static BufferedImage image(
            int width, int height, int pixels, Lettering lettering, Consumer<Canvas> drawing) {
        BufferedImage image =
                new BufferedImage(pixels, (int) ((long) pixels * height / width), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        try {
            graphics.setColor(Color.WHITE);
            graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
            graphics.scale((double) pixels / width, (double) pixels / width);
            drawing.accept(new RasterCanvas(graphics, lettering));
            return image;
        } finally {
            graphics.dispose();
        }
    }

    @Override
    public void fill(Shape shape, int rgb, double opacity, String tip) {
        dip(rgb, opacity, !Canvas.isCrisp(shape));
        graphics.fill(shape);
    }

    @Override
    public void stroke(Shape shape, int rgb, double opacity) {
        dip(rgb, opacity, true);
        graphics.draw(shape);
    }

    @Override
    public void text(String text, Point2D point, Anchor anchor, double size, int rgb) {
        dip(rgb, 1, true);
        graphics.fill(lettering.placed(text, point, anchor, size));
    }

    private void dip(int rgb, double opacity, boolean smooth) {
        graphics.setColor(new Color((int) Math.round(255 * opacity) << 24 | (rgb & 0xFFFFFF), true));
        graphics.setRenderingHint(
                RenderingHints.KEY_ANTIALIASING,
                smooth ? RenderingHints.VALUE_ANTIALIAS_ON : RenderingHints.VALUE_ANTIALIAS_OFF);
    }
}
