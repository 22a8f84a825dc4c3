package org.dim3.internal.model.chain;

/** One community, from 0, for each slot. Every chain starts from one. */
public final class Partition {
    private final int[] labels;
    private final int count;

    /** Takes over the array. Some of the communities may be empty. */
    public Partition(int[] labels, int count) {
        this.labels = labels;
        this.count = count;
    }

    public int label(int slot) {
        return labels[slot];
    }

    public int count() {
        return count;
    }

    public int[] toArray() {
        return labels.clone();
    }
}
