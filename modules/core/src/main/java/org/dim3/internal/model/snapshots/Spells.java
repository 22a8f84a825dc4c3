package org.dim3.internal.model.snapshots;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Works on spells held flat, as start, end, start, end. An instant starts and ends at once; open ends are infinite. */
public final class Spells {
    private Spells() {}

    public static double[] ofInstants(double[] times) {
        double[] spells = new double[2 * times.length];
        for (int at = 0; at < spells.length; at++) {
            spells[at] = times[at / 2];
        }
        return spells;
    }

    public static double[] concat(double[] some, double[] more) {
        double[] all = Arrays.copyOf(some, some.length + more.length);
        System.arraycopy(more, 0, all, some.length, more.length);
        return all;
    }

    public static boolean isAlways(double start, double end) {
        return start == Double.NEGATIVE_INFINITY && end == Double.POSITIVE_INFINITY;
    }

    /** Sorts the spells and joins those that overlap. Those that only touch stay apart, since that says something. */
    public static double[] joinOverlapping(double[] spells) {
        return join(spells, false);
    }

    /** Sorts the spells and joins those that overlap or touch. */
    public static double[] union(double[] spells) {
        return join(spells, true);
    }

    private static boolean areApart(double[] spells) {
        for (int at = 2; at < spells.length; at += 2) {
            if (spells[at] <= spells[at - 1]) {
                return false;
            }
        }
        return true;
    }

    private static double[] join(double[] spells, boolean touching) {
        if (areApart(spells)) {
            return spells;
        }
        Comparator<Integer> byStart = Comparator.comparingDouble(spell -> spells[2 * spell]);
        Integer[] order = IntStream.range(0, spells.length / 2).boxed().toArray(Integer[]::new);
        Arrays.sort(order, byStart.thenComparingDouble(spell -> -spells[2 * spell + 1]));
        double[] joined = new double[spells.length];
        int size = 0;
        for (int spell : order) {
            double start = spells[2 * spell];
            double end = spells[2 * spell + 1];
            // An instant at the very end of a spell adds a moment if ends are exclusive, so it stays.
            boolean joins = size > 0
                    && (start < joined[size - 1]
                            || start == joined[size - 2]
                            || (touching && start == joined[size - 1] && end > start));
            if (joins) {
                joined[size - 1] = Math.max(joined[size - 1], end);
            } else {
                joined[size++] = start;
                joined[size++] = end;
            }
        }
        return Arrays.copyOf(joined, size);
    }
}
