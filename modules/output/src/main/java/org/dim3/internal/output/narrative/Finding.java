package org.dim3.internal.output.narrative;

/** One thing that a fit found, in a sentence or two, with the place where a reader can see it. */
public final class Finding {
    private final String text;
    private final int snapshot;
    private final int[] nodes;

    Finding(String text) {
        this(text, -1, new int[0]);
    }

    Finding(String text, int snapshot, int[] nodes) {
        this.text = text;
        this.snapshot = snapshot;
        this.nodes = nodes;
    }

    /** Plain text, which holds the user's labels. */
    public String text() {
        return text;
    }

    /** The snapshot that shows it, or -1 if it is about no one time. */
    public int snapshot() {
        return snapshot;
    }

    /** The nodes that it is about. There may be none. */
    public int[] nodes() {
        return nodes.clone();
    }
}
