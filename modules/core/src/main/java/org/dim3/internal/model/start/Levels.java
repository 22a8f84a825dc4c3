package org.dim3.internal.model.start;

import org.dim3.core.Level;
import org.dim3.core.Structure;
import org.dim3.internal.model.machine.Workers;

/** Turns the division with the most evidence, which is often finer than anyone would colour, into coarser ones. */
final class Levels {
    private static final double AVOIDANCE = 2;
    private static final double ROLE_SHARE = 1.0 / 3;

    private Levels() {}

    static Division at(Level level, Division fine, Workers workers) {
        if (level == Level.FINE || fine.structure == Structure.ROLES || fine.count < 3) {
            return fine;
        }
        Division division = fine;
        for (int round = 0; round < 3; round++) {
            Merges merges = Merges.byAffinity(division, level == Level.COARSE ? blocks -> 1 : Levels::dividingAffinity);
            if (merges.bestCount() == division.count) {
                break;
            }
            division = PathRefiner.refine(merges.downTo(merges.bestCount()), 3, workers);
        }
        return division;
    }

    /**
     * The affinity at which two groups are as likely one community as two, given the typical affinities inside and
     * between communities. It is their logarithmic mean (Newman 2016).
     */
    private static double dividingAffinity(Blocks blocks) {
        double observedInside = Blocks.inside(blocks.observed);
        double expectedInside = Blocks.inside(blocks.expected);
        double inside = (observedInside + 0.5) / (expectedInside + 0.5);
        double between = (Blocks.total(blocks.observed) - observedInside + 0.5)
                / (Blocks.total(blocks.expected) - expectedInside + 0.5);
        return inside <= between ? inside : (inside - between) / Math.log(inside / between);
    }

    /**
     * Whether communities, even overlapping ones, cannot mimic these blocks. Mixtures of communities never tie to each
     * other more than the geometric mean of how they tie to themselves.
     */
    static boolean needsRoles(Division roles) {
        Blocks blocks = roles.blocks;
        double avoiding = 0;
        for (int from = 0; from < roles.count; from++) {
            for (int to = 0; to < roles.count; to++) {
                double own = Math.sqrt(blocks.affinity(from, from) * blocks.affinity(to, to));
                avoiding += blocks.affinity(from, to) > AVOIDANCE * own ? blocks.observed[from][to] : 0;
            }
        }
        return avoiding > ROLE_SHARE * Blocks.total(blocks.observed);
    }
}
