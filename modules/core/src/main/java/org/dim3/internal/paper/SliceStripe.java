package org.dim3.internal.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dim3.internal.chain.Variates;

/** One thread's worth of MTV-s: some rows of a snapshot, with a random stream and tallies of its own. */
final class SliceStripe {
    final Variates random;
    final Tables tables = new Tables();
    final List<DeepSlices.Waiting> waiting = new ArrayList<>();

    private final State state;
    private final Sticks sticks;
    private final Parents parents;
    private final int[] pairs;
    private final byte[] outcomes;
    private final boolean[] held;
    private final Counts counts = new Counts();
    // One row for each sender's label and outcome.
    private final Counts blockCounts = new Counts();

    SliceStripe(State state, Sticks sticks, Parents parents, Variates random) {
        this.state = state;
        this.sticks = sticks;
        this.parents = parents;
        this.random = random;
        int size = state.layout.largestSize();
        pairs = new int[size];
        outcomes = new byte[size];
        held = new boolean[size];
    }

    /** Redraws the pairs of every so many rows, and adds their counts to the state's. */
    void redraw(int snapshot, int firstRank, int stride) {
        int size = state.layout.size(snapshot);
        int firstRow = state.layout.firstRow(snapshot);
        counts.widen(pairs.length, state.capacity());
        blockCounts.widen(Outcomes.KINDS * state.capacity(), state.capacity());
        for (int rank = firstRank; rank < size; rank += stride) {
            int row = firstRow + rank;
            int firstTarget = state.layout.firstTarget(row);
            state.workers.checkCancelled();
            state.outcomes().read(row, outcomes);
            state.labels.read(row, pairs);
            Arrays.fill(held, false);
            held[rank] = true;
            parents.drain(rank, held);
            forecast(row, rank);
            redrawRow(firstRow, rank, firstTarget, size);
            state.labels.write(row, pairs);
            tally(rank, firstTarget, rank);
            tally(rank, rank + 1, size);
        }
        publish(firstRow, size);
    }

    private void forecast(int row, int source) {
        for (int hidden = state.outcomes().firstHidden(row);
                hidden < state.outcomes().endOfHidden(row);
                hidden++) {
            int target = state.outcomes().hiddenTarget(hidden);
            state.forecasts[hidden] = held[target]
                    ? state.blocks.drawn()[PairLabels.sender(pairs[target])][PairLabels.receiver(pairs[target])]
                    : sticks.tieProbability(source, target);
        }
    }

    private void redrawRow(int firstRow, int source, int firstTarget, int size) {
        double[][] compatibility = state.blocks.drawn();
        for (int target = firstTarget; target < size; target++) {
            if (held[target]) {
                continue;
            }
            long bits = random.bits();
            double senderSlice = SliceDraw.fraction(bits) * sticks.weight(source, PairLabels.sender(pairs[target]));
            double receiverSlice =
                    SliceDraw.fraction(bits >>> 32) * sticks.weight(target, PairLabels.receiver(pairs[target]));
            if (senderSlice < sticks.rest(source) || receiverSlice < sticks.rest(target)) {
                waiting.add(new DeepSlices.Waiting(
                        firstRow + source, firstRow + target, outcomes[target], senderSlice, receiverSlice));
                continue;
            }
            pairs[target] = SliceDraw.draw(
                    sticks.sortedLabels(),
                    sticks.start(source),
                    sticks.above(source, senderSlice),
                    sticks.start(target),
                    sticks.above(target, receiverSlice),
                    compatibility,
                    outcomes[target],
                    random);
        }
    }

    private void tally(int source, int firstTarget, int end) {
        for (int target = firstTarget; target < end; target++) {
            int sender = PairLabels.sender(pairs[target]);
            int receiver = PairLabels.receiver(pairs[target]);
            counts.add(source, sender, 1);
            counts.add(target, receiver, 1);
            blockCounts.add(sender * Outcomes.KINDS + outcomes[target], receiver, 1);
        }
    }

    /** Whole numbers add up alike in any order, so the threads may come here as they finish. */
    private void publish(int firstRow, int size) {
        int bound = state.popularity.bound();
        synchronized (state.counts) {
            counts.moveTo(state.counts, firstRow, size);
            for (int row = 0; row < bound * Outcomes.KINDS; row++) {
                for (int receiver = 0; receiver < bound; receiver++) {
                    int count = blockCounts.get(row, receiver);
                    if (count > 0) {
                        state.blocks.add(row / Outcomes.KINDS, receiver, row % Outcomes.KINDS, count);
                    }
                }
            }
        }
        blockCounts.clear(0, bound * Outcomes.KINDS);
    }
}
