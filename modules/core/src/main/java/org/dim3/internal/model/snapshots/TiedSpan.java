package org.dim3.internal.model.snapshots;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;

/** The stretch of time outside which there are only a few nodes and no tie. */
final class TiedSpan {
    static final TiedSpan ENDLESS = new TiedSpan(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false);

    final double first;
    final double last;
    /** Whether some node has a time outside it. */
    final boolean cutsNodes;

    private TiedSpan(double first, double last, boolean cutsNodes) {
        this.first = first;
        this.last = last;
        this.cutsNodes = cutsNodes;
    }

    static TiedSpan of(TimedGraph graph) {
        int nodes = graph.ids().size();
        DoubleSummaryStatistics ofNodes = new DoubleSummaryStatistics();
        Map<Double, Integer> nodesAt = new HashMap<>();
        for (int node = 0; node < nodes; node++) {
            double[] spells = graph.presence(node);
            for (int at = 0; at < spells.length; at++) {
                if (Double.isFinite(spells[at])) {
                    ofNodes.accept(spells[at]);
                }
                if (at % 2 == 1 && spells[at - 1] == spells[at]) {
                    nodesAt.merge(spells[at], 1, Integer::sum);
                }
            }
        }
        if (ofNodes.getCount() == 0) {
            return ENDLESS;
        }
        DoubleSummaryStatistics span = new DoubleSummaryStatistics();
        for (int row = 0; row < graph.rowCount(); row++) {
            double[] source = graph.presence(graph.source(row));
            double[] target = graph.presence(graph.target(row));
            double start =
                    Double.isFinite(graph.start(row)) ? graph.start(row) : Math.max(arrival(source), arrival(target));
            double end =
                    Double.isFinite(graph.end(row)) ? graph.end(row) : Math.min(departure(source), departure(target));
            if (start <= end) {
                span.accept(start);
                span.accept(end);
            }
        }
        if (span.getCount() == 0) {
            return ENDLESS;
        }
        // An instant that most nodes share is a wave in which nobody was tied.
        nodesAt.forEach((time, count) -> {
            if (2 * count > nodes) {
                span.accept(time);
            }
        });
        boolean cuts = ofNodes.getMin() < span.getMin() || ofNodes.getMax() > span.getMax();
        return new TiedSpan(span.getMin(), span.getMax(), cuts);
    }

    private static double arrival(double[] spells) {
        return spells.length == 0 ? Double.NEGATIVE_INFINITY : spells[0];
    }

    private static double departure(double[] spells) {
        return spells.length == 0 ? Double.POSITIVE_INFINITY : spells[spells.length - 1];
    }
}
