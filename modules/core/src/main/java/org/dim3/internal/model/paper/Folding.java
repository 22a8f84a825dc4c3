package org.dim3.internal.model.paper;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.dim3.internal.model.numerics.Vectors;
import org.dim3.internal.model.paper.state.Outcomes;
import org.dim3.internal.model.paper.state.PaperState;

/**
 * Joins each role that is too small to be a community to the one most like it, smallest first. Where the same pairs
 * recur, the posterior gives most nodes a role of their own, which predicts well and groups nobody.
 */
final class Folding {
    private final PaperState state;
    private final int[] into;
    // By label: the nodes that it has in each snapshot, counted by their labels and then by their ties.
    private final double[][] members;
    private final double[][] ties;
    private final double[][] pairs;

    private Folding(PaperChain chain) {
        state = chain.state();
        int bound = chain.labelBound();
        into = IntStream.range(0, bound).toArray();
        members = new double[bound][2 * state.layout.snapshotCount()];
        ties = new double[bound][bound];
        pairs = new double[bound][bound];
        for (int from = 0; from < bound; from++) {
            for (int to = 0; to < bound; to++) {
                ties[from][to] = state.blocks.bothWays(from, to, Outcomes.TIE);
                pairs[from][to] = ties[from][to] + state.blocks.bothWays(from, to, Outcomes.NO_TIE);
            }
        }
        double[] tieShares = new double[bound];
        for (int snapshot = 0; snapshot < state.layout.snapshotCount(); snapshot++) {
            chain.tieShares(snapshot, tieShares);
            for (int row = state.layout.firstRow(snapshot); row < state.layout.firstRow(snapshot + 1); row++) {
                addMember(row, snapshot, tieShares);
            }
        }
    }

    /** For each label, the label that stands for its community. A community needs so many members in some snapshot. */
    static int[] of(PaperChain chain, double leastMembers) {
        Folding folding = new Folding(chain);
        for (int left = folding.into.length; left > 1; left--) {
            int smallest = folding.smallest();
            if (folding.size(smallest) >= leastMembers) {
                break;
            }
            folding.join(smallest, folding.mostAlike(smallest));
        }
        return folding.into;
    }

    private void addMember(int row, int snapshot, double[] tieShares) {
        double allTies = Double.MIN_NORMAL;
        for (int label = 0; label < into.length; label++) {
            allTies += state.counts.get(row, label) * tieShares[label];
        }
        for (int label = 0; label < into.length; label++) {
            double count = state.counts.get(row, label);
            members[label][2 * snapshot] += count / Math.max(1, state.layout.labelsIn(row));
            members[label][2 * snapshot + 1] += count * tieShares[label] / allTies;
        }
    }

    private double size(int label) {
        return StatUtils.max(members[label]);
    }

    private int smallest() {
        return least(label -> into[label] == label ? size(label) : Double.POSITIVE_INFINITY);
    }

    private int mostAlike(int small) {
        return least(label -> into[label] == label && label != small ? loss(small, label) : Double.POSITIVE_INFINITY);
    }

    private int least(IntToDoubleFunction cost) {
        int best = 0;
        double lowest = Double.POSITIVE_INFINITY;
        for (int label = 0; label < into.length; label++) {
            double value = cost.applyAsDouble(label);
            if (value < lowest) {
                lowest = value;
                best = label;
            }
        }
        return best;
    }

    /** The log-likelihood that is lost if the two roles must share their row and their column of W. */
    private double loss(int one, int other) {
        double loss = fit(one, one)
                + fit(one, other)
                + fit(other, one)
                + fit(other, other)
                - logLikelihood(
                        ties[one][one] + ties[one][other] + ties[other][one] + ties[other][other],
                        pairs[one][one] + pairs[one][other] + pairs[other][one] + pairs[other][other]);
        for (int third = 0; third < into.length; third++) {
            if (into[third] == third && third != one && third != other) {
                loss += fit(one, third)
                        + fit(other, third)
                        + fit(third, one)
                        + fit(third, other)
                        - logLikelihood(ties[one][third] + ties[other][third], pairs[one][third] + pairs[other][third])
                        - logLikelihood(ties[third][one] + ties[third][other], pairs[third][one] + pairs[third][other]);
            }
        }
        return loss;
    }

    private double fit(int from, int to) {
        return logLikelihood(ties[from][to], pairs[from][to]);
    }

    private static double logLikelihood(double tied, double all) {
        return tied == 0 || tied == all ? 0 : tied * Math.log(tied / all) + (all - tied) * Math.log(1 - tied / all);
    }

    private void join(int small, int host) {
        Vectors.add(members[host], members[small], 1);
        Vectors.add(ties[host], ties[small], 1);
        Vectors.add(pairs[host], pairs[small], 1);
        for (int label = 0; label < into.length; label++) {
            ties[label][host] += ties[label][small];
            pairs[label][host] += pairs[label][small];
        }
        Arrays.setAll(into, label -> into[label] == small ? host : into[label]);
    }
}
