package org.dim3.internal.model.start;

import org.dim3.core.Level;
import org.dim3.core.Structure;
import org.dim3.internal.model.machine.Workers;

/** Turns the division with the most evidence, which is often finer than anyone would colour, into coarser ones. */
final class Levels {

    private Levels() {}

    static Division at(Level level, Division fine, Workers workers) {
        if (fine.structure == Structure.ROLES || fine.count < 3) {
            return fine;
        }
        Division division = fine;
        for (int round = 0; round < 3; round++) {
            Merges merges = Merges.byCloseness(division, blocks -> closeness(blocks, level));
            if (merges.bestCount() == division.count) {
                break;
            }
            division = PathRefiner.refine(merges.downTo(merges.bestCount()), 3, workers);
        }
        return division;
    }

    /**
     * The log odds that two groups are one community and not two, for each unit of evidence between them, given what is
     * typical inside and between communities. The odds are even at the logarithmic mean of the two affinities (Newman
     * 2016), and halfway between the two mean strengths. The coarse level asks only for more than chance.
     */
    private static Merges.PairScore closeness(Blocks blocks, Level level) {
        double[] affinity = typical(blocks.observed, blocks.expected, 0.5);
        double perContact = Math.log(Math.max(1 + 1e-9, affinity[0] / affinity[1]));
        double perDue = level == Level.COARSE ? perContact : Math.max(1e-9, affinity[0] - affinity[1]);
        StrengthCells strengths = blocks.strengths;
        double[] strength = strengths == null ? new double[2] : typical(strengths.sums, strengths.worths, 0);
        double gap = Math.max(0, strength[0] - strength[1]);
        double dividing = level == Level.COARSE ? 0 : strength[1] + gap / 2;
        return (one, other) -> {
            double scale = perDue * (Blocks.between(blocks.expected, one, other) + 1);
            double odds = perContact * Blocks.between(blocks.observed, one, other) - scale;
            if (strengths != null) {
                double worth = Blocks.between(strengths.worths, one, other);
                odds += gap * (Blocks.between(strengths.sums, one, other) - dividing * worth) / strengths.variance;
                scale += gap * gap * worth / (2 * strengths.variance);
            }
            return odds / scale;
        };
    }

    /** The ratio of two sums inside communities, and between them. */
    private static double[] typical(double[][] seen, double[][] due, double shrink) {
        double seenInside = Blocks.inside(seen);
        double dueInside = Blocks.inside(due);
        return new double[] {
            (seenInside + shrink) / (dueInside + 0.5),
            (Blocks.total(seen) - seenInside + shrink) / (Blocks.total(due) - dueInside + 0.5)
        };
    }
}
