package org.dim3.internal.output.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.output.canvas.Canvas;
import org.dim3.internal.output.canvas.Figures;
import org.dim3.internal.output.names.Legend;

/** Every node's mean membership as a stacked bar, grouped by community with the purest nodes first. */
final class MembershipBars implements Chart {
    private static final int LEFT = 42;
    private static final int TOP = 8;
    private static final int BAR_HEIGHT = 150;
    private static final int LEAST_BAR_WIDTH = 2;

    private final Memberships memberships;
    private final Legend legend;
    private final int[] overall;
    private final int[] nodes;
    private final int bars;
    private final double plotWidth;

    MembershipBars(Fit fit, Legend legend, int width) {
        this.legend = legend;
        memberships = fit.memberships();
        overall = IntStream.range(0, fit.network().nodeCount())
                .map(memberships::overall)
                .toArray();
        double[] purity = IntStream.range(0, overall.length)
                .mapToDouble(node -> slotsOf(node)
                        .mapToDouble(slot -> memberships.weightOf(slot, overall[node]))
                        .average()
                        .orElse(0))
                .toArray();
        nodes = IntStream.range(0, overall.length)
                .filter(node -> overall[node] >= 0 && !memberships.isMinor(overall[node]))
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(node -> overall[node])
                        .thenComparingDouble(node -> -purity[node]))
                .mapToInt(Integer::intValue)
                .toArray();
        plotWidth = width - LEFT;
        bars = Math.min(nodes.length, (width - LEFT) / LEAST_BAR_WIDTH);
    }

    @Override
    public String caption() {
        return (bars == nodes.length ? "Each bar is one node" : "Each bar is a few similar nodes")
                + ", averaged over time and grouped by the community numbered below. A bar of one colour belongs to"
                + " one community; a bar of several is shared between them, or moved. Grey is weight in no community, or in many a little."
                + legend.omissions(legend.majorCount());
    }

    @Override
    public int height() {
        return TOP + BAR_HEIGHT + 26;
    }

    @Override
    public void draw(Canvas canvas) {
        canvas.text("100%", LEFT - 6, TOP, Canvas.Anchor.END, Canvas.FAINT_INK);
        canvas.text("0%", LEFT - 6, TOP + BAR_HEIGHT, Canvas.Anchor.END, Canvas.FAINT_INK);

        for (int bar = 0; bar < bars; bar++) {
            drawBar(canvas, bar);
        }
        for (int start = 0, end = 1; start < nodes.length; end++) {
            if (end == nodes.length || overall[nodes[end]] != overall[nodes[start]]) {
                drawGroup(canvas, start, end);
                start = end;
            }
        }
    }

    private void drawBar(Canvas canvas, int bar) {
        int start = (int) ((long) bar * nodes.length / bars);
        int end = (int) ((bar + 1L) * nodes.length / bars);
        double[] heights = new double[memberships.majorCount()];
        for (int node : Arrays.copyOfRange(nodes, start, end)) {
            double scale = (double) BAR_HEIGHT / (end - start) / slotsOf(node).count();
            int after = memberships.first(memberships.slots().first(node + 1));
            for (int entry = memberships.first(memberships.slots().first(node)); entry < after; entry++) {
                heights[memberships.community(entry)] += scale * memberships.weight(entry);
            }
        }
        int[] tallestFirst = IntStream.range(0, heights.length)
                .filter(community -> heights[community] >= 1)
                .boxed()
                .sorted(Comparator.comparingDouble(community -> -heights[community]))
                .mapToInt(Integer::intValue)
                .toArray();
        double barWidth = x(end) - x(start);
        double top = TOP + BAR_HEIGHT;
        for (int community : tallestFirst) {
            top -= heights[community];
            canvas.box(
                    x(start), top, barWidth > 8 ? barWidth - 1 : barWidth, heights[community], legend.rgb(community));
        }
        if (top - TOP >= 0.5) {
            canvas.box(x(start), TOP, barWidth > 8 ? barWidth - 1 : barWidth, top - TOP, legend.rgb(Legend.REMAINDER));
        }
    }

    private void drawGroup(Canvas canvas, int start, int end) {
        int community = overall[nodes[start]];
        double span = x(end) - x(start);
        canvas.box(x(start), TOP + BAR_HEIGHT + 3, span > 4 ? span - 1 : span, 4, legend.rgb(community));
        String number = Figures.count(community + 1);
        if (span >= Figures.width(number) + 2) {
            canvas.text(number, x(start) + span / 2, TOP + BAR_HEIGHT + 17, Canvas.Anchor.MIDDLE, Canvas.INK);
        }
    }

    private double x(int position) {
        return LEFT + Math.rint(plotWidth * position / nodes.length);
    }

    private IntStream slotsOf(int node) {
        Slots slots = memberships.slots();
        return IntStream.range(slots.first(node), slots.first(node + 1));
    }
}
