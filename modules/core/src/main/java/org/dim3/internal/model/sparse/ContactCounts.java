package org.dim3.internal.model.sparse;

import org.dim3.internal.model.machine.Memory;

/** A count for each entry of the neighbours. Nearly all are small, so they take a byte until one is not. */
final class ContactCounts {
    private static final byte LARGE = -1;

    private final byte[] small;
    private int[] large = new int[0];

    ContactCounts(int entries) {
        small = new byte[entries];
    }

    int get(int entry) {
        int count = small[entry];
        return count == LARGE ? large[entry] : count;
    }

    void set(int entry, int count) {
        small[entry] = count > Byte.MAX_VALUE ? LARGE : (byte) count;
        if (count > Byte.MAX_VALUE) {
            if (large.length == 0) {
                Memory.require((long) Integer.BYTES * small.length, "Counting contacts");
                large = new int[small.length];
            }
            large[entry] = count;
        }
    }
}
