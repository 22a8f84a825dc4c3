package org.dim3.internal.output.report;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.output.canvas.Canvas;
import org.dim3.internal.output.canvas.Figures;
import org.dim3.internal.output.names.Legend;
import org.dim3.internal.output.names.LikelyMoves;

/** The flow of nodes between main communities. Each community keeps a lane, so only a move crosses another band. */
public final class AlluvialChart implements Chart {
    private static final int LEAST_COLUMN_WIDTH = 24;
    private static final double BANDS_HEIGHT = 340;
    private static final double LEAST_LANE_HEIGHT = 9;
    private static final double GAP = 6;
    /** More would be a blur, and a large file. */
    private static final int MOST_MOVES = 600;

    private final Legend legend;

    private final int width;
    private final TimeAxis axis;
    private final int lanes;
    private final RowLabels labels;
    /** Indexed [column][lane]. */
    private final int[][] sizes;
    /** Indexed [column][lane in the column before][lane]. */
    private final int[][][] flows;

    /** The part of each flow that is likely to be a real move. */
    private final int[][][] likely;

    private final double nodeHeight;
    private final double[] laneTops;
    private final double barWidth;
    private final double spacing;
    private final int leastMove;
    private final double moveOpacity;

    AlluvialChart(Fit fit, Legend legend, int width) {
        this(fit.network(), fit.memberships(), new LikelyMoves(fit), legend, width);
    }

    public AlluvialChart(Network network, Memberships memberships, LikelyMoves likelyMoves, Legend legend, int width) {
        this.legend = legend;
        this.width = width;
        lanes = legend.charted();
        labels = new RowLabels(
                IntStream.range(0, lanes).mapToObj(legend::shortName).collect(Collectors.toList()), width);
        axis = new TimeAxis(network, (int) (width - labels.right()) / LEAST_COLUMN_WIDTH);
        barWidth = Math.min(14, Math.floor((width - labels.right()) / axis.columns() / 4));
        double margin = (barWidth + Math.max(barWidth, Figures.width(axis.label(axis.columns() - 1)))) / 2;
        spacing = (width - labels.right() - margin) / Math.max(1, axis.columns() - 1);
        sizes = new int[axis.columns()][lanes];
        flows = new int[axis.columns()][lanes][lanes];
        likely = new int[axis.columns()][lanes][lanes];
        count(memberships, likelyMoves);
        int[] peaks = IntStream.range(0, lanes)
                .map(lane ->
                        Arrays.stream(sizes).mapToInt(size -> size[lane]).max().orElse(0))
                .toArray();
        nodeHeight = Math.min(
                14,
                Math.max(BANDS_HEIGHT, lanes * LEAST_LANE_HEIGHT)
                        / Arrays.stream(peaks).sum());
        laneTops = new double[lanes + 1];
        for (int lane = 0; lane < lanes; lane++) {
            laneTops[lane + 1] = laneTops[lane] + Math.max(LEAST_LANE_HEIGHT, peaks[lane] * nodeHeight) + GAP;
        }
        int[] moves = moveSizes();
        leastMove = moves.length <= MOST_MOVES ? 1 : moves[moves.length - MOST_MOVES - 1] + 1;
        moveOpacity = moves.length > MOST_MOVES / 3 ? 0.55 : 0.8;
    }

    @Override
    public String caption() {
        return "Each bar is a community in one snapshot, as tall as it has nodes. Pale bands are nodes that stay, and"
                + " strong ribbons are likely moves, in the colour of the community that is left. Faint grey ribbons are changes that may be noise. The part of a bar"
                + " with no band is nodes that arrive or go." + omissions();
    }

    /** Sentences on what is not drawn, each after a space. */
    public String omissions() {
        return axis.omissions()
                + legend.omissions(lanes)
                + (leastMove > 1 ? " Moves of fewer than " + leastMove + " nodes are not drawn." : "");
    }

    @Override
    public int height() {
        return (int) laneTops[lanes] + TimeAxis.HEIGHT;
    }

    @Override
    public void draw(Canvas canvas) {
        for (int column = 1; column < axis.columns(); column++) {
            drawFlows(canvas, column, false);
            drawFlows(canvas, column, true);
        }
        for (int lane = 0; lane < lanes; lane++) {
            labels.draw(canvas, lane, middle(lane));
            for (int column = 0; column < axis.columns(); column++) {
                int size = sizes[column][lane];
                if (size > 0) {
                    Shape bar = new Rectangle2D.Double(
                            left(column), top(column, lane), barWidth, Math.max(1, size * nodeHeight));
                    canvas.fill(
                            bar,
                            legend.rgb(lane),
                            1,
                            legend.shortName(lane) + ", " + axis.label(column) + ": " + nodes(size));
                }
            }
        }
        axis.draw(canvas, column -> left(column) + barWidth / 2, laneTops[lanes], width);
    }

    private void count(Memberships memberships, LikelyMoves moves) {
        Slots slots = memberships.slots();
        for (int column = 0; column < axis.columns(); column++) {
            for (int rank = 0; rank < slots.countIn(axis.snapshot(column)); rank++) {
                int slot = slots.in(axis.snapshot(column), rank);
                int lane = memberships.main(slot);
                if (lane >= lanes) {
                    continue;
                }
                sizes[column][lane]++;
                int before = column == 0 ? -1 : slots.of(slots.node(slot), axis.snapshot(column - 1));
                if (before >= 0 && memberships.main(before) < lanes) {
                    flows[column][memberships.main(before)][lane]++;
                    likely[column][memberships.main(before)][lane] += moves.between(before, slot) ? 1 : 0;
                }
            }
        }
    }

    /** In ascending order. */
    private int[] moveSizes() {
        return Arrays.stream(flows)
                .flatMapToInt(flow -> IntStream.range(0, lanes * lanes)
                        .filter(cell -> cell / lanes != cell % lanes)
                        .map(cell -> flow[cell / lanes][cell % lanes]))
                .filter(size -> size > 0)
                .sorted()
                .toArray();
    }

    /** A bar's ribbons are stacked in lane order, and centred on it, so that they do not cross at its edge. */
    private void drawFlows(Canvas canvas, int column, boolean moves) {
        int[][] flow = flows[column];
        double[] arriving = new double[lanes];
        Arrays.setAll(
                arriving,
                to -> middle(to) - Arrays.stream(flow).mapToInt(row -> row[to]).sum() * nodeHeight / 2);
        for (int from = 0; from < lanes; from++) {
            double leaving = middle(from) - Arrays.stream(flow[from]).sum() * nodeHeight / 2;
            for (int to = 0; to < lanes; to++) {
                int size = flow[from][to];
                double thickness = size * nodeHeight;
                if (moves && from != to && size >= leastMove) {
                    String way = " from " + legend.shortName(from) + " to " + legend.shortName(to);
                    int sure = likely[column][from][to];
                    double strong = sure * nodeHeight;
                    if (sure < size) {
                        canvas.fill(
                                ribbon(column, leaving + strong, arriving[to] + strong, thickness - strong),
                                Canvas.FAINT_INK,
                                0.15,
                                "Perhaps " + nodes(size - sure) + way);
                    }
                    if (sure > 0) {
                        canvas.fill(
                                ribbon(column, leaving, arriving[to], strong),
                                legend.rgb(from),
                                moveOpacity,
                                nodes(sure) + way);
                    }
                } else if (!moves && from == to && size > 0) {
                    canvas.fill(ribbon(column, leaving, arriving[to], thickness), legend.rgb(from), 0.35, "");
                }
                leaving += thickness;
                arriving[to] += thickness;
            }
        }
    }

    private Shape ribbon(int column, double startTop, double endTop, double thickness) {
        double start = left(column - 1) + barWidth;
        double end = left(column);
        double middle = (start + end) / 2;
        double height = Math.max(0.4, thickness);
        // The edges bend at different points, or a steep ribbon would thin to nothing.
        double lean = Math.min(height / 2, (end - start) / 4) * Math.tanh((endTop - startTop) / (end - start));
        Path2D path = new Path2D.Double();
        path.moveTo(start, startTop);
        path.curveTo(middle + lean, startTop, middle + lean, endTop, end, endTop);
        path.lineTo(end, endTop + height);
        path.curveTo(middle - lean, endTop + height, middle - lean, startTop + height, start, startTop + height);
        path.closePath();
        return path;
    }

    private double left(int column) {
        return labels.right() + column * spacing;
    }

    private double middle(int lane) {
        return (laneTops[lane] + laneTops[lane + 1]) / 2;
    }

    private double top(int column, int lane) {
        return middle(lane) - sizes[column][lane] * nodeHeight / 2;
    }

    private static String nodes(int count) {
        return Figures.count(count, "node");
    }
}
