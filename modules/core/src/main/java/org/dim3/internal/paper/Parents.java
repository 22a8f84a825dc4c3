package org.dim3.internal.paper;

import java.util.concurrent.atomic.AtomicLongArray;
import org.dim3.internal.chain.Variates;

/**
 * The pairs of one snapshot whose labels a sticky table of the next has copied. Once these are held still, the future
 * says nothing about the other pairs. Any thread may add to the set.
 */
final class Parents {
    private final State state;
    private final int wordsPerRow;
    private final AtomicLongArray bits;

    Parents(State state) {
        this.state = state;
        int size = state.layout.largestSize();
        wordsPerRow = (size + Long.SIZE - 1) / Long.SIZE;
        bits = new AtomicLongArray(Math.multiplyExact(size, wordsPerRow));
    }

    /** Adds one of the row's labels that name this community, chosen uniformly. */
    void choose(int row, int label, Variates random) {
        Layout layout = state.layout;
        int own = layout.rank(row);
        int others = layout.size(layout.snapshot(row)) - 1;
        int choices = layout.labelsIn(row);
        while (true) {
            int choice = random.below(choices);
            int other = choice < others ? choice : choice - others;
            other += other < own ? 0 : 1;
            boolean sends = layout.directed() ? choice < others : own < other;
            int source = sends ? own : other;
            int target = sends ? other : own;
            int pair = state.labels.get(row - own + source, target);
            if ((sends ? PairLabels.sender(pair) : PairLabels.receiver(pair)) == label) {
                bits.accumulateAndGet(source * wordsPerRow + target / Long.SIZE, 1L << target, (a, b) -> a | b);
                return;
            }
        }
    }

    /** Sets the flag of each target whose pair with this source is in the set, and takes those pairs out of it. */
    void drain(int sourceRank, boolean[] flags) {
        for (int word = 0; word < wordsPerRow; word++) {
            int index = sourceRank * wordsPerRow + word;
            for (long left = bits.getPlain(index); left != 0; left &= left - 1) {
                flags[word * Long.SIZE + Long.numberOfTrailingZeros(left)] = true;
            }
            bits.setPlain(index, 0);
        }
    }
}
