package org.dim3.internal.model.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The division that an earlier fit found, on the slots of the network that continues it. Immutable. */
public final class Earlier {
    /** For a slot that the earlier fit had, in a minor community. */
    public static final int UNPLACED = -1;
    /** For a slot that the earlier fit did not have. */
    public static final int NEW = -2;

    private final String name;
    private final List<String> communityNames;
    private final int[] communities;
    private final BitSet snapshots;

    /** Takes each slot's community, {@link #leaningTo leaning}, {@link #UNPLACED} or {@link #NEW}, and the snapshots that both fits have. */
    public Earlier(String name, List<String> communityNames, int[] communities, BitSet snapshots) {
        this.name = name;
        this.communityNames = List.copyOf(communityNames);
        this.communities = communities;
        this.snapshots = snapshots;
    }

    /** Its folder's name. Empty for a result that was not in a folder. */
    public String name() {
        return name;
    }

    /** Its major communities. Some may have no slot here. */
    public int communityCount() {
        return communityNames.size();
    }

    /** The default name that the community had; empty if it had none to keep. */
    public String communityName(int community) {
        return communityNames.get(community);
    }

    /** The slot's main community then, from 0; or -1 if it is new, or was unaligned or in a minor community. */
    public int community(int slot) {
        return Math.max(UNPLACED, communities[slot]);
    }

    /** The community whose number the slot had then, even if it only leaned to it; or -1. */
    public int number(int slot) {
        return communities[slot] < NEW ? leaningTo(communities[slot]) : community(slot);
    }

    /** For a slot that was unaligned, and had this community's number. It is its own inverse. */
    public static int leaningTo(int community) {
        return NEW - 1 - community;
    }

    public boolean had(int slot) {
        return communities[slot] != NEW;
    }

    public boolean hadNode(Slots slots, int node) {
        return IntStream.range(slots.first(node), slots.first(node + 1)).anyMatch(this::had);
    }

    public boolean hadSnapshot(int snapshot) {
        return snapshots.get(snapshot);
    }

    Earlier select(int[] wholeSlots) {
        return new Earlier(
                name,
                communityNames,
                Arrays.stream(wholeSlots).map(slot -> communities[slot]).toArray(),
                snapshots);
    }
}
