package org.dim3.internal.model.paper.mtv.slice;

import org.dim3.internal.model.numerics.Variates;
import org.dim3.internal.model.paper.franchise.TableCounts;
import org.dim3.internal.model.paper.mtv.MtvRestaurants;
import org.dim3.internal.model.paper.state.Counts;
import org.dim3.internal.model.paper.state.Outcomes;
import org.dim3.internal.model.paper.state.PairLabels;
import org.dim3.internal.model.paper.state.PaperState;

/** One thread's worth of MTV-s: some rows of a snapshot, with a random stream and tallies of its own. */
final class SliceStripe {
    final TableCounts tables = new TableCounts();
    final SliceRow pairs;

    private final PaperState state;
    private final Sticks sticks;
    private final MtvRestaurants restaurants;
    private final Variates random;
    private final Counts counts = new Counts();
    // One row for each sender's label and outcome.
    private final Counts blockCounts = new Counts();
    private int[] stickyTables = new int[0];
    private double[] variates = new double[0];

    SliceStripe(PaperState state, Sticks sticks, Variates random) {
        this.state = state;
        this.sticks = sticks;
        this.random = random;
        restaurants = new MtvRestaurants(state);
        pairs = new SliceRow(state, sticks, random);
    }

    /** Draws the row's tables, and the parents of the sticky ones. */
    void seat(int row) {
        makeRoom();
        int sticky = restaurants.seat(row, tables, stickyTables, random);
        if (sticky > 0) {
            Parents.hold(state, state.layout.previous(row), stickyTables, sticky, random);
        }
    }

    void drawMembership(int row) {
        makeRoom();
        sticks.draw(row, variates, random);
    }

    /** Redraws the pairs of every so many rows, and adds their counts to the state's. */
    void redraw(int snapshot, int firstRank, int stride) {
        int size = state.layout.size(snapshot);
        int firstRow = state.layout.firstRow(snapshot);
        makeRoom();
        pairs.prepare();
        for (int rank = firstRank; rank < size; rank += stride) {
            int row = firstRow + rank;
            int firstTarget = state.layout.firstTarget(row);
            state.workers.checkCancelled();
            pairs.draw(row, firstTarget, size);
            store(row, rank, firstTarget, rank);
            store(row, rank, rank + 1, size);
        }
        publish(firstRow, size);
    }

    private void store(int row, int source, int firstTarget, int end) {
        for (int target = firstTarget; target < end; target++) {
            int sender = pairs.senders[target];
            int receiver = pairs.receivers[target];
            state.labels.set(row, target, PairLabels.pair(sender, receiver));
            counts.add(source, sender, 1);
            counts.add(target, receiver, 1);
            blockCounts.add(sender * Outcomes.KINDS + pairs.outcomes[target], receiver, 1);
        }
    }

    private void makeRoom() {
        int capacity = state.capacity();
        if (variates.length < capacity) {
            variates = new double[capacity];
            stickyTables = new int[capacity];
            counts.widen(pairs.outcomes.length, capacity);
            blockCounts.widen(Outcomes.KINDS * capacity, capacity);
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
                        state.blocks.add(PairLabels.pair(row / Outcomes.KINDS, receiver), row % Outcomes.KINDS, count);
                    }
                }
            }
        }
        blockCounts.clear(0, bound * Outcomes.KINDS);
    }
}
