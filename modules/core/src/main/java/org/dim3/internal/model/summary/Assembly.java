package org.dim3.internal.model.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.internal.model.dynamic.Labels;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.fit.Move;
import org.dim3.internal.model.network.Earlier;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Piece;
import org.dim3.internal.model.network.Slots;

/** Puts the results of a network's pieces together, and numbers the communities: the major ones first, by size. */
public final class Assembly {
    private final Network network;
    private final Slots slots;
    private final List<Modelled> parts = new ArrayList<>();
    private final List<int[]> minors = new ArrayList<>();
    private int majorCount;
    private int groupCount;

    public Assembly(Network network) {
        this.network = network;
        slots = network.slots();
    }

    /** Takes the piece's result, and the finer group of each of its slots. */
    public void addMajor(Piece piece, Memberships memberships, int[] groups) {
        parts.add(new Modelled(piece, memberships, groups, majorCount, groupCount));
        majorCount += memberships.communityCount();
        groupCount += Arrays.stream(groups).max().orElse(0) + 1;
    }

    /** The nodes become one minor community. */
    public void addMinor(int[] nodes) {
        minors.add(nodes);
    }

    /** The final number of each of the major communities, which are counted through the pieces in turn. */
    public int[] numbers() {
        long[] keys = new long[majorCount];
        for (Modelled part : parts) {
            for (int slot = 0; slot < part.groups.length; slot++) {
                keys[part.firstCommunity + part.memberships.main(slot)]--;
            }
        }
        int[] numbers = ranks(keys);
        return network.knowledge()
                .earlier()
                .map(earlier -> continued(earlier, numbers))
                .orElse(numbers);
    }

    /** A community keeps the number of the earlier one that it overlaps most. The others take the free numbers, by size. */
    private int[] continued(Earlier earlier, int[] bySize) {
        int[] now = new int[slots.size()];
        int[] then = new int[slots.size()];
        for (Modelled part : parts) {
            for (int slot = 0; slot < part.groups.length; slot++) {
                int whole = part.piece.wholeSlot(slot);
                now[whole] = bySize[part.firstCommunity + part.memberships.main(slot)];
                then[whole] = earlier.community(whole) + 1;
            }
        }
        int[] kept = Labels.match(now.length, slot -> now[slot], Math.max(1, majorCount), slot -> then[slot]);
        BitSet taken = new BitSet();
        Arrays.stream(kept).forEach(taken::set);
        for (int rank = 0; rank < majorCount; rank++) {
            if (kept[rank] == 0 || kept[rank] > majorCount) {
                kept[rank] = taken.nextClearBit(1);
                taken.set(kept[rank]);
            }
        }
        return Arrays.stream(bySize).map(rank -> kept[rank] - 1).toArray();
    }

    /** Restates the moves of the piece that was added as this one in turn. */
    public List<Move> renumbered(int added, List<Move> moves, int[] numbers) {
        Modelled part = parts.get(added);
        return moves.stream()
                .map(move -> new Move(
                        slots.node(part.piece.wholeSlot(part.memberships.slots().first(move.node()))),
                        move.snapshot(),
                        move.earliest(),
                        move.latest(),
                        numbers[part.firstCommunity + move.from()],
                        numbers[part.firstCommunity + move.to()],
                        move.probability()))
                .collect(Collectors.toList());
    }

    public Memberships build() {
        minors.sort(Comparator.comparingInt(nodes -> -Arrays.stream(nodes)
                .map(node -> slots.first(node + 1) - slots.first(node))
                .sum()));
        int[] numbers = numbers();
        int[] first = new int[slots.size() + 1];
        Arrays.fill(first, 1, first.length, 1);
        for (Modelled part : parts) {
            Memberships own = part.memberships;
            for (int slot = 0; slot < part.groups.length; slot++) {
                first[part.piece.wholeSlot(slot) + 1] = own.first(slot + 1) - own.first(slot);
            }
        }
        for (int slot = 0; slot < slots.size(); slot++) {
            first[slot + 1] += first[slot];
        }
        Filling columns = new Filling(first);
        parts.forEach(part -> columns.copy(part, numbers));
        for (int minor = 0; minor < minors.size(); minor++) {
            columns.fill(minors.get(minor), minor);
        }
        return columns.memberships();
    }

    /** Each key's place in ascending order. Equal keys keep their order. */
    private static int[] ranks(long[] keys) {
        int[] order = IntStream.range(0, keys.length)
                .boxed()
                .sorted(Comparator.comparingLong(index -> keys[index]))
                .mapToInt(index -> index)
                .toArray();
        int[] ranks = new int[keys.length];
        for (int rank = 0; rank < order.length; rank++) {
            ranks[order[rank]] = rank;
        }
        return ranks;
    }

    private final class Filling {
        private final int[] first;
        private final int[] communities;
        private final float[] weights;
        private final float[] deviations;
        private final BitSet unaligned = new BitSet();
        private final int[] main = new int[slots.size()];
        private final float[] certainty = new float[slots.size()];
        private final int[] groups = new int[slots.size()];

        Filling(int[] first) {
            this.first = first;
            communities = new int[first[slots.size()]];
            weights = new float[communities.length];
            deviations = new float[communities.length];
        }

        void copy(Modelled part, int[] numbers) {
            Memberships own = part.memberships;
            for (int slot = 0; slot < part.groups.length; slot++) {
                int whole = part.piece.wholeSlot(slot);
                for (int entry = own.first(slot), at = first[whole]; at < first[whole + 1]; entry++, at++) {
                    communities[at] = numbers[part.firstCommunity + own.community(entry)];
                    weights[at] = (float) own.weight(entry);
                    deviations[at] = (float) own.deviation(entry);
                }
                main[whole] = numbers[part.firstCommunity + own.main(slot)];
                certainty[whole] = (float) own.certainty(slot);
                unaligned.set(whole, own.isUnaligned(slot));
                groups[whole] = part.firstGroup + part.groups[slot];
            }
        }

        /** Nothing is known of a node with no tie, which could as well belong to any major community. */
        void fill(int[] nodes, int minor) {
            for (int node : nodes) {
                for (int slot = slots.first(node); slot < slots.first(node + 1); slot++) {
                    main[slot] = majorCount + minor;
                    communities[first[slot]] = main[slot];
                    weights[first[slot]] = 1;
                    certainty[slot] = nodes.length > 1 ? 1 : 1f / (Math.max(1, majorCount) + 1);
                    groups[slot] = groupCount + minor;
                }
            }
        }

        /** Numbers the finer groups by their community, and then by size. */
        Memberships memberships() {
            long[] keys = new long[groupCount + minors.size()];
            Arrays.fill(keys, Long.MAX_VALUE);
            for (int slot = 0; slot < groups.length; slot++) {
                keys[groups[slot]] = Math.min(keys[groups[slot]], (main[slot] + 1L) << Integer.SIZE) - 1;
            }
            int[] ranks = ranks(keys);
            Arrays.setAll(groups, slot -> ranks[groups[slot]]);
            Memberships all = new Memberships(
                    network.slots(),
                    majorCount + minors.size(),
                    first,
                    communities,
                    weights,
                    deviations,
                    main,
                    certainty);
            return all.withParts(majorCount, groups).withUnaligned(unaligned);
        }
    }

    private static final class Modelled {
        final Piece piece;
        final Memberships memberships;
        final int[] groups;
        final int firstCommunity;
        final int firstGroup;

        Modelled(Piece piece, Memberships memberships, int[] groups, int firstCommunity, int firstGroup) {
            this.piece = piece;
            this.memberships = memberships;
            this.groups = groups;
            this.firstCommunity = firstCommunity;
            this.firstGroup = firstGroup;
        }
    }
}
