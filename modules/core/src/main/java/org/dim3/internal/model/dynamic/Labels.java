package org.dim3.internal.model.dynamic;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.dim3.internal.model.numerics.Buckets;
import org.dim3.internal.model.numerics.Row;

/** Helpers for arrays of labels. */
public final class Labels {
    private Labels() {}

    /** Numbers the labels other than 0 from 1, in place and in order of appearance. Returns how many there are. */
    public static int compact(int[] labels) {
        int[] renamed = new int[bound(labels)];
        int count = 0;
        for (int index = 0; index < labels.length; index++) {
            if (labels[index] != Cells.UNALIGNED && renamed[labels[index]] == 0) {
                renamed[labels[index]] = ++count;
            }
            labels[index] = renamed[labels[index]];
        }
        return count;
    }

    /** How many labels other than 0 are in use. */
    public static int distinct(int[] labels) {
        return compact(labels.clone());
    }

    /** All labels are below this. */
    public static int bound(int[] labels) {
        int most = 0;
        for (int label : labels) {
            most = Math.max(most, label);
        }
        return most + 1;
    }

    /**
     * Matches the groups of some items to their labels one to one, the largest overlaps first. Returns each group's label,
     * or 0 if it has none. The label 0 is never matched.
     */
    public static int[] match(int items, IntUnaryOperator groupOf, int groups, IntUnaryOperator labelOf) {
        Buckets members = new Buckets(items, groups, groupOf);
        Row row = new Row(IntStream.range(0, items).map(labelOf).max().orElse(0) + 1);
        List<int[]> overlaps = new ArrayList<>();
        for (int group = 0; group < groups; group++) {
            for (int place = members.first(group); place < members.first(group + 1); place++) {
                row.add(labelOf.applyAsInt(members.item(place)), 1);
            }
            for (int at = 0; at < row.size; at++) {
                overlaps.add(new int[] {(int) row.sums[row.keys[at]], group, row.keys[at]});
            }
            row.clear();
        }
        overlaps.sort(Comparator.comparingInt(overlap -> -overlap[0]));
        int[] found = new int[groups];
        BitSet taken = new BitSet();
        taken.set(0);
        for (int[] overlap : overlaps) {
            if (found[overlap[1]] == 0 && !taken.get(overlap[2])) {
                found[overlap[1]] = overlap[2];
                taken.set(overlap[2]);
            }
        }
        return found;
    }

    /** A label for each pair of labels that occurs. It is 0 where either is. */
    public static int[] meet(int[] one, int[] other) {
        Map<Long, Integer> numbers = new HashMap<>();
        return IntStream.range(0, one.length)
                .map(at -> one[at] == 0 || other[at] == 0
                        ? 0
                        : numbers.computeIfAbsent(
                                (long) one[at] << Integer.SIZE | other[at], pair -> numbers.size() + 1))
                .toArray();
    }
}
