package org.dim3.internal.model.network;

/** The stretch of time that one snapshot covers. Dates are epoch milliseconds. */
public final class Snapshot {
    private final double start;
    private final double end;
    private final String startText;
    private final String endText;
    private final String label;

    public Snapshot(double start, double end, String startText, String endText, String label) {
        this.start = start;
        this.end = end;
        this.startText = startText;
        this.endText = endText;
        this.label = label;
    }

    public double start() {
        return start;
    }

    /** The exclusive end of a window, or the start again for an instant. */
    public double end() {
        return end;
    }

    /** The start as the user would write it: a number, or an ISO date or time. */
    public String startText() {
        return startText;
    }

    public String endText() {
        return endText;
    }

    /** A short name for an axis or a slider. */
    public String label() {
        return label;
    }

    public static Snapshot numbered(int number) {
        String text = Integer.toString(number);
        return new Snapshot(number, number, text, text, text);
    }
}
