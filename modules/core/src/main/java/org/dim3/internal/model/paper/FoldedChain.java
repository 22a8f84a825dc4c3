package org.dim3.internal.model.paper;

import java.util.Arrays;
import java.util.List;
import org.dim3.internal.model.chain.PairChain;
import org.dim3.internal.model.paper.state.Outcomes;
import org.dim3.internal.model.paper.state.PaperState;

/**
 * Shows the summaries a chain whose small roles are folded into communities, draw by draw, so that their weight is not
 * dropped. The chain itself, its trace and its forecasts keep every role.
 */
final class FoldedChain implements PairChain {
    private final PaperChain roles;
    private final PaperState state;
    private final double leastMembers;
    private int[] communities = new int[0];
    private double[][] compatibilities = new double[0][];
    private boolean current;

    FoldedChain(PaperChain roles, int nodeCount) {
        this.roles = roles;
        state = roles.state();
        // What rounds to the least size that the summaries report.
        leastMembers = nodeCount < 12 ? 1.5 : 2.5;
    }

    @Override
    public void sweep() {
        roles.sweep();
        current = false;
    }

    @Override
    public int labelBound() {
        return roles.labelBound();
    }

    @Override
    public int membership(int slot, int[] labels, double[] weights) {
        fold();
        double[] sums = new double[labelBound()];
        for (int atom = roles.membership(slot, labels, weights) - 1; atom >= 0; atom--) {
            sums[communities[labels[atom]]] += weights[atom];
            weights[atom] = 0;
        }
        int size = 0;
        for (int label = 0; label < sums.length; label++) {
            if (sums[label] > 0) {
                labels[size] = label;
                weights[size++] = sums[label];
            }
        }
        return size;
    }

    @Override
    public void tieShares(int snapshot, double[] shares) {
        fold();
        double[] ofRoles = new double[labelBound()];
        double[] sizes = new double[ofRoles.length];
        roles.tieShares(snapshot, ofRoles);
        Arrays.fill(shares, 0, sizes.length, 0);
        for (int role = 0; role < sizes.length; role++) {
            double size = roles.size(role, snapshot);
            shares[communities[role]] += size * ofRoles[role];
            sizes[communities[role]] += size;
        }
        for (int label = 0; label < sizes.length; label++) {
            shares[label] /= Math.max(Double.MIN_NORMAL, sizes[label]);
        }
    }

    @Override
    public double compatibility(int from, int to) {
        fold();
        return compatibilities[from][to];
    }

    @Override
    public double hiddenProbability(int pair) {
        return roles.hiddenProbability(pair);
    }

    @Override
    public List<String> traceNames() {
        return roles.traceNames();
    }

    @Override
    public double[] trace() {
        return roles.trace();
    }

    private void fold() {
        if (!current) {
            communities = Folding.of(roles, leastMembers);
            compatibilities = poolCompatibilities();
            current = true;
        }
    }

    /** W averaged over the pairs between two communities. Beta weighs the entries of a block that has none. */
    private double[][] poolCompatibilities() {
        int bound = labelBound();
        double[][] sums = new double[bound][bound];
        double[][] totals = new double[bound][bound];
        for (int from = 0; from < bound; from++) {
            for (int to = 0; to < bound; to++) {
                double pairs = state.blocks.bothWays(from, to, Outcomes.TIE)
                        + state.blocks.bothWays(from, to, Outcomes.NO_TIE)
                        + state.popularity.weight(from) * state.popularity.weight(to);
                sums[communities[from]][communities[to]] += pairs * roles.compatibility(from, to);
                totals[communities[from]][communities[to]] += pairs;
            }
        }
        for (int from = 0; from < bound; from++) {
            for (int to = 0; to < bound; to++) {
                sums[from][to] /= Math.max(Double.MIN_NORMAL, totals[from][to]);
            }
        }
        return sums;
    }
}
