package org.dim3.internal.model.search;

import org.dim3.internal.model.dynamic.Labels;
import org.dim3.internal.model.dynamic.Paths;
import org.dim3.internal.model.numerics.Buckets;
import org.dim3.internal.model.numerics.Row;

/** The adjusted Rand index of two divisions, over the pairs of nodes in each snapshot. Numbering does not sway it. */
final class Agreement {
    /** Divisions that agree this well leave another search nothing to gain. */
    static final double FULL = 0.97;

    private Agreement() {}

    static double of(Paths one, Paths other) {
        Buckets members = new Buckets(one.labels.length, one.cells.size(), one::cell);
        Row row = new Row(Labels.bound(other.labels));
        double[] firstPairs = new double[one.cells.snapshots()];
        double[] secondPairs = new double[firstPairs.length];
        double[] sizes = new double[other.cells.size()];
        double both = 0;
        for (int cell = 0; cell < one.cells.size(); cell++) {
            for (int place = members.first(cell); place < members.first(cell + 1); place++) {
                int slot = members.item(place);
                both += row.sums[other.labels[slot]];
                row.add(other.labels[slot], 1);
                firstPairs[one.cells.snapshot(cell)] += place - members.first(cell);
                secondPairs[one.cells.snapshot(cell)] += sizes[other.cell(slot)]++;
            }
            row.clear();
        }
        double chance = 0;
        double most = 0;
        for (int snapshot = 0; snapshot < firstPairs.length; snapshot++) {
            double present = one.slots.countIn(snapshot);
            chance += firstPairs[snapshot] * secondPairs[snapshot] / Math.max(1, present * (present - 1) / 2);
            most += (firstPairs[snapshot] + secondPairs[snapshot]) / 2;
        }
        return most > chance + 1e-9 ? (both - chance) / (most - chance) : 0;
    }
}
