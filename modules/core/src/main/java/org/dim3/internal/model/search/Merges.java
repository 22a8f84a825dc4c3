package org.dim3.internal.model.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.dim3.internal.model.dynamic.Cells;
import org.dim3.internal.model.dynamic.Join;
import org.dim3.internal.model.dynamic.Paths;
import org.dim3.internal.model.dynamic.State;

/** For each proposed parent, the snapshots in which its parts score best as one community, and what that gains. */
final class Merges {
    private final Paths paths;
    private final Join join;
    private final double[] cellGains;
    private final double[] partCounts;
    /** What it costs to deal a joined cell's members to its parts. */
    private final double[] dealing;

    private final int[] children;
    /** By joined cell. */
    private final boolean[] merged;
    /** By parent. */
    private final double[] gains;

    Merges(State state, int[] parents) {
        paths = state.paths();
        join = new Join(paths, parents);
        cellGains = state.gains(join);
        double[] sizes = new double[paths.cells.size()];
        for (int slot = 0; slot < paths.labels.length; slot++) {
            sizes[paths.cell(slot)]++;
        }
        partCounts = join.sum(cell -> Math.min(1, sizes[cell]));
        double[] totals = join.sum(cell -> sizes[cell]);
        dealing = join.sum(cell -> sizes[cell] == 0 ? 0 : sizes[cell] * Math.log(totals[join.of(cell)] / sizes[cell]));
        children = new int[join.cells.communities() + 1];
        Arrays.stream(parents, 1, parents.length).forEach(parent -> children[parent]++);
        merged = new boolean[cellGains.length];
        gains = new double[children.length];
        for (int parent = 1; parent < gains.length; parent++) {
            gains[parent] = children[parent] > 1 ? plan(parent, state.communityPrice()) : Double.NEGATIVE_INFINITY;
        }
    }

    /**
     * Finds the best run of merged and parted snapshots by dynamic programming. Where staying apart throughout is best,
     * it plans a merge for life, in case one is forced.
     */
    private double plan(int parent, double priceOfOne) {
        int first = join.cells.of(parent, join.cells.birth(parent));
        int length = join.cells.end(parent) - join.cells.birth(parent);
        double price = priceOfOne * (children[parent] - 1);
        boolean[] justMerged = new boolean[length];
        boolean[] justParted = new boolean[length];
        double together = price;
        double apart = 0;
        double forLife = price;
        for (int step = 0; step < length; step++) {
            double gain = partCounts[first + step] > 1 ? cellGains[first + step] : 0;
            double parting = together - price - dealing[first + step] - 1;
            justMerged[step] = apart - 1 > together;
            justParted[step] = parting > apart;
            together = Math.max(together, apart - 1) + gain;
            apart = Math.max(apart, parting);
            forLife += gain;
        }
        double best = Math.max(together, apart);
        boolean now = together > apart;
        for (int step = length - 1; step >= 0; step--) {
            merged[first + step] = now || best <= 0;
            now = now ? !justMerged[step] : justParted[step];
        }
        return best > 0 ? best : forLife;
    }

    /** The parents that have several parts, the most gainful first. */
    int[] ranked() {
        return IntStream.range(1, gains.length)
                .filter(parent -> children[parent] > 1)
                .boxed()
                .sorted(Comparator.comparingDouble(parent -> -gains[parent]))
                .mapToInt(parent -> parent)
                .toArray();
    }

    double gain(int parent) {
        return gains[parent];
    }

    /** Plans the parent's merge for all its life. */
    void extend(int parent) {
        Cells cells = join.cells;
        Arrays.fill(merged, cells.of(parent, cells.birth(parent)), cells.of(parent, cells.end(parent)), true);
    }

    /** The labels after these parents' merges. A merged group is labelled by {@link #labelOf}. */
    int[] labels(int[] parents) {
        boolean[] chosen = new boolean[gains.length];
        Arrays.stream(parents).forEach(parent -> chosen[parent] = true);
        int[] labels = paths.labels.clone();
        for (int slot = 0; slot < labels.length; slot++) {
            int parent = join.parents[labels[slot]];
            if (chosen[parent] && merged[join.cells.of(parent, paths.slots.snapshot(slot))]) {
                labels[slot] = labelOf(parent);
            }
        }
        return labels;
    }

    int labelOf(int parent) {
        return paths.cells.communities() + parent;
    }
}
