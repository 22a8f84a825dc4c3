package org.dim3.internal.model.summary;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.dim3.internal.model.fit.Story;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Pairs;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.model.numerics.DisjointSets;

/**
 * Keeps a doubtful node from taking the colour of a community that it has no path into. A pair that hangs off a large
 * community fits any small one slightly better, because few of that one's pairs then go untied.
 */
final class Strays {
    private Strays() {}

    /** Moves each such group, in {@code main}, to the likeliest of the communities that it does tie to. */
    static void rehome(Network network, Leads leads, int[] main) {
        Slots slots = network.slots();
        Pairs ties = network.ties();
        DisjointSets groups = new DisjointSets(slots.size());
        for (int slot = 0; slot < slots.size(); slot++) {
            if (slots.hasPrevious(slot)) {
                groups.join(slot - 1, slot);
            }
        }
        for (int tie = 0; tie < ties.size(); tie++) {
            if (main[ties.source(tie)] == main[ties.target(tie)]) {
                groups.join(ties.source(tie), ties.target(tie));
            }
        }
        // A group with one clear member, or with a node that moves, stays as it is.
        BitSet settled = new BitSet();
        for (int slot = 0; slot < slots.size(); slot++) {
            if (main[slot] != main[groups.root(slot)] || leads.of(slot, main[slot]) >= Story.LIKELY) {
                settled.set(groups.root(slot));
            }
        }
        Map<Integer, Integer> homes = homes(ties, leads, main, groups, settled);
        for (int slot = 0; !homes.isEmpty() && slot < slots.size(); slot++) {
            main[slot] = homes.getOrDefault(groups.root(slot), main[slot]);
        }
    }

    /** A community with no clear member anywhere has nothing to stray from, so it keeps its groups. */
    private static Map<Integer, Integer> homes(
            Pairs ties, Leads leads, int[] main, DisjointSets groups, BitSet settled) {
        BitSet anchored = new BitSet();
        settled.stream().forEach(root -> anchored.set(main[root]));
        Map<Integer, Integer> homes = new HashMap<>();
        for (int end = 0; end < 2; end++) {
            for (int tie = 0; tie < ties.size(); tie++) {
                int own = groups.root(end == 0 ? ties.source(tie) : ties.target(tie));
                int partner = end == 0 ? ties.target(tie) : ties.source(tie);
                if (!settled.get(own)
                        && anchored.get(main[own])
                        && settled.get(groups.root(partner))
                        && leads.of(own, main[partner]) > 0) {
                    homes.merge(
                            own,
                            main[partner],
                            (one, other) -> leads.of(own, other) > leads.of(own, one) ? other : one);
                }
            }
        }
        return homes;
    }
}
