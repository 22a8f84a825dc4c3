package org.dim3.internal.model.dynamic;

import java.util.Arrays;
import org.dim3.internal.model.network.Neighbours;

/** For each cell, its ties and its members' activities. */
final class TieCounts {
    final TieData data;
    final Paths paths;
    final Activities activities;
    final double[] inside;
    /** The ends of all its ties. */
    final double[] volume;

    final double[] sending;
    final double[] receiving;
    final double[] loops;
    private final Neighbours neighbours;
    private double activityLikelihood;

    TieCounts(TieData data, Paths paths) {
        this.data = data;
        this.paths = paths;
        neighbours = data.neighbours;
        activities = new Activities(data);
        inside = new double[paths.cells.size()];
        volume = new double[inside.length];
        sending = new double[inside.length];
        receiving = new double[inside.length];
        loops = new double[inside.length];
        for (int slot = 0; slot < paths.labels.length; slot++) {
            int cell = paths.cell(slot);
            inside[cell] += sent(slot, paths.labels[slot]);
            volume[cell] += data.degrees[slot];
        }
        sumActivities();
    }

    /** Takes, by cell, the ties that a unit of sending and of receiving expects, and the rate inside. */
    void fitActivities(double[] perSending, double[] perReceiving, double[] rates) {
        for (int slot = 0; slot < paths.labels.length; slot++) {
            int cell = paths.cell(slot);
            activities.fit(slot, perSending[cell], perReceiving[cell], rates[cell]);
        }
        sumActivities();
    }

    private void sumActivities() {
        Arrays.fill(loops, 0);
        Arrays.fill(sending, 0);
        Arrays.fill(receiving, 0);
        for (int slot = 0; slot < paths.labels.length; slot++) {
            int cell = paths.cell(slot);
            loops[cell] += activities.loop(slot);
            sending[cell] += activities.sending[slot];
            receiving[cell] += activities.receiving[slot];
        }
        activityLikelihood = Double.NaN;
    }

    /** It is asked for more often than the activities change. */
    double activityLikelihood() {
        if (Double.isNaN(activityLikelihood)) {
            activityLikelihood = activities.logLikelihood();
        }
        return activityLikelihood;
    }

    /** Adds a slot to a cell, or takes it out with a sign of -1. */
    void shift(int slot, int cell, int sign) {
        int label = paths.cells.label(cell);
        inside[cell] = Math.max(0, inside[cell] + sign * (sent(slot, label) + received(slot, label)));
        loops[cell] += sign * activities.loop(slot);
        volume[cell] += sign * data.degrees[slot];
        sending[cell] = Math.max(0, sending[cell] + sign * activities.sending[slot]);
        receiving[cell] = Math.max(0, receiving[cell] + sign * activities.receiving[slot]);
    }

    /** The worth of the slot's ties to those with the label. */
    double sent(int slot, int label) {
        return worth(label, neighbours.first(slot), neighbours.firstIncoming(slot));
    }

    double received(int slot, int label) {
        return worth(label, neighbours.firstIncoming(slot), neighbours.first(slot + 1));
    }

    private double worth(int label, int from, int to) {
        int[] labels = paths.labels;
        double sum = 0;
        for (int entry = from; entry < to; entry++) {
            sum += labels[neighbours.other(entry)] == label ? data.worths[entry] : 0;
        }
        return sum;
    }

    /** The ends of the cell's ties that lead to other cells. */
    double outside(int cell) {
        return Math.max(0, volume[cell] - 2 * inside[cell]);
    }

    /** The ties expected inside the cell at a rate of 1. */
    double pairs(int cell) {
        return Math.max(0, sending[cell] * receiving[cell] - loops[cell]);
    }

    /** The same between two cells. */
    double pairs(int from, int to) {
        return (data.directed ? 1 : 2) * sending[from] * receiving[to];
    }

    double pairs(CellPair pair) {
        return pairs(pair.from, pair.to);
    }

    /** The ties inside each joined cell. */
    double[] inside(Join join) {
        double[] sums = new double[join.cells.size()];
        int[] labels = paths.labels;
        for (int slot = 0; slot < labels.length; slot++) {
            int parent = join.parents[labels[slot]];
            double sum = 0;
            for (int entry = neighbours.first(slot); entry < neighbours.firstIncoming(slot); entry++) {
                sum += join.parents[labels[neighbours.other(entry)]] == parent ? data.worths[entry] : 0;
            }
            sums[join.cells.of(parent, paths.slots.snapshot(slot))] += sum;
        }
        return sums;
    }
}
