package org.dim3.internal.model.machine;

import org.dim3.core.InputException;

/** Refuses work that cannot fit before it allocates, because running out of memory closes Gephi. */
public final class Memory {
    private static final long MEGABYTE = 1 << 20;

    private Memory() {}

    /** {@code what} names the work, as the subject of a sentence. */
    public static void require(long bytes, String what) {
        if (!isFree(bytes)) {
            long available = available();
            long gigabytes = (Runtime.getRuntime().maxMemory() - available + bytes) * 5 / 4 / (1024 * MEGABYTE) + 1;
            throw new InputException(
                    what + " needs about " + (bytes / MEGABYTE + 1) + " MB of memory and " + available / MEGABYTE
                            + " MB is free. Raise it with -J-Xmx" + gigabytes
                            + "g in Gephi's etc/gephi.conf, or with JAVA_TOOL_OPTIONS=-Xmx"
                            + gigabytes + "g on the command line.");
        }
    }

    public static boolean isFree(long bytes) {
        if (bytes > available()) {
            // Garbage counts as used until it is collected.
            System.gc();
        }
        return bytes <= available();
    }

    private static long available() {
        Runtime runtime = Runtime.getRuntime();
        return runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
    }
}
