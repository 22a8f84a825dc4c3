package org.dim3.internal.output.render;

import java.awt.geom.Point2D;
import org.dim3.internal.output.canvas.Canvas;
import org.dim3.internal.output.canvas.LineBreaks;

/** A page that can be written in any format. */
interface Figure {
    int WIDTH = 1200;
    int MARGIN = 32;
    /** Where the title and the line under it end. */
    int TOP = 100;

    int height();

    void draw(Canvas canvas);

    /** The remark takes up to two lines. */
    static void title(Canvas canvas, String title, String remark) {
        double size = Math.min(26, (WIDTH - 2 * MARGIN) / Math.max(1, MapLabels.width(title, 1)));
        canvas.text(title, new Point2D.Double(MARGIN, 48), Canvas.Anchor.START, size, Canvas.INK);
        double baseline = 72;
        for (String line : LineBreaks.wrap(remark, WIDTH - 2 * MARGIN, text -> MapLabels.width(text, 14))) {
            canvas.text(line, new Point2D.Double(MARGIN, baseline), Canvas.Anchor.START, 14, Canvas.FAINT_INK);
            baseline += 18;
        }
    }
}
