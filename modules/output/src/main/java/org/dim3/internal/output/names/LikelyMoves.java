package org.dim3.internal.output.names;

import java.util.BitSet;
import java.util.List;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.fit.Move;
import org.dim3.internal.model.fit.NotableNode;
import org.dim3.internal.model.fit.Story;
import org.dim3.internal.model.network.Slots;

/** The changes of main community that may be drawn as real. */
public final class LikelyMoves {
    private final BitSet arrivals = new BitSet();

    /** A listed mover's most probable move is likely, and so is any other of its moves whose two ends are both sure. */
    public LikelyMoves(Fit fit) {
        Memberships memberships = fit.memberships();
        Slots slots = memberships.slots();
        for (NotableNode mover : fit.story().movers()) {
            for (int slot = slots.first(mover.node()) + 1; slot < slots.first(mover.node() + 1); slot++) {
                boolean sure = memberships.certainty(slot - 1) + memberships.certainty(slot) - 1 >= Story.LIKELY;
                arrivals.set(
                        slot,
                        memberships.main(slot) != memberships.main(slot - 1)
                                && (sure || slots.snapshot(slot) == mover.snapshot()));
            }
        }
    }

    public LikelyMoves(Slots slots, List<Move> moves) {
        moves.forEach(move -> arrivals.set(slots.of(move.node(), move.snapshot())));
    }

    /** Whether a node makes a likely move after one of its slots, and by a later one. */
    public boolean between(int earlier, int later) {
        for (int slot = earlier + 1; slot <= later; slot++) {
            if (arrivals.get(slot)) {
                return true;
            }
        }
        return false;
    }
}
