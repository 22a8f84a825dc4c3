package org.dim3.internal.model.story;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.network.Slots;

/** The nodes that were in one community and are next in one community, which may be the same. */
final class Flow {
    final int from;
    final int to;
    /** Their slots after the step. The slot before each is the one before the step. */
    final int[] slots;

    private Flow(int from, int to, int[] slots) {
        this.from = from;
        this.to = to;
        this.slots = slots;
    }

    /**
     * The flows into a snapshot from the last one before it that has nodes, in the order of their first nodes. Minor
     * communities and unaligned nodes are in none.
     */
    static List<Flow> into(Memberships memberships, int snapshot) {
        Slots slots = memberships.slots();
        int before = snapshot - 1;
        while (before > 0 && slots.countIn(before) == 0) {
            before--;
        }
        Map<Long, IntStream.Builder> members = new LinkedHashMap<>();
        long count = memberships.majorCount();
        for (int rank = 0; rank < slots.countIn(snapshot); rank++) {
            int slot = slots.in(snapshot, rank);
            if (slots.hasPrevious(slot)
                    && slots.snapshot(slot - 1) == before
                    && memberships.isMember(slot)
                    && memberships.isMember(slot - 1)) {
                members.computeIfAbsent(
                                memberships.main(slot - 1) * count + memberships.main(slot), key -> IntStream.builder())
                        .add(slot);
            }
        }
        List<Flow> flows = new ArrayList<>();
        members.forEach((key, found) -> flows.add(
                new Flow((int) (key / count), (int) (key % count), found.build().toArray())));
        return flows;
    }

    int size() {
        return slots.length;
    }

    int[] nodes(Slots all) {
        return Arrays.stream(slots).map(all::node).toArray();
    }
}
