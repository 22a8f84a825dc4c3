package org.dim3.internal.model.paper.scan;

import org.dim3.internal.model.paper.franchise.TableCounts;

/** A model's prior on the labels, with the memberships integrated out. Pairs are named by their two rows. */
public interface LabelPrior {
    /** Called before a snapshot's pairs, and again whenever a community has opened, even between take and put. */
    void prepare(int snapshot);

    /** Takes a pair out, and writes the weight of each label for its sender and for its receiver. */
    void take(int source, int target, int pair, double[] senderWeights, double[] receiverWeights);

    /** Puts back the pair that was last taken. The state already has its new labels. */
    void put(int source, int target, int before, int after);

    /** Adds the tables of every restaurant. */
    void seat(TableCounts tables);

    /** Catches up with labels that something else has changed. */
    default void recount() {}
}
