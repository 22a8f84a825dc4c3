package org.dim3.internal.benchmarks.peers;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Path;
import java.text.NumberFormat;
import java.util.Locale;
import org.dim3.internal.output.names.Palette;
import org.jfree.chart.ChartUtilities;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.Range;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.jfree.ui.RectangleInsets;

/** Seconds against ties, on logarithmic axes. */
final class ScalingPlot {
    private final XYSeriesCollection lines = new XYSeriesCollection();

    void add(String line, int ties, double seconds) {
        if (lines.getSeriesIndex(line) < 0) {
            lines.addSeries(new XYSeries(line));
        }
        lines.getSeries(line).add(ties, seconds);
    }

    void write(Path file) throws IOException {
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
        for (int line = 0; line < lines.getSeriesCount(); line++) {
            renderer.setSeriesPaint(line, new Color(Palette.rgb(line)));
        }
        JFreeChart chart = new JFreeChart(new XYPlot(
                lines,
                axis("Ties", lines.getDomainBounds(false)),
                axis("Seconds, whole process", lines.getRangeBounds(false)),
                renderer));
        chart.setBackgroundPaint(Color.WHITE);
        chart.setPadding(new RectangleInsets(10, 0, 0, 35));
        ChartUtilities.saveChartAsPNG(file.toFile(), chart, 640, 380);
    }

    private static LogAxis axis(String name, Range values) {
        LogAxis axis = new LogAxis(name);
        axis.setRange(Math.pow(10, Math.floor(Math.log10(values.getLowerBound()))), 2 * values.getUpperBound());
        axis.setTickUnit(new NumberTickUnit(1, NumberFormat.getIntegerInstance(Locale.US), 9));
        axis.setNumberFormatOverride(NumberFormat.getIntegerInstance(Locale.US));
        return axis;
    }
}
