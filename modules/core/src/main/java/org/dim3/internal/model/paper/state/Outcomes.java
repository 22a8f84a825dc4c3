package org.dim3.internal.model.paper.state;

import java.util.Arrays;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Pairs;

/** Unfolds the network's sparse lists into what was seen for each pair of a row, so that no pair has to store it. */
public final class Outcomes {
    public static final byte NO_TIE = 0;
    public static final byte TIE = 1;
    public static final byte HIDDEN = 2;
    public static final int KINDS = 3;

    private static final double[] INTERCEPTS = {1, 0, 1};
    private static final double[] SLOPES = {-1, 1, 0};

    private final Layout layout;
    private final Pairs ties;
    private final Pairs hidden;

    Outcomes(Layout layout, Network network) {
        this.layout = layout;
        ties = network.ties();
        hidden = network.hidden();
    }

    /** The chance of the outcome, given that of a tie. It takes no branch, because outcomes are hard to predict. */
    public static double likelihood(int outcome, double tieChance) {
        return INTERCEPTS[outcome] + SLOPES[outcome] * tieChance;
    }

    /** Writes the outcomes by their targets' ranks. A node's pair with itself reads as hidden. */
    public void read(int row, byte[] outcomes) {
        Arrays.fill(outcomes, 0, layout.size(layout.snapshot(row)), NO_TIE);
        mark(ties, row, outcomes, TIE);
        mark(hidden, row, outcomes, HIDDEN);
        outcomes[layout.rank(row)] = HIDDEN;
    }

    /** The outcome of one pair, named by its two rows. */
    public byte of(int source, int target) {
        int from = layout.slot(source);
        int to = layout.slot(target);
        if (hidden.indexOf(from, to) >= 0) {
            return HIDDEN;
        }
        return ties.indexOf(from, to) >= 0 ? TIE : NO_TIE;
    }

    /** The number that the network gives to the row's first hidden pair. The others follow in order of rank. */
    public int firstHidden(int row) {
        return hidden.first(layout.slot(row));
    }

    public int endOfHidden(int row) {
        return hidden.first(layout.slot(row) + 1);
    }

    /** The rank of a hidden pair's target. */
    public int hiddenTarget(int pair) {
        return layout.rank(layout.row(hidden.target(pair)));
    }

    private void mark(Pairs pairs, int row, byte[] outcomes, byte outcome) {
        int slot = layout.slot(row);
        int firstRow = layout.firstRow(layout.snapshot(row));
        for (int pair = pairs.first(slot), end = pairs.first(slot + 1); pair < end; pair++) {
            outcomes[layout.row(pairs.target(pair)) - firstRow] = outcome;
        }
    }
}
