package org.dim3.internal.peers;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Path;
import java.text.NumberFormat;
import java.util.Locale;
import org.dim3.internal.report.Palette;
import org.jfree.chart.ChartUtilities;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogarithmicAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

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
        JFreeChart chart = new JFreeChart(new XYPlot(lines, axis("Ties"), axis("Seconds, whole process"), renderer));
        chart.setBackgroundPaint(Color.WHITE);
        ChartUtilities.saveChartAsPNG(file.toFile(), chart, 640, 380);
    }

    private static LogarithmicAxis axis(String name) {
        LogarithmicAxis axis = new LogarithmicAxis(name);
        axis.setNumberFormatOverride(NumberFormat.getIntegerInstance(Locale.US));
        axis.setAutoRangeNextLogFlag(true);
        return axis;
    }
}
