package org.dim3.internal.output.report;

import java.util.List;
import java.util.stream.Collectors;
import org.dim3.internal.output.canvas.Canvas;
import org.dim3.internal.output.canvas.Figures;

/** The names down the left side of a chart. */
final class RowLabels {
    private static final double WIDEST = 150;
    private static final double GAP = 8;

    private final List<String> labels;

    RowLabels(List<String> labels, int pageWidth) {
        double widest = Math.min(WIDEST, pageWidth / 4.0);
        this.labels =
                labels.stream().map(label -> Figures.shorten(label, widest)).collect(Collectors.toList());
    }

    /** Where the chart itself may begin. */
    double right() {
        return Math.ceil(labels.stream().mapToDouble(Figures::width).max().orElse(0)) + GAP;
    }

    void draw(Canvas canvas, int row, double middle) {
        canvas.text(labels.get(row), right() - GAP, middle, Canvas.Anchor.END, Canvas.INK);
    }
}
