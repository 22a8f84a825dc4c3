package org.dim3.internal.model.settings;

/** The groups in which the form and the command line's help list the settings, in that order. */
public enum Section {
    TIME("Time"),
    RUN("Run"),
    GROUPS("Communities"),
    KNOWLEDGE("What you know"),
    READING("Reading the graph"),
    SAMPLING("Sampling"),
    PRIORS("Hyperparameters"),
    COLUMNS("Node columns");

    private final String heading;

    Section(String heading) {
        this.heading = heading;
    }

    public String heading() {
        return heading;
    }
}
