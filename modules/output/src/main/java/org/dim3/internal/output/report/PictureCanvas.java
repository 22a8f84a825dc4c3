package org.dim3.internal.output.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;

/** Paints a picture, since Swing's HTML cannot show SVG. */
final class PictureCanvas implements Canvas {
    private final Graphics2D graphics;

    private PictureCanvas(Graphics2D graphics) {
        this.graphics = graphics;
        graphics.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, TYPE_SIZE - 1));
        graphics.setStroke(new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    }

    static BufferedImage paint(Chart chart, int width) {
        BufferedImage image = new BufferedImage(width, chart.height(), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        try {
            Canvas canvas = new PictureCanvas(graphics);
            canvas.box(0, 0, width, chart.height(), 0xFFFFFF);
            chart.draw(canvas);
            return image;
        } finally {
            graphics.dispose();
        }
    }

    @Override
    public void fill(Shape shape, int rgb, double opacity, String tip) {
        // Smoothed edges would leave pale seams between boxes that touch.
        smooth(!(shape instanceof Rectangle2D) || shape.getBounds2D().getHeight() < 1);
        graphics.setColor(new Color((int) (255 * opacity) << 24 | rgb, true));
        graphics.fill(shape);
    }

    @Override
    public void stroke(Shape shape, int rgb) {
        smooth(true);
        graphics.setColor(new Color(rgb));
        graphics.draw(shape);
    }

    @Override
    public void text(String text, double x, double y, Anchor anchor, int rgb) {
        double width = graphics.getFontMetrics().stringWidth(text);
        double left = anchor == Anchor.START ? x : x - (anchor == Anchor.END ? width : width / 2);
        graphics.setColor(new Color(rgb));
        graphics.drawString(text, (float) left, (float) (y + TYPE_SIZE * 0.35));
    }

    private void smooth(boolean smooth) {
        graphics.setRenderingHint(
                RenderingHints.KEY_ANTIALIASING,
                smooth ? RenderingHints.VALUE_ANTIALIAS_ON : RenderingHints.VALUE_ANTIALIAS_OFF);
    }
}
