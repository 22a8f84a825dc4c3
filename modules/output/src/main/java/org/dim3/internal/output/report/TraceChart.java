package org.dim3.internal.output.report;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Trace;
import org.dim3.internal.output.canvas.Canvas;
import org.dim3.internal.output.canvas.Figures;

/** A small panel for each traced quantity, with a line for each chain. */
final class TraceChart implements Chart {
    private static final int LEAST_PANEL_WIDTH = 300;
    private static final int PANEL_HEIGHT = 128;
    private static final int AXIS_WIDTH = 86;
    private static final int MOST_POINTS = 400;
    /** Unlike the first communities' colours, since these lines are not communities. */
    private static final int[] CHAIN_COLOURS = {0x33415C, 0x9C6ADE, 0xB5835A, 0x7FA7A3};

    private final Trace trace;
    private final int columns;
    private final int panelWidth;
    private final boolean countsMore;
    private final int chains;

    TraceChart(Fit fit, int width) {
        trace = fit.trace();
        countsMore = Arrays.stream(trace.series(0, 0))
                .anyMatch(count -> count > fit.memberships().majorCount());
        columns = Math.max(1, width / LEAST_PANEL_WIDTH);
        panelWidth = width / columns;
        chains = Math.min(trace.chains(), 2 * CHAIN_COLOURS.length);
    }

    @Override
    public String caption() {
        return "The kept sweeps, with one line for each "
                + (chains < trace.chains() ? "of the first " + chains + " chains" : "chain")
                + ". Converged lines overlap and show no trend. A flat line is not a fault."
                + (countsMore
                        ? " The traced number of communities also counts those too small or too idle to report."
                        : "");
    }

    @Override
    public int height() {
        return (trace.names().size() + columns - 1) / columns * PANEL_HEIGHT;
    }

    @Override
    public void draw(Canvas canvas) {
        for (int quantity = 0; quantity < trace.names().size(); quantity++) {
            int left = quantity % columns * panelWidth + AXIS_WIDTH;
            int top = quantity / columns * PANEL_HEIGHT + 22;
            Rectangle2D plot = new Rectangle2D.Double(left, top, panelWidth - AXIS_WIDTH - 2, PANEL_HEIGHT - 46);
            canvas.text(Figures.words(trace.names().get(quantity)), left, top - 11, Canvas.Anchor.START, Canvas.INK);
            canvas.fill(plot, Canvas.PANEL, 1, "");
            double below = plot.getMaxY() + 10;
            canvas.text("sweep " + Figures.count(trace.sweep(0)), left, below, Canvas.Anchor.START, Canvas.FAINT_INK);
            String last = Figures.count(trace.sweep(trace.draws() - 1));
            canvas.text(last, plot.getMaxX(), below, Canvas.Anchor.END, Canvas.FAINT_INK);
            drawLines(canvas, quantity, plot);
        }
    }

    private void drawLines(Canvas canvas, int quantity, Rectangle2D plot) {
        int points = Math.min(MOST_POINTS, trace.draws());
        double[][] lines = new double[chains][];
        for (int chain = 0; chain < chains; chain++) {
            double[] draws = trace.series(chain, quantity);
            lines[chain] = IntStream.range(0, points)
                    .mapToDouble(point -> draws[(int) (point * (draws.length - 1L) / (points - 1))])
                    .toArray();
        }
        DoubleSummaryStatistics range = Arrays.stream(lines)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .summaryStatistics();
        double span = range.getMax() - range.getMin();
        double largest = Math.max(Math.abs(range.getMin()), Math.abs(range.getMax()));
        // Enough digits to tell the two ends apart.
        int digits = span > 0 ? (int) Math.min(8, Math.log10(largest / span) + 2.5) : 3;
        for (double value :
                DoubleStream.of(range.getMin(), range.getMax()).distinct().toArray()) {
            String label = Figures.significant(value, digits);
            canvas.text(label, plot.getX() - 5, y(value, range, plot), Canvas.Anchor.END, Canvas.FAINT_INK);
        }
        for (int chain = 0; chain < chains; chain++) {
            Path2D line = new Path2D.Double();
            for (int point = 0; point < points; point++) {
                double x = plot.getX() + plot.getWidth() * point / (points - 1);
                if (Double.isFinite(lines[chain][point])) {
                    if (line.getCurrentPoint() == null) {
                        line.moveTo(x, y(lines[chain][point], range, plot));
                    } else {
                        line.lineTo(x, y(lines[chain][point], range, plot));
                    }
                }
            }
            canvas.stroke(line, CHAIN_COLOURS[chain % CHAIN_COLOURS.length], 1);
        }
    }

    private static double y(double value, DoubleSummaryStatistics range, Rectangle2D plot) {
        double span = range.getMax() - range.getMin();
        return plot.getMaxY() - 6 - (plot.getHeight() - 12) * (span > 0 ? (value - range.getMin()) / span : 0.5);
    }
}
