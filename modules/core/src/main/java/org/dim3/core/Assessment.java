package org.dim3.core;

import java.util.Map;

/** How far a result can be trusted, as values. {@link Result#verdict()} says the same in sentences. */
public interface Assessment {
    /** The answer to "can I use the communities?". */
    enum Outcome {
        /** They can be used as they are. */
        CLEAR,
        /** There are communities, but read the verdict before relying on them. */
        IN_DOUBT,
        /** The ties show no communities, or only one was asked for. */
        NO_DIVISION
    }

    /** Returns the answer. */
    Outcome outcome();

    /** Returns the finer status that summary.json has, such as "chains-disagree". Later releases may add more. */
    String status();

    /** Returns the number of chains. */
    int chains();

    /** Returns the number of sweeps in each chain. */
    int sweeps();

    /** Returns the share of the nodes on which the chains agree. */
    double agreement();

    /** Returns whether every traced quantity passes the checks of R-hat and effective draws. */
    boolean converged();

    /** Returns the rank-normalised R-hat of each traced quantity that has one, by name. */
    Map<String, Double> rHat();

    /** Returns the bulk effective sample size of each traced quantity that has one, by name. */
    Map<String, Double> effectiveDraws();
}
