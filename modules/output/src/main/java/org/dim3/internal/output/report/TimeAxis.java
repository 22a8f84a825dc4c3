package org.dim3.internal.output.report;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.output.canvas.Canvas;
import org.dim3.internal.output.canvas.Figures;

/** The snapshots that a chart has room for: all, or evenly spaced ones with the first and the last. */
final class TimeAxis {
    static final int HEIGHT = 24;

    private static final double WIDEST_LABEL = 150;

    private final Network network;
    private final int[] snapshots;

    TimeAxis(Network network, int mostColumns) {
        this.network = network;
        // An empty snapshot would cut every band in two.
        int[] occupied = IntStream.range(0, network.snapshotCount())
                .filter(snapshot -> network.slots().countIn(snapshot) > 0)
                .toArray();
        int columns = Math.min(mostColumns, occupied.length);
        snapshots = IntStream.range(0, columns)
                .map(column -> occupied[Math.round(column * (occupied.length - 1f) / Math.max(1, columns - 1))])
                .toArray();
    }

    int columns() {
        return snapshots.length;
    }

    int snapshot(int column) {
        return snapshots[column];
    }

    String label(int column) {
        return Figures.shorten(network.snapshot(snapshots[column]).label(), WIDEST_LABEL);
    }

    /** A sentence to end a caption with, or nothing if every snapshot is shown. */
    String omissions() {
        return columns() == network.snapshotCount()
                ? ""
                : " " + columns() + " of the " + Figures.count(network.snapshotCount()) + " snapshots are shown.";
    }

    /** Labels as many columns as fit, and keeps the labels on the page. */
    void draw(Canvas canvas, IntToDoubleFunction centre, double top, int pageWidth) {
        double widest = IntStream.range(0, columns())
                .mapToDouble(column -> Figures.width(label(column)))
                .max()
                .orElse(0);
        double spacing = centre.applyAsDouble(1) - centre.applyAsDouble(0);
        int every = (int) Math.ceil((widest + 10) / spacing);
        double taken = 0;
        for (int column = 0; column < columns(); column += every) {
            double half = Figures.width(label(column)) / 2;
            double x = Math.min(centre.applyAsDouble(column), pageWidth - half);
            if (x - half >= taken) {
                canvas.box(centre.applyAsDouble(column) - 0.5, top + 2, 1, 4, Canvas.FAINT_INK);
                canvas.text(label(column), x, top + 15, Canvas.Anchor.MIDDLE, Canvas.FAINT_INK);
                taken = x + half + 6;
            }
        }
    }
}
