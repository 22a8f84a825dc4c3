package org.gephi.timeline.api;

/** Stands in for Gephi's timeline, which is not on Maven Central. It refuses the windows that Gephi's refuses. */
public final class TimelineController {
    public boolean enabled;
    public double from;
    public double to;

    public TimelineController getModel() {
        return this;
    }

    public boolean isEnabled() {
        return enabled;
    }

    public double getCustomMin() {
        return 10;
    }

    public double getCustomMax() {
        return 30;
    }

    public void setInterval(double low, double high) {
        if (low >= high || low < getCustomMin() || high > getCustomMax()) {
            throw new IllegalArgumentException();
        }
        from = low;
        to = high;
    }
}
