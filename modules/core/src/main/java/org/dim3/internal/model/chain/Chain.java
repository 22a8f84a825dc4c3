package org.dim3.internal.model.chain;

import java.util.List;

/**
 * One Markov chain. Its states depend only on the network, the settings, the start and its own random stream. Labels
 * are the chain's own names for communities; they may be reused, and the summaries align them.
 */
public interface Chain {
    /** Updates every variable once. */
    void sweep();

    /** All labels in use are below this. */
    int labelBound();

    /** Writes the slot's labels and their weights, which sum to 1, and returns how many there are. */
    int membership(int slot, int[] labels, double[] weights);

    /** Starts with "communities", "deviance" and "logLikelihood", then the hyperparameters, "stickiness" among them. */
    List<String> traceNames();

    /** The current values, in the order of their names. This draws no random numbers. */
    double[] trace();
}
