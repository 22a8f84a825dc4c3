package org.dim3.internal.model.paper.mtv.slice;

import java.util.ArrayList;
import java.util.List;
import org.dim3.internal.model.numerics.Variates;
import org.dim3.internal.model.paper.state.Counts;
import org.dim3.internal.model.paper.state.Outcomes;
import org.dim3.internal.model.paper.state.PairLabels;
import org.dim3.internal.model.paper.state.PaperState;

/**
 * Draws the slices and the new labels of one row's pairs. A uniform pick above the slices, kept with its likelihood, is
 * exact and settles most pairs. Each step is a short loop of its own, which the compiler keeps in registers.
 */
final class SliceRow {
    // The new labels and the outcomes, by target.
    final int[] senders;
    final int[] receivers;
    final byte[] outcomes;

    final List<DeepSlices.Waiting> waiting = new ArrayList<>();

    private final PaperState state;
    private final Sticks sticks;
    private final Variates random;
    private final int[] senderSlices;
    private final int[] receiverSlices;
    private final int[] unsettled;
    // By labels and outcome, the likelihood in units of 2^-31.
    private final Counts acceptances = new Counts();

    SliceRow(PaperState state, Sticks sticks, Variates random) {
        this.state = state;
        this.sticks = sticks;
        this.random = random;
        int size = state.layout.largestSize();
        senders = new int[size];
        receivers = new int[size];
        outcomes = new byte[size];
        senderSlices = new int[size];
        receiverSlices = new int[size];
        unsettled = new int[size];
    }

    /** Catches up with the labels and the W that there are now. */
    void prepare() {
        int bound = state.popularity.bound();
        acceptances.widen(state.capacity() * Outcomes.KINDS, state.capacity());
        acceptances.clear(0, bound * Outcomes.KINDS);
        for (int row = 0; row < bound * Outcomes.KINDS; row++) {
            for (int receiver = 0; receiver < bound; receiver++) {
                double chance = state.blocks.drawn(PairLabels.pair(row / Outcomes.KINDS, receiver));
                acceptances.add(row, receiver, (int) (Outcomes.likelihood(row % Outcomes.KINDS, chance) * 0x1p31));
            }
        }
    }

    /** In a directed network the node's pair with itself gets labels too, which mean nothing. */
    void draw(int row, int firstTarget, int size) {
        int source = state.layout.rank(row);
        state.outcomes().read(row, outcomes);
        forecast(row, source);
        read(row, firstTarget, size);
        sticks.sliceAndPick(source, 0, senders, senderSlices, firstTarget, size, random);
        sticks.sliceAndPick(firstTarget, 1, receivers, receiverSlices, firstTarget, size, random);
        int count = accept(row, firstTarget, size);
        for (int index = 0; index < count; index++) {
            int target = unsettled[index];
            int pair = target == source || state.labels.isHeld(row, target)
                    ? state.labels.get(row, target)
                    : settle(row, source, target);
            senders[target] = PairLabels.sender(pair);
            receivers[target] = PairLabels.receiver(pair);
        }
    }

    private void forecast(int row, int source) {
        for (int hidden = state.outcomes().firstHidden(row);
                hidden < state.outcomes().endOfHidden(row);
                hidden++) {
            int target = state.outcomes().hiddenTarget(hidden);
            state.forecasts[hidden] = state.labels.isHeld(row, target)
                    ? state.blocks.drawn(state.labels.get(row, target))
                    : sticks.tieProbability(source, target);
        }
    }

    private void read(int row, int firstTarget, int size) {
        for (int target = firstTarget; target < size; target++) {
            int pair = state.labels.get(row, target);
            senders[target] = PairLabels.sender(pair);
            receivers[target] = PairLabels.receiver(pair);
        }
    }

    /** Lists the targets whose pick is missing or rejected, or whose pair is held, and returns their number. */
    private int accept(int row, int firstTarget, int size) {
        int count = 0;
        for (int target = firstTarget; target < size; target++) {
            int missing = (senders[target] | receivers[target]) >> 31;
            int acceptance = acceptances.get(
                    (senders[target] & ~missing) * Outcomes.KINDS + outcomes[target], receivers[target] & ~missing);
            int margin = acceptance - 1 - (int) (random.bits() >>> 33);
            unsettled[count] = target;
            count += (missing | margin | state.labels.heldMask(row, target)) >>> 31;
        }
        return count;
    }

    private int settle(int row, int source, int target) {
        int senderSlice = senderSlices[target];
        int receiverSlice = receiverSlices[target];
        if (senderSlice < sticks.rest(source) || receiverSlice < sticks.rest(target)) {
            waiting.add(
                    new DeepSlices.Waiting(row, row - source + target, outcomes[target], senderSlice, receiverSlice));
            return state.labels.get(row, target);
        }
        return SliceDraw.draw(
                sticks.sortedLabels(),
                sticks.start(source),
                sticks.above(source, senderSlice),
                sticks.start(target),
                sticks.above(target, receiverSlice),
                state.blocks,
                outcomes[target],
                random);
    }
}
