package org.dim3.internal.model.paper;

import java.util.Arrays;
import org.dim3.internal.model.chain.Partition;
import org.dim3.internal.model.numerics.Variates;

/** Starts that owe some or all of their classes to chance. */
public final class RandomClasses {
    private RandomClasses() {}

    /** The paper's start. */
    public static Partition of(int slots, int classes, Variates random) {
        return within(new Partition(new int[slots], 1), classes, random);
    }

    /** Cuts each class of a partition into as many parts as make at least so many classes. */
    static Partition within(Partition found, int classes, Variates random) {
        int count = Math.max(1, found.count());
        int parts = (classes + count - 1) / count;
        int[] labels = found.toArray();
        Arrays.setAll(labels, slot -> labels[slot] * parts + random.below(parts));
        return new Partition(labels, count * parts);
    }
}
