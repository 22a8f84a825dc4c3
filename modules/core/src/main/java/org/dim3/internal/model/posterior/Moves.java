package org.dim3.internal.model.posterior;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.dim3.internal.model.fit.Move;
import org.dim3.internal.model.network.Slots;

/** Counts each change of a node's home in the draws, for its probability and its range of dates. */
final class Moves {
    /** The part of a move's draws that may lie before its range of dates, and after it. */
    private static final double TAIL = 0.05;

    private final Votes votes;
    private final Slots slots;
    /** The node's slots in which it is aligned. */
    private final int[] path;

    private Moves(Votes votes, int node) {
        this.votes = votes;
        slots = votes.best.slots;
        path = IntStream.range(slots.first(node), slots.first(node + 1))
                .filter(slot -> !votes.unaligned.get(slot))
                .toArray();
    }

    /** Takes each label's reported number. */
    static List<Move> of(Votes votes, int[] numbers) {
        List<Move> moves = new ArrayList<>();
        Slots slots = votes.best.slots;
        int last = -1;
        for (int slot = 1; slot < votes.homes.length; slot++) {
            if (slots.node(slot) > last && slots.hasPrevious(slot) && votes.homes[slot] != votes.homes[slot - 1]) {
                last = slots.node(slot);
                new Moves(votes, last).addTo(moves, numbers);
            }
        }
        return moves;
    }

    private void addTo(List<Move> moves, int[] numbers) {
        for (int start = 0, change = endOfStay(0); change < path.length; start = change, change = endOfStay(change)) {
            moves.add(move(start, change, endOfStay(change), numbers));
        }
    }

    private int endOfStay(int start) {
        int end = start + 1;
        while (end < path.length && votes.homes[path[end]] == votes.homes[path[start]]) {
            end++;
        }
        return end;
    }

    private Move move(int start, int change, int end, int[] numbers) {
        int from = votes.homes[path[change - 1]];
        int to = votes.homes[path[change]];
        int[] counts = new int[end - start];
        int total = 0;
        for (int[] draw : votes.draws) {
            int step = nearestStep(draw, start, change, end);
            counts[Math.max(0, step - start)]++;
            total += step < 0 ? 0 : 1;
        }
        int first = start + 1;
        for (int before = counts[1]; first < change && before <= TAIL * total; before += counts[first - start]) {
            first++;
        }
        int last = end - 1;
        for (int after = counts[last - start]; last > change && after <= TAIL * total; after += counts[last - start]) {
            last--;
        }
        return new Move(
                slots.node(path[0]),
                slots.snapshot(path[change]),
                slots.snapshot(path[first - 1]) + 1,
                slots.snapshot(path[last]),
                numbers[from],
                numbers[to],
                (double) total / votes.draws.length);
    }

    /** Where the draw has the node enter its new home after being in the old one, nearest to the change; or -1. */
    private int nearestStep(int[] draw, int start, int change, int end) {
        int nearest = -1;
        boolean wasThere = false;
        for (int step = start; step < end; step++) {
            if (wasThere && draw[path[step]] == votes.homes[path[change]]) {
                nearest = nearest < 0 || Math.abs(step - change) < Math.abs(nearest - change) ? step : nearest;
                wasThere = false;
            }
            wasThere |= draw[path[step]] == votes.homes[path[change - 1]];
        }
        return nearest;
    }
}
