package org.dim3.internal.model.paper.mtv.slice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.dim3.internal.model.paper.state.PaperState;

/**
 * The few pairs with a slice so low that an unseen community might lie above it. They wait until the parallel work is
 * done, and sticks are then broken until no rest is above a slice, so the number of communities is never cut off.
 */
final class DeepSlices {
    private final PaperState state;
    private final Sticks sticks;
    private final List<Waiting> pairs = new ArrayList<>();
    private final Map<Integer, Rest> rests = new TreeMap<>();
    private final List<Integer> opened = new ArrayList<>();

    DeepSlices(PaperState state, Sticks sticks) {
        this.state = state;
        this.sticks = sticks;
    }

    /** Takes the pairs out of the list. */
    void collect(List<Waiting> waiting) {
        pairs.addAll(waiting);
        waiting.clear();
    }

    void resolve() {
        for (Waiting pair : pairs) {
            breakBelow(pair.source, pair.senderSlice);
            breakBelow(pair.target, pair.receiverSlice);
        }
        pairs.forEach(this::redraw);
        pairs.clear();
        rests.clear();
        opened.clear();
    }

    private void breakBelow(int row, int slice) {
        Rest rest = rests.computeIfAbsent(row, unused -> new Rest(sticks.rest(state.layout.rank(row))));
        while (rest.left > slice) {
            int stick = rest.pieces.length;
            if (stick == opened.size()) {
                state.workers.checkCancelled();
                opened.add(state.open());
            }
            double beyond = state.plainWeight(state.popularity.unseen());
            for (int later : opened.subList(stick + 1, opened.size())) {
                beyond += state.plainWeight(later);
            }
            double share = state.random.beta(state.plainWeight(opened.get(stick)), beyond);
            rest.pieces = Arrays.copyOf(rest.pieces, stick + 1);
            rest.pieces[stick] = Math.min(rest.left, (int) (rest.left * share));
            rest.left -= rest.pieces[stick];
        }
    }

    private void redraw(Waiting pair) {
        int[] senders = candidates(pair.source, pair.senderSlice);
        int[] receivers = candidates(pair.target, pair.receiverSlice);
        int[] both = IntStream.concat(Arrays.stream(senders), Arrays.stream(receivers))
                .toArray();
        int before = state.labels.get(pair.source, state.layout.rank(pair.target));
        int after = SliceDraw.draw(
                both, 0, senders.length, senders.length, receivers.length, state.blocks, pair.outcome, state.random);
        state.relabel(pair.source, pair.target, before, after);
        state.blocks.add(before, pair.outcome, -1);
        state.blocks.add(after, pair.outcome, 1);
    }

    private int[] candidates(int row, int slice) {
        int rank = state.layout.rank(row);
        int[] pieces = Objects.requireNonNull(rests.get(row)).pieces;
        return IntStream.concat(
                        Arrays.stream(
                                sticks.sortedLabels(),
                                sticks.start(rank),
                                sticks.start(rank) + sticks.above(rank, slice)),
                        IntStream.range(0, pieces.length)
                                .filter(stick -> pieces[stick] > slice)
                                .map(opened::get))
                .toArray();
    }

    /** A pair, by its two rows, that keeps its labels for now. */
    static final class Waiting {
        private final int source;
        private final int target;
        private final int outcome;
        private final int senderSlice;
        private final int receiverSlice;

        Waiting(int source, int target, int outcome, int senderSlice, int receiverSlice) {
            this.source = source;
            this.target = target;
            this.outcome = outcome;
            this.senderSlice = senderSlice;
            this.receiverSlice = receiverSlice;
        }
    }

    /** One node's weights on the communities opened so far, in their order, and on those still unseen. */
    private static final class Rest {
        private int[] pieces = new int[0];
        private int left;

        Rest(int left) {
            this.left = left;
        }
    }
}
