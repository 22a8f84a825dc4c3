package org.dim3.internal.model.paper.mtv.gibbs;

import org.dim3.internal.model.paper.franchise.TableCounts;
import org.dim3.internal.model.paper.mtv.MtvRestaurants;
import org.dim3.internal.model.paper.scan.LabelPrior;
import org.dim3.internal.model.paper.state.Layout;
import org.dim3.internal.model.paper.state.PairLabels;
import org.dim3.internal.model.paper.state.PaperState;

/**
 * MTV's prior on one label: its count and prior weight in its own row, times the forward factor. That depends on the
 * row and the community alone, so it is cached for the snapshot and recomputed only when a count changes.
 */
public final class MtvGibbsPrior implements LabelPrior {
    private final PaperState state;
    private final MtvRestaurants restaurants;
    private final ForwardFactor forward;
    // By rank and label: the weight of joining the community, and of staying for a label that is already counted.
    private double[] joining = new double[0];
    private double[] staying = new double[0];
    private int firstRow;
    private int width;

    public MtvGibbsPrior(PaperState state, ForwardFactor forward) {
        this.state = state;
        this.forward = forward;
        restaurants = new MtvRestaurants(state);
    }

    @Override
    public void prepare(int snapshot) {
        firstRow = state.layout.firstRow(snapshot);
        width = state.popularity.bound();
        int size = state.layout.size(snapshot);
        if (joining.length < size * width) {
            joining = new double[size * width];
            staying = new double[size * width];
        }
        for (int row = firstRow; row < firstRow + size; row++) {
            for (int label = 0; label < width; label++) {
                joining[cell(row, label)] = weight(row, label, 0);
                staying[cell(row, label)] = weight(row, label, 1);
            }
        }
    }

    @Override
    public void take(int source, int target, int pair, double[] senderWeights, double[] receiverWeights) {
        copy(source, PairLabels.sender(pair), senderWeights);
        copy(target, PairLabels.receiver(pair), receiverWeights);
    }

    @Override
    public void put(int source, int target, int before, int after) {
        move(source, PairLabels.sender(before), PairLabels.sender(after));
        move(target, PairLabels.receiver(before), PairLabels.receiver(after));
    }

    @Override
    public void seat(TableCounts tables) {
        restaurants.seatAll(tables);
    }

    private void copy(int row, int own, double[] weights) {
        System.arraycopy(joining, cell(row, 0), weights, 0, width);
        weights[own] = staying[cell(row, own)];
    }

    private void move(int row, int from, int to) {
        if (from != to) {
            joining[cell(row, from)] = staying[cell(row, from)];
            staying[cell(row, from)] = weight(row, from, 1);
            staying[cell(row, to)] = joining[cell(row, to)];
            joining[cell(row, to)] = weight(row, to, 0);
        }
    }

    private double weight(int row, int label, int leftOut) {
        int others = state.counts.get(row, label) - leftOut;
        if (others < 0) {
            return 0;
        }
        double weight = others + restaurants.priorWeight(row, label);
        int next = state.layout.next(row);
        if (next == Layout.NONE) {
            return weight;
        }
        double step = restaurants.step(row);
        return weight * forward.of(state.plainWeight(label) + step * others, step, state.counts.get(next, label));
    }

    private int cell(int row, int label) {
        return (row - firstRow) * width + label;
    }
}
