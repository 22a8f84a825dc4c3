package org.dim3.internal.model.paper.scan;

import org.dim3.internal.model.numerics.Variates;
import org.dim3.internal.model.paper.franchise.TableCounts;
import org.dim3.internal.model.paper.state.Layout;
import org.dim3.internal.model.paper.state.Outcomes;
import org.dim3.internal.model.paper.state.PairLabels;
import org.dim3.internal.model.paper.state.PaperState;

/** Collapsed Gibbs sampling, for MTV-g and MTI: each pair's two labels are drawn together, given all the others. */
public final class GibbsScan implements Scan {
    private final PaperState state;
    private final LabelPrior prior;
    private final Variates random;
    private final byte[] outcomes;
    private double[] senderWeights = new double[0];
    private double[] receiverWeights = new double[0];
    private double[] margins = new double[0];
    private double[] runningTotals = new double[0];

    public GibbsScan(PaperState state, LabelPrior prior) {
        this.state = state;
        this.prior = prior;
        random = state.random;
        outcomes = new byte[state.layout.largestSize()];
    }

    @Override
    public void run(TableCounts tables) {
        Layout layout = state.layout;
        for (int snapshot = 0; snapshot < layout.snapshotCount(); snapshot++) {
            prepare(snapshot);
            for (int row = layout.firstRow(snapshot); row < layout.firstRow(snapshot + 1); row++) {
                state.workers.checkCancelled();
                scanRow(row, snapshot);
            }
        }
        seat(tables);
    }

    @Override
    public void seat(TableCounts tables) {
        prior.seat(tables);
    }

    @Override
    public void recount() {
        prior.recount();
    }

    private void prepare(int snapshot) {
        if (margins.length < state.capacity()) {
            senderWeights = new double[state.capacity()];
            receiverWeights = new double[state.capacity()];
            margins = new double[state.capacity()];
            runningTotals = new double[state.capacity()];
        }
        prior.prepare(snapshot);
    }

    private void scanRow(int source, int snapshot) {
        state.outcomes().read(source, outcomes);
        int hidden = state.outcomes().firstHidden(source);
        int firstRow = state.layout.firstRow(snapshot);
        int size = state.layout.size(snapshot);
        for (int rank = state.layout.firstTarget(source); rank < size; rank++) {
            int target = firstRow + rank;
            if (target == source) {
                continue;
            }
            int outcome = outcomes[rank];
            int before = state.labels.get(source, rank);
            state.blocks.add(before, outcome, -1);
            prior.take(source, target, before, senderWeights, receiverWeights);
            if (outcome == Outcomes.HIDDEN) {
                state.forecasts[hidden++] = forecast();
            }
            int after = openUnseen(draw(outcome), snapshot);
            state.blocks.add(after, outcome, 1);
            if (after != before) {
                state.relabel(source, target, before, after);
            }
            prior.put(source, target, before, after);
        }
    }

    /** A draw from the prior, kept with the chance of the outcome, is exact and costs K. Most non-ties end there. */
    private int draw(int outcome) {
        int bound = state.popularity.bound();
        if (outcome != Outcomes.TIE) {
            int sender = pick(senderWeights, bound);
            int receiver = pick(receiverWeights, bound);
            if (outcome == Outcomes.HIDDEN || random.uniform() < state.blocks.predictive(sender, receiver, outcome)) {
                return PairLabels.pair(sender, receiver);
            }
        }
        sumOverReceivers(outcome, bound);
        int sender = pick(margins, bound);
        for (int receiver = 0; receiver < bound; receiver++) {
            margins[receiver] = receiverWeights[receiver] * state.blocks.predictive(sender, receiver, outcome);
        }
        return PairLabels.pair(sender, pick(margins, bound));
    }

    private double forecast() {
        int bound = state.popularity.bound();
        sumOverReceivers(Outcomes.TIE, bound);
        return accumulate(margins, bound) / (accumulate(senderWeights, bound) * accumulate(receiverWeights, bound));
    }

    private void sumOverReceivers(int outcome, int bound) {
        for (int sender = 0; sender < bound; sender++) {
            double sum = 0;
            for (int receiver = 0; receiver < bound; receiver++) {
                sum += receiverWeights[receiver] * state.blocks.predictive(sender, receiver, outcome);
            }
            margins[sender] = senderWeights[sender] * sum;
        }
    }

    private int openUnseen(int pair, int snapshot) {
        int unseen = state.popularity.unseen();
        int sender = PairLabels.sender(pair);
        int receiver = PairLabels.receiver(pair);
        if (sender != unseen && receiver != unseen) {
            return pair;
        }
        double allUnseen = state.popularity.weight(unseen);
        state.open();
        // When both ends are new, the receiver joins the sender's community with its share of the unseen weight.
        if (sender == receiver && random.uniform() * allUnseen >= state.popularity.weight(sender)) {
            receiver = state.open();
        }
        prepare(snapshot);
        return PairLabels.pair(sender, receiver);
    }

    /** Counts the running totals below a uniform point, because a search would leave at an unpredictable step. */
    private int pick(double[] weights, int bound) {
        double point = random.uniform() * accumulate(weights, bound);
        int above = 0;
        for (int label = 0; label < bound; label++) {
            above += (int) (Double.doubleToRawLongBits(point - runningTotals[label]) >>> 63);
        }
        return bound - Math.max(1, above);
    }

    private double accumulate(double[] weights, int bound) {
        double sum = 0;
        for (int label = 0; label < bound; label++) {
            sum += weights[label];
            runningTotals[label] = sum;
        }
        return sum;
    }
}
