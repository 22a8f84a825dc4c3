package org.dim3.internal.output.report;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Story;
import org.dim3.internal.model.fit.TurningPoint;
import org.dim3.internal.model.story.SnapshotFigures;
import org.dim3.internal.output.canvas.Canvas;
import org.dim3.internal.output.canvas.Figures;
import org.dim3.internal.output.names.Legend;

/** The strength of the communities in each snapshot, over how much they changed, with the turning points marked. */
final class ChangeChart implements Chart {
    private static final int LEFT = 40;
    private static final int STRENGTH_TOP = 40;
    private static final int STRENGTH_HEIGHT = 110;
    private static final int CHANGE_TOP = 182;
    private static final int CHANGE_HEIGHT = 70;
    private static final int LINE = 0x0B3C6B;
    private static final int TURN = 0xD55E00;
    private static final int UNSTRUCTURED = 0xD9DEE3;
    /** The scale of change is never shorter, or noise would look like upheaval. */
    private static final double LEAST_SCALE = 0.1;

    private final Story story;
    private final SnapshotFigures figures;
    private final int width;
    private final TimeAxis axis;
    private final double step;
    private final double scale;

    ChangeChart(Fit fit, SnapshotFigures figures, int width) {
        story = fit.story();
        this.figures = figures;
        this.width = width;
        axis = new TimeAxis(fit.network(), Integer.MAX_VALUE);
        step = (width - LEFT - 1.0) / axis.columns();
        scale = Math.ceil(10
                        * IntStream.range(0, fit.network().snapshotCount())
                                .mapToDouble(figures::change)
                                .filter(Double::isFinite)
                                .reduce(LEAST_SCALE, Math::max))
                / 10;
    }

    @Override
    public String caption() {
        return "The further the dark line is above the grey one, the stronger the communities are. The bars are the share of nodes that changed company since the snapshot before."
                + (story.turningPoints().isEmpty() ? "" : " Orange marks a turning point.")
                + (story.unstructured().isEmpty() ? "" : " Shaded snapshots have no structure.")
                + axis.omissions();
    }

    @Override
    public int height() {
        return CHANGE_TOP + CHANGE_HEIGHT + TimeAxis.HEIGHT;
    }

    @Override
    public void draw(Canvas canvas) {
        canvas.box(LEFT, 8, 14, 2, LINE);
        canvas.text("Ties inside communities", LEFT + 20, 9, Canvas.Anchor.START, Canvas.INK);
        canvas.box(LEFT, 25, 14, 2, Legend.MINOR);
        canvas.text("What chance would give", LEFT + 20, 26, Canvas.Anchor.START, Canvas.INK);
        canvas.text("Change", LEFT, CHANGE_TOP - 11, Canvas.Anchor.START, Canvas.INK);
        drawPanel(canvas, STRENGTH_TOP, STRENGTH_HEIGHT, 1);
        drawPanel(canvas, CHANGE_TOP, CHANGE_HEIGHT, scale);
        for (int column = 0; column < axis.columns(); column++) {
            drawColumn(canvas, column, axis.snapshot(column));
        }
        drawLine(canvas, figures::expected, Legend.MINOR);
        drawLine(canvas, figures::inside, LINE);
        axis.draw(canvas, this::centre, CHANGE_TOP + CHANGE_HEIGHT, width);
    }

    private void drawPanel(Canvas canvas, int top, int height, double highest) {
        canvas.box(LEFT, top, width - LEFT - 1, height, Canvas.PANEL);
        canvas.text(Figures.percent(highest), LEFT - 5, top + 4, Canvas.Anchor.END, Canvas.FAINT_INK);
        canvas.text("0%", LEFT - 5, top + height - 4, Canvas.Anchor.END, Canvas.FAINT_INK);
    }

    private void drawColumn(Canvas canvas, int column, int snapshot) {
        if (story.unstructured().contains(snapshot)) {
            canvas.box(LEFT + column * step, STRENGTH_TOP, step, STRENGTH_HEIGHT, UNSTRUCTURED);
        }
        boolean regroups = false;
        for (TurningPoint turn : story.turningPoints()) {
            if (turn.snapshot() == snapshot) {
                regroups |= turn.kind() == TurningPoint.Kind.REGROUP;
                canvas.box(centre(column) - 1, STRENGTH_TOP, 2, STRENGTH_HEIGHT, TURN);
            }
        }
        double height = CHANGE_HEIGHT * figures.change(snapshot) / scale;
        if (height > 0) {
            double bar = Math.min(36, 0.7 * step);
            canvas.fill(
                    new Rectangle2D.Double(centre(column) - bar / 2, CHANGE_TOP + CHANGE_HEIGHT - height, bar, height),
                    regroups ? TURN : Canvas.FAINT_INK,
                    1,
                    axis.label(column) + ": " + Figures.percent(figures.change(snapshot)) + " changed company");
        }
    }

    private void drawLine(Canvas canvas, IntToDoubleFunction share, int rgb) {
        Path2D line = new Path2D.Double();
        for (int column = 0; column < axis.columns(); column++) {
            double y = STRENGTH_TOP + STRENGTH_HEIGHT * (1 - share.applyAsDouble(axis.snapshot(column)));
            if (Double.isFinite(y)) {
                if (line.getCurrentPoint() == null) {
                    line.moveTo(centre(column), y);
                } else {
                    line.lineTo(centre(column), y);
                }
                canvas.disc(new Point2D.Double(centre(column), y), Math.min(3, step / 3), rgb);
            }
        }
        canvas.stroke(line, rgb, 1);
    }

    private double centre(int column) {
        return LEFT + (column + 0.5) * step;
    }
}
