package org.dim3.internal.model.story;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.fit.Move;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Slots;

/** Reads moves off one node's path of main communities and their certainties. */
final class PathMoves {
    /** The part of a move's chance that may lie before its range of dates, and after it. */
    private static final double TAIL = 0.05;

    private final Memberships memberships;
    /** The node's slots in which it is aligned. */
    private final int[] path;

    private PathMoves(Memberships memberships, int node) {
        this.memberships = memberships;
        Slots slots = memberships.slots();
        path = IntStream.range(slots.first(node), slots.first(node + 1))
                .filter(slot -> !memberships.isUnaligned(slot))
                .toArray();
    }

    static List<Move> of(Network network, Memberships memberships) {
        List<Move> moves = new ArrayList<>();
        for (int node = 0; node < network.nodeCount(); node++) {
            if (memberships.switches(node) > 0) {
                new PathMoves(memberships, node).addTo(moves);
            }
        }
        return moves;
    }

    private void addTo(List<Move> moves) {
        int start = 0;
        for (int change = endOfStay(0); change < path.length; start = change, change = endOfStay(change)) {
            moves.add(move(start, change, endOfStay(change)));
        }
    }

    private int endOfStay(int start) {
        int end = start + 1;
        while (end < path.length && memberships.main(path[end]) == memberships.main(path[start])) {
            end++;
        }
        return end;
    }

    /**
     * A community that leads at one time with probability p, and at another with q, leads at the first and not at the
     * second with at least p - q. Doubt about the moment of the move, or about one of its two ends, does not lower it.
     */
    private Move move(int start, int change, int end) {
        int from = memberships.main(path[change - 1]);
        int to = memberships.main(path[change]);
        double leaving = highest(from, start, change) - lowest(from, change, end);
        double arriving = highest(to, change, end) - lowest(to, start, change);
        double[] progress = IntStream.range(start, end)
                .mapToDouble(step -> memberships.chance(path[step], to) - memberships.chance(path[step], from))
                .toArray();
        double low = IntStream.range(start, change)
                .mapToDouble(step -> progress[step - start])
                .min()
                .orElse(0);
        double high = IntStream.range(change, end)
                .mapToDouble(step -> progress[step - start])
                .max()
                .orElse(0);
        int first = change;
        while (first > start + 1 && progress[first - 1 - start] > low + TAIL * (high - low)) {
            first--;
        }
        int last = change;
        while (last < end - 1 && progress[last - start] < high - TAIL * (high - low)) {
            last++;
        }
        Slots slots = memberships.slots();
        return new Move(
                slots.node(path[0]),
                slots.snapshot(path[change]),
                slots.snapshot(path[first - 1]) + 1,
                slots.snapshot(path[last]),
                from,
                to,
                Math.max(leaving, arriving));
    }

    private double highest(int community, int start, int end) {
        return IntStream.range(start, end)
                .mapToDouble(step -> memberships.chance(path[step], community))
                .max()
                .orElse(0);
    }

    private double lowest(int community, int start, int end) {
        return IntStream.range(start, end)
                .mapToDouble(step -> memberships.chance(path[step], community))
                .min()
                .orElse(0);
    }
}
