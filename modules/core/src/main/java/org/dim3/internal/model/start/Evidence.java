package org.dim3.internal.model.start;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.dim3.core.Structure;

/**
 * How a division's evidence changes as its labels are merged, with the ties' contacts held still.
 *
 * <p>Each contact falls in a cell, and then on a pair of that cell in proportion to the two degrees. Roles have a cell
 * for each pair of labels. Communities have one for each label and one for everything between.
 */
final class Evidence {
    private final Blocks blocks;
    private final LabelChain chain;
    private final boolean roles;
    private final boolean directed;
    private final double contacts;
    private final List<Term> terms = new ArrayList<>();
    private int labels;
    private int undone;
    private double gained;

    Evidence(Division division, Blocks blocks) {
        this.blocks = blocks;
        chain = division.chain;
        roles = division.structure == Structure.ROLES;
        directed = division.data.network.directed();
        contacts = Blocks.total(blocks.observed);
        labels = blocks.size;
        terms.add(new Term(
                blocks.observed,
                blocks.expected,
                (seen, due) -> seen < 1e-6 ? 0 : logFactorial(seen) - seen * Math.log(Math.max(due, 1e-9))));
        if (blocks.strengths != null) {
            terms.add(new Term(blocks.strengths.sums, blocks.strengths.worths, blocks.strengths::cell));
        }
    }

    /** What the merges so far have added to the evidence. */
    double gained() {
        return gained;
    }

    /** The change that a merge would bring, less a part that is the same for all merges. */
    double mergeGain(int one, int other) {
        int moved = (int) Blocks.between(blocks.flows, one, other);
        double gain = logFactorial(blocks.arrivals[one] + blocks.arrivals[other] - moved)
                - logFactorial(blocks.arrivals[one])
                - logFactorial(blocks.arrivals[other]);
        for (Term term : terms) {
            gain += term.gain(one, other);
        }
        return moved == 0 ? gain : gain + shared(labels - 1, undone + moved) - shared(labels - 1, undone);
    }

    void merge(int kept, int gone) {
        gained += mergeGain(kept, gone) + shared(labels - 1, undone) - shared(labels, undone);
        labels--;
        undone += (int) Blocks.between(blocks.flows, kept, gone);
        for (Term term : terms) {
            term.seenBetween -= Blocks.between(term.seen, kept, gone);
            term.dueBetween -= Blocks.between(term.due, kept, gone);
        }
        blocks.merge(kept, gone);
    }

    private double shared(int count, int undoneSwitches) {
        double cells = count < 2 ? 1 : !roles ? count + 1 : directed ? count * count : count * (count + 1) / 2.0;
        return logFactorial(cells - 1) - logFactorial(contacts + cells - 1) + chain.shared(count, undoneSwitches);
    }

    /** Stirling's series, which is several times quicker than a log-gamma and right to seven places. */
    static double logFactorial(double value) {
        double x = value + 1;
        double product = 1;
        for (; x < 6; x++) {
            product *= x;
        }
        double series = (x - 0.5) * Math.log(x) - x + 0.9189385332046728 + (1 - 1 / (30 * x * x)) / (12 * x);
        return product == 1 ? series : series - Math.log(product);
    }

    /** The contacts or the strengths: two sums for each pair of labels, and what a cell with such sums adds. */
    private final class Term {
        final double[][] seen;
        final double[][] due;
        final DoubleBinaryOperator cell;
        double seenBetween;
        double dueBetween;

        Term(double[][] seen, double[][] due, DoubleBinaryOperator cell) {
            this.seen = seen;
            this.due = due;
            this.cell = cell;
            seenBetween = Blocks.total(seen) - Blocks.inside(seen);
            dueBetween = Blocks.total(due) - Blocks.inside(due);
        }

        double gain(int one, int other) {
            double joinedSeen = Blocks.between(seen, one, other);
            double joinedDue = Blocks.between(due, one, other);
            double gain = cell.applyAsDouble(
                            seen[one][one] + seen[other][other] + joinedSeen,
                            due[one][one] + due[other][other] + joinedDue)
                    - cell.applyAsDouble(seen[one][one], due[one][one])
                    - cell.applyAsDouble(seen[other][other], due[other][other]);
            if (!roles) {
                return gain
                        + cell.applyAsDouble(seenBetween - joinedSeen, dueBetween - joinedDue)
                        - cell.applyAsDouble(seenBetween, dueBetween);
            }
            gain -= cellsBetween(one, other);
            for (int third = 0; third < blocks.size; third++) {
                if (third != one && third != other && blocks.arrivals[third] > 0) {
                    gain += cells(
                                    seen[one][third] + seen[other][third],
                                    due[one][third] + due[other][third],
                                    seen[third][one] + seen[third][other],
                                    due[third][one] + due[third][other])
                            - cellsBetween(one, third)
                            - cellsBetween(other, third);
                }
            }
            return gain;
        }

        private double cellsBetween(int one, int other) {
            return cells(seen[one][other], due[one][other], seen[other][one], due[other][one]);
        }

        private double cells(double there, double dueThere, double back, double dueBack) {
            return directed
                    ? cell.applyAsDouble(there, dueThere) + cell.applyAsDouble(back, dueBack)
                    : cell.applyAsDouble(there + back, dueThere + dueBack);
        }
    }
}
