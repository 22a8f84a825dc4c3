package org.dim3.internal.output.render;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import org.dim3.internal.output.canvas.Canvas;
import org.dim3.internal.output.canvas.Figures;
import org.dim3.internal.output.names.LegendRow;

/** The legend of a picture. Each community keeps its row through time, and fades while it is empty. */
public final class LegendBox {
    public static final int WIDTH = 290;
    public static final String DESCRIPTIVE = "Descriptive division only";

    private static final int ROW = 26;
    private static final int MOST_ROWS = 27;
    private static final int TYPE = 14;
    /** Widths are guessed for smaller type. */
    private static final double WIDER = 1.06;

    private static final int INDENT = 14;
    private static final int FAINT = 0xA0A0A0;

    private final String heading;
    private final List<LegendRow> rows = new ArrayList<>();
    private final int hidden;

    public LegendBox(String heading, List<LegendRow> all) {
        this.heading = heading;
        // The line for the minor communities comes last, and always has room.
        all.stream().limit(MOST_ROWS).forEach(rows::add);
        hidden = all.size() - rows.size();
        if (hidden > 0 && all.get(all.size() - 1).isMinor()) {
            rows.set(MOST_ROWS - 1, all.get(all.size() - 1));
        }
    }

    public int height() {
        return ROW * (rows.size() + (hidden > 0 ? 2 : 1));
    }

    public void draw(Canvas canvas, double left, double top, int ink) {
        canvas.text(
                Figures.shorten(heading, WIDTH / WIDER - TYPE),
                new Point2D.Double(left, top + 18),
                Canvas.Anchor.START,
                TYPE + 1,
                ink);
        double y = top + 18;
        for (LegendRow row : rows) {
            y += ROW;
            double x = left + (row.isPart() ? INDENT : 0);
            String size = " (" + Figures.count(row.size) + ")";
            String name = Figures.shorten(row.name, (left + WIDTH - x - 24) / WIDER - Figures.width(size));
            canvas.disc(new Point2D.Double(x + 8, y - 5), row.isPart() ? 6 : 8, row.rgb);
            canvas.text(
                    name + size, new Point2D.Double(x + 24, y), Canvas.Anchor.START, TYPE, row.size == 0 ? FAINT : ink);
        }
        if (hidden > 0) {
            canvas.text(
                    "and " + Figures.count(hidden) + " more",
                    new Point2D.Double(left, y + ROW),
                    Canvas.Anchor.START,
                    TYPE,
                    ink);
        }
    }
}
