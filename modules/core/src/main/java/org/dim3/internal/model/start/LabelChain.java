package org.dim3.internal.model.start;

import java.util.Arrays;
import org.dim3.internal.model.network.Slots;

/** The prior of a division: a sticky Markov chain, with uniform priors on the labels' shares and on the stickiness. */
final class LabelChain {
    /** For each label, the slots that are their node's first, or that follow a change of label. */
    final int[] arrivals;

    final int allArrivals;
    final int steps;
    final int switches;

    LabelChain(Slots slots, int[] labels, int count) {
        arrivals = new int[count];
        int following = 0;
        int changed = 0;
        for (int slot = 0; slot < labels.length; slot++) {
            boolean follows = slots.hasPrevious(slot);
            following += follows ? 1 : 0;
            if (!follows || labels[slot - 1] != labels[slot]) {
                arrivals[labels[slot]]++;
                changed += follows ? 1 : 0;
            }
        }
        steps = following;
        switches = changed;
        allArrivals = labels.length - steps + switches;
    }

    double switchRate() {
        return (switches + 1.0) / (steps + 2.0);
    }

    double logPrior() {
        return Arrays.stream(arrivals).mapToDouble(Evidence::logFactorial).sum() + shared(arrivals.length, 0);
    }

    /** The terms that depend on totals alone, once merges have left this many labels and undone so many switches. */
    double shared(int count, int undone) {
        int draws = allArrivals - undone;
        int changes = switches - undone;
        if (count < 2) {
            return -Evidence.logFactorial(draws);
        }
        double shares = Evidence.logFactorial(count - 1)
                - Evidence.logFactorial(draws + count - 1)
                + Evidence.logFactorial(count);
        double stickiness = Evidence.logFactorial(changes)
                + Evidence.logFactorial(steps - changes)
                - Evidence.logFactorial(steps + 1);
        // A switch cannot land on the label that it left.
        return shares + stickiness + changes * Math.log(count / (count - 1.0));
    }
}
