package org.dim3.internal.output.render;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import org.dim3.internal.output.canvas.Canvas;
import org.dim3.internal.output.canvas.Figures;
import org.dim3.internal.output.canvas.LineBreaks;
import org.dim3.internal.output.names.LegendRow;

/** The legend of a picture. It has every row that it is given, in columns, and long names take several lines. */
public final class LegendBox {
    public static final int COLUMN = 280;
    public static final String DESCRIPTIVE = "Descriptive division only";

    private static final int TYPE = 14;
    private static final int LINE = 17;
    private static final int GAP = 6;
    private static final int HEADING = 30;
    private static final int INDENT = 14;
    private static final int SWATCH = 24;

    private final String heading;
    private final List<LegendRow> rows;
    private final boolean sized;
    private final List<Point2D> corners = new ArrayList<>();
    private final int columns;
    private final int height;

    /** The rows are spread evenly over at most so many columns. A sized legend counts the nodes of each. */
    public LegendBox(String heading, List<LegendRow> rows, boolean sized, int mostColumns) {
        this.heading = heading;
        this.rows = List.copyOf(rows);
        this.sized = sized;
        double even = this.rows.stream().mapToInt(this::heightOf).sum() / (double) mostColumns;
        int column = 0;
        int used = 0;
        int tallest = 0;
        for (LegendRow row : rows) {
            if (used >= even) {
                column++;
                used = 0;
            }
            corners.add(new Point2D.Double(column * COLUMN + (row.isPart() ? INDENT : 0), HEADING + used));
            used += heightOf(row);
            tallest = Math.max(tallest, used);
        }
        columns = column + 1;
        height = HEADING + tallest;
    }

    public int width() {
        return (int) Math.max(columns * COLUMN, MapLabels.width(heading, TYPE + 1));
    }

    public int height() {
        return height;
    }

    public void draw(Canvas canvas, double left, double top, int ink) {
        canvas.text(heading, new Point2D.Double(left, top + 18), Canvas.Anchor.START, TYPE + 1, ink);
        for (int index = 0; index < rows.size(); index++) {
            LegendRow row = rows.get(index);
            double x = left + corners.get(index).getX();
            double y = top + corners.get(index).getY() + TYPE;
            canvas.disc(new Point2D.Double(x + 8, y - 5), row.isPart() ? 7 : 8, row.rgb);
            for (String line : lines(row)) {
                canvas.text(line, new Point2D.Double(x + SWATCH, y), Canvas.Anchor.START, TYPE, ink);
                y += LINE;
            }
        }
    }

    private int heightOf(LegendRow row) {
        return LINE * lines(row).size() + GAP;
    }

    private List<String> lines(LegendRow row) {
        return LineBreaks.wrap(
                row.name
                        + (sized && !row.name.startsWith(Figures.count(row.size, "node"))
                                ? " (" + Figures.count(row.size) + ")"
                                : ""),
                COLUMN - SWATCH - GAP - (row.isPart() ? INDENT : 0),
                line -> MapLabels.width(line, TYPE));
    }
}
