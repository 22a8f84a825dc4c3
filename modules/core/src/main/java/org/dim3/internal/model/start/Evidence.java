package org.dim3.internal.model.start;

import org.dim3.core.Structure;

/**
 * The log marginal likelihood of a division, over that of no structure.
 *
 * <p>Each contact falls in a cell, and then on a pair of that cell in proportion to the two degrees. Roles have a cell
 * for each pair of labels. Communities have one for each label and one for everything between. Labels follow a sticky
 * Markov chain. The cells' shares, the labels' shares and the stickiness have uniform priors and are integrated out.
 */
final class Evidence {
    private final Blocks blocks;
    private final boolean roles;
    private final boolean directed;
    private final double observed;
    private final double expected;
    private double observedBetween;
    private double expectedBetween;
    private int labels;
    private int steps;
    private int switches;
    private int arrivals;
    private double value;

    Evidence(Blocks blocks, Structure structure) {
        this.blocks = blocks;
        roles = structure == Structure.ROLES;
        directed = blocks.data.network.directed();
        observed = Blocks.total(blocks.observed);
        expected = Blocks.total(blocks.expected);
        observedBetween = observed - Blocks.inside(blocks.observed);
        expectedBetween = expected - Blocks.inside(blocks.expected);
        for (int from = 0; from < blocks.size; from++) {
            labels += blocks.arrivals[from] > 0 ? 1 : 0;
            arrivals += blocks.arrivals[from];
            value += logFactorial(blocks.arrivals[from])
                    + cell(blocks.observed[from][from], blocks.expected[from][from]);
            for (int to = 0; to < blocks.size; to++) {
                steps += blocks.flows[from][to];
                switches += from == to ? 0 : blocks.flows[from][to];
                value += roles && to < from ? cellsBetween(from, to) : 0;
            }
        }
        value += (roles ? 0 : cell(observedBetween, expectedBetween)) - cell(observed, expected);
        value += shared(labels, switches, arrivals);
    }

    double value() {
        return value;
    }

    double switchRate() {
        return (switches + 1.0) / (steps + 2.0);
    }

    /** The change that a merge would bring, less a part that is the same for all merges. */
    double mergeGain(int one, int other) {
        double joinedObserved = Blocks.between(blocks.observed, one, other);
        double joinedExpected = Blocks.between(blocks.expected, one, other);
        double[][] seen = blocks.observed;
        double[][] due = blocks.expected;
        double gain = cell(
                        seen[one][one] + seen[other][other] + joinedObserved,
                        due[one][one] + due[other][other] + joinedExpected)
                - cell(seen[one][one], due[one][one])
                - cell(seen[other][other], due[other][other]);
        gain += roles
                ? roleGain(one, other)
                : cell(observedBetween - joinedObserved, expectedBetween - joinedExpected)
                        - cell(observedBetween, expectedBetween);
        int moved = blocks.flows[one][other] + blocks.flows[other][one];
        gain += logFactorial(blocks.arrivals[one] + blocks.arrivals[other] - moved)
                - logFactorial(blocks.arrivals[one])
                - logFactorial(blocks.arrivals[other]);
        return moved == 0
                ? gain
                : gain
                        + shared(labels - 1, switches - moved, arrivals - moved)
                        - shared(labels - 1, switches, arrivals);
    }

    void merge(int kept, int gone) {
        value += mergeGain(kept, gone) + shared(labels - 1, switches, arrivals) - shared(labels, switches, arrivals);
        int moved = blocks.flows[kept][gone] + blocks.flows[gone][kept];
        labels--;
        switches -= moved;
        arrivals -= moved;
        observedBetween -= Blocks.between(blocks.observed, kept, gone);
        expectedBetween -= Blocks.between(blocks.expected, kept, gone);
        blocks.merge(kept, gone);
    }

    private double roleGain(int one, int other) {
        double[][] seen = blocks.observed;
        double[][] due = blocks.expected;
        double gain = -cellsBetween(one, other);
        for (int third = 0; third < blocks.size; third++) {
            if (third != one && third != other && blocks.arrivals[third] > 0) {
                gain += cells(
                                seen[one][third] + seen[other][third], due[one][third] + due[other][third],
                                seen[third][one] + seen[third][other], due[third][one] + due[third][other])
                        - cellsBetween(one, third)
                        - cellsBetween(other, third);
            }
        }
        return gain;
    }

    private double cellsBetween(int one, int other) {
        return cells(
                blocks.observed[one][other],
                blocks.expected[one][other],
                blocks.observed[other][one],
                blocks.expected[other][one]);
    }

    private double cells(double there, double expectedThere, double back, double expectedBack) {
        return directed
                ? cell(there, expectedThere) + cell(back, expectedBack)
                : cell(there + back, expectedThere + expectedBack);
    }

    private double cell(double contacts, double share) {
        return contacts < 0.5
                ? 0
                : logFactorial(effective(contacts)) - effective(contacts) * Math.log(Math.max(share, 1e-9));
    }

    private double effective(double contacts) {
        return contacts * blocks.data.worth * (directed ? 1 : 0.5);
    }

    /** The terms that depend on totals alone. All are 0 for one label, given that its arrivals cancel. */
    private double shared(int count, int changes, int draws) {
        if (count < 2) {
            return -logFactorial(draws);
        }
        double cells = !roles ? count + 1 : directed ? count * count : count * (count + 1) / 2.0;
        double contacts = effective(observed);
        double cellShares = logFactorial(cells - 1) + logFactorial(contacts) - logFactorial(contacts + cells - 1);
        double labelShares = logFactorial(count - 1) - logFactorial(draws + count - 1) + logFactorial(count);
        double stickiness = logFactorial(changes) + logFactorial(steps - changes) - logFactorial(steps + 1);
        // A switch cannot land on the label that it left.
        return cellShares + labelShares + stickiness + changes * Math.log(count / (count - 1.0));
    }

    /** Stirling's series, which is several times quicker than a log-gamma and right to seven places. */
    private static double logFactorial(double value) {
        double x = value + 1;
        double product = 1;
        for (; x < 6; x++) {
            product *= x;
        }
        double series = (x - 0.5) * Math.log(x) - x + 0.9189385332046728 + (1 - 1 / (30 * x * x)) / (12 * x);
        return product == 1 ? series : series - Math.log(product);
    }
}
