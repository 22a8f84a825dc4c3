package org.dim3.internal.input.rows;

import org.dim3.internal.model.machine.Memory;

/** Checks the memory as long texts pile up. Checks that count rows would come too late for those. */
public final class LongText {
    private static final int LONG = 200;
    private static final long STEP = 8_000_000;
    private static final int BYTES_PER_CHARACTER = 12;

    private final String file;
    private long unchecked;

    public LongText(String file) {
        this.file = file;
    }

    public void count(int characters) {
        unchecked += characters > LONG ? characters : 0;
        if (unchecked > STEP) {
            unchecked = 0;
            Memory.require(BYTES_PER_CHARACTER * STEP, "Reading more of the long texts in " + file);
        }
    }
}
