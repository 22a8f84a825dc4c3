package org.dim3.internal.model.paper;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.dim3.internal.model.chain.PairChain;
import org.dim3.internal.model.paper.franchise.TableCounts;
import org.dim3.internal.model.paper.scan.Scan;
import org.dim3.internal.model.paper.state.Outcomes;
import org.dim3.internal.model.paper.state.PairLabels;
import org.dim3.internal.model.paper.state.PaperState;

/** One chain of any of the paper's samplers. A node's membership is the share of its labels in each community. */
final class PaperChain implements PairChain {
    private static final List<String> TRACE_NAMES =
            List.of("communities", "deviance", "logLikelihood", "gamma", "concentration", "stickiness");

    private final PaperState state;
    private final Scan scan;
    private final TableCounts tables = new TableCounts();
    private final BooleanSupplier moves;

    /** {@code moves} may change labels before each scan, and says whether it did. */
    PaperChain(PaperState state, Scan scan, BooleanSupplier moves) {
        this.moves = moves;
        this.state = state;
        this.scan = scan;
        Arrays.fill(state.forecasts, state.blocks.priorMean());
        scan.seat(tables);
        state.redrawGlobals(tables);
    }

    PaperState state() {
        return state;
    }

    @Override
    public void sweep() {
        if (moves.getAsBoolean()) {
            scan.recount();
        }
        tables.clear();
        scan.run(tables);
        state.redrawGlobals(tables);
    }

    @Override
    public int labelBound() {
        return state.popularity.bound();
    }

    @Override
    public int membership(int slot, int[] labels, double[] weights) {
        int row = state.layout.row(slot);
        double total = state.layout.labelsIn(row);
        if (total == 0) {
            labels[0] = mostPopular();
            weights[0] = 1;
            return 1;
        }
        int size = 0;
        for (int label = 0; label < labelBound(); label++) {
            if (state.counts.get(row, label) > 0) {
                labels[size] = label;
                weights[size++] = state.counts.get(row, label) / total;
            }
        }
        return size;
    }

    @Override
    public void tieShares(int snapshot, double[] shares) {
        Arrays.fill(shares, 0, labelBound(), 0);
        for (int other = 0; other < labelBound(); other++) {
            double size = size(other, snapshot);
            for (int label = 0; label < labelBound(); label++) {
                shares[label] += size
                        * (state.blocks.predictive(label, other, Outcomes.TIE)
                                + state.blocks.predictive(other, label, Outcomes.TIE));
            }
        }
    }

    /** The ends that have the label in the snapshot. Beta adds one in all, for a snapshot with no pairs. */
    double size(int label, int snapshot) {
        double size = state.popularity.weight(label);
        for (int row = state.layout.firstRow(snapshot); row < state.layout.firstRow(snapshot + 1); row++) {
            size += state.counts.get(row, label);
        }
        return size;
    }

    @Override
    public double compatibility(int from, int to) {
        return state.blocks.drawn(PairLabels.pair(from, to));
    }

    @Override
    public double hiddenProbability(int pair) {
        return state.forecasts[pair];
    }

    @Override
    public List<String> traceNames() {
        return TRACE_NAMES;
    }

    @Override
    public double[] trace() {
        return new double[] {
            communities(),
            Deviance.of(state),
            state.blocks.logLikelihood(labelBound()),
            state.hyperparameters.gamma(),
            state.hyperparameters.concentration(),
            state.hyperparameters.stickiness()
        };
    }

    /** K. Every label in use has a plain table where it first appears. */
    int communities() {
        int used = 0;
        for (int label = 0; label < labelBound(); label++) {
            used += Math.min(1, tables.plain(label));
        }
        return used;
    }

    /** Stands in for the membership of a node that is alone in its snapshot, and so has no labels. */
    private int mostPopular() {
        int best = 0;
        for (int label = 1; label < labelBound(); label++) {
            best = tables.plain(label) > tables.plain(best) ? label : best;
        }
        return best;
    }
}
