package org.dim3.internal.model.posterior;

import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.dim3.internal.model.dynamic.Cells;
import org.dim3.internal.model.dynamic.Labels;
import org.dim3.internal.model.dynamic.TieData;
import org.dim3.internal.model.network.Earlier;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.model.numerics.Row;

/** Gives every slot a main community. An unaligned one gets that which its node's ties lean to. */
final class Leanings {
    private Leanings() {}

    static int[] of(TieData data, Votes votes, IntPredicate isReported) {
        Slots slots = votes.best.slots;
        int[] mains = votes.homes.clone();
        int fallback = IntStream.iterate(1, label -> label + 1)
                .filter(isReported)
                .findFirst()
                .orElseThrow();
        Row row = votes.newRow();
        BitSet unaligned = votes.unaligned;
        for (int from = unaligned.nextSetBit(0), to; from >= 0; from = unaligned.nextSetBit(to)) {
            to = Math.min(unaligned.nextClearBit(from), slots.first(slots.node(from) + 1));
            for (int entry = data.neighbours.first(from); entry < data.neighbours.first(to); entry++) {
                int other = data.neighbours.other(entry);
                if (!unaligned.get(other)) {
                    row.add(votes.homes[other], data.worths[entry]);
                }
            }
            // A node that was or will be aligned keeps that colour, so that a lull does not look like a move.
            int kept = slots.hasPrevious(from) ? mains[from - 1] : slots.hasNext(to - 1) ? mains[to] : row.heaviest();
            for (int slot = from; slot < to; slot++) {
                int own = mains[slot] > 0 && isReported.test(mains[slot]) ? mains[slot] : fallback;
                int leaning = kept > 0 ? kept : own;
                int snapshot = slots.snapshot(slot);
                boolean gone = votes.best.cells.communities() > 0 && !votes.best.cells.isAlive(leaning, snapshot);
                mains[slot] = gone && own == mains[slot] ? own : leaning;
            }
            row.clear();
        }
        return mains;
    }

    /** The number of an unaligned slot says nothing, so it keeps that which it had in the earlier fit. */
    static void keep(Earlier earlier, Votes votes, int[] mains) {
        int[] labels = Labels.match(
                mains.length,
                slot -> earlier.community(slot) + 1,
                earlier.communityCount() + 1,
                slot -> earlier.community(slot) < 0 ? Cells.UNALIGNED : mains[slot]);
        votes.unaligned.stream().forEach(slot -> {
            int label = labels[earlier.number(slot) + 1];
            mains[slot] = label > 0 ? label : mains[slot];
        });
    }
}
