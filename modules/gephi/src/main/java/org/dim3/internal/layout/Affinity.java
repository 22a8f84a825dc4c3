package org.dim3.internal.layout;

import org.dim3.internal.model.fit.Compatibility;
import org.dim3.internal.model.fit.Memberships;

/**
 * How near two communities should be drawn, from 0 to 1. It follows the share of their pairs that are tied,
 * and also the members that they share or trade. Minor communities have no ties to others, and no place here.
 */
final class Affinity {
    private static final double COMPATIBILITY_SHARE = 0.7;
    /** Lighter entries are mostly the prior, and there are many of them. */
    private static final double LEAST_WEIGHT = 0.05;

    private Affinity() {}

    static double[][] of(Memberships memberships, Compatibility compatibility) {
        int count = memberships.majorCount();
        double[][] ties = new double[count][count];
        for (int from = 0; from < count; from++) {
            for (int to = 0; to < count; to++) {
                ties[from][to] = compatibility.observed(from, to);
            }
        }
        double[][] affinity = contrast(ties);
        double[][] shared = contrast(shared(memberships));
        for (int from = 0; from < count; from++) {
            for (int to = 0; to < count; to++) {
                affinity[from][to] =
                        COMPATIBILITY_SHARE * affinity[from][to] + (1 - COMPATIBILITY_SHARE) * shared[from][to];
            }
        }
        return contrast(affinity);
    }

    private static double[][] shared(Memberships memberships) {
        double[][] shared = new double[memberships.majorCount()][memberships.majorCount()];
        for (int slot = 0; slot < memberships.slots().size(); slot++) {
            int main = memberships.main(slot);
            if (memberships.isMinor(main)) {
                continue;
            }
            for (int entry = memberships.first(slot); entry < memberships.first(slot + 1); entry++) {
                if (memberships.weight(entry) >= LEAST_WEIGHT) {
                    shared[main][memberships.community(entry)] += memberships.weight(entry);
                }
            }
            if (memberships.slots().hasPrevious(slot)) {
                shared[main][memberships.main(slot - 1)]++;
            }
        }
        return shared;
    }

    /** Makes the pairs symmetric, and measures each by how far it exceeds the least. Equal pairs all give 0. */
    private static double[][] contrast(double[][] values) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.MIN_NORMAL;
        for (int from = 0; from < values.length; from++) {
            for (int to = 0; to < from; to++) {
                least = Math.min(least, values[from][to] + values[to][from]);
                most = Math.max(most, values[from][to] + values[to][from]);
            }
        }
        double[][] scaled = new double[values.length][values.length];
        for (int from = 0; from < values.length; from++) {
            for (int to = 0; to < from; to++) {
                scaled[from][to] = (values[from][to] + values[to][from] - least) / most;
                scaled[to][from] = scaled[from][to];
            }
        }
        return scaled;
    }
}
