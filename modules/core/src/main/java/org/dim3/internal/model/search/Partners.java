package org.dim3.internal.model.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.dim3.internal.model.dynamic.Cells;
import org.dim3.internal.model.dynamic.Model;
import org.dim3.internal.model.dynamic.Paths;
import org.dim3.internal.model.network.Neighbours;
import org.dim3.internal.model.numerics.Buckets;
import org.dim3.internal.model.numerics.Row;

/** Proposes merges: it pairs off the communities, those with the densest ties between them first. */
final class Partners {
    /** So many ties of doubt are added to a pair's, so that one stray tie between two tiny groups does not lead. */
    private static final double DOUBT = 2;

    private final int one;
    private final int other;
    private final double density;

    private Partners(int one, int other, double density) {
        this.one = one;
        this.other = other;
        this.density = density;
    }

    /** Returns each label's parent, which is the lower label of its pair. Two that the user named are never a pair. */
    static int[] pairOff(Paths paths, Model model) {
        BitSet named = model.fixed.named(paths.labels);
        int[] parents = IntStream.rangeClosed(0, paths.cells.communities()).toArray();
        boolean[] taken = new boolean[parents.length];
        List<Partners> pairs = tiedPairs(paths, model.ties.neighbours, model.attractions);
        pairs.sort(Comparator.comparingDouble(pair -> -pair.density));
        for (Partners pair : pairs) {
            if (!taken[pair.one] && !taken[pair.other] && !(named.get(pair.one) && named.get(pair.other))) {
                taken[pair.one] = true;
                taken[pair.other] = true;
                parents[pair.other] = pair.one;
            }
        }
        return parents;
    }

    private static List<Partners> tiedPairs(Paths paths, Neighbours neighbours, float[] weights) {
        Cells cells = paths.cells;
        int[] labels = paths.labels;
        Buckets members = new Buckets(labels.length, cells.communities() + 1, slot -> labels[slot]);
        double[] volumes = new double[cells.size()];
        double[] totals = new double[cells.snapshots()];
        for (int slot = 0; slot < labels.length; slot++) {
            double volume = 0;
            for (int entry = neighbours.first(slot); entry < neighbours.first(slot + 1); entry++) {
                volume += weights[entry];
            }
            volumes[paths.cell(slot)] += volume;
            totals[paths.slots.snapshot(slot)] += volume;
        }
        List<Partners> pairs = new ArrayList<>();
        Row row = new Row(cells.communities() + 1);
        for (int label = 1; label <= cells.communities(); label++) {
            for (int place = members.first(label); place < members.first(label + 1); place++) {
                int slot = members.item(place);
                for (int entry = neighbours.first(slot); entry < neighbours.first(slot + 1); entry++) {
                    row.add(labels[neighbours.other(entry)], weights[entry]);
                }
            }
            for (int at = 0; at < row.size; at++) {
                int other = row.keys[at];
                if (other > label) {
                    double tied = row.sums[other];
                    double expected = expected(cells, label, other, volumes, totals);
                    pairs.add(new Partners(label, other, tied / expected * tied / (tied + DOUBT)));
                }
            }
            row.clear();
        }
        return pairs;
    }

    private static double expected(Cells cells, int one, int other, double[] volumes, double[] totals) {
        double sum = 0;
        int end = Math.min(cells.end(one), cells.end(other));
        for (int snapshot = Math.max(cells.birth(one), cells.birth(other)); snapshot < end; snapshot++) {
            sum += volumes[cells.of(one, snapshot)] * volumes[cells.of(other, snapshot)] / (totals[snapshot] + 1e-9);
        }
        return sum;
    }
}
