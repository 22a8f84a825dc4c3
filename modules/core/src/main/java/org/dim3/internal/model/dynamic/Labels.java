package org.dim3.internal.model.dynamic;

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
}
