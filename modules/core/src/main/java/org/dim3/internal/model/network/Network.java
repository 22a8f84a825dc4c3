package org.dim3.internal.model.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An immutable dynamic network. Nodes are numbered from 0 in the order of their ids, and snapshots from 0 in time
 * order. Ties join two {@link Slots slots} of one snapshot; an undirected tie is held once, from the lower slot.
 */
public final class Network {
    private final String[] ids;
    private final String[] labels;
    private final List<Snapshot> snapshots;
    private final boolean directed;
    /** The nodes of the first kind, if all ties run from those to the others. */
    private final @Nullable BitSet senders;

    private final Provenance provenance;
    private final Slots slots;
    private final Pairs ties;

    /** One for each tie, or a single one that all share. */
    private final float[] weights;

    private final Pairs hidden;
    private final int[] tieCounts;

    Network(
            String[] ids,
            String[] labels,
            List<Snapshot> snapshots,
            boolean directed,
            @Nullable BitSet senders,
            Provenance provenance,
            Slots slots,
            Pairs ties,
            float[] weights,
            Pairs hidden) {
        this.ids = ids;
        this.labels = labels;
        this.snapshots = snapshots;
        this.directed = directed;
        this.senders = senders;
        this.provenance = provenance;
        this.slots = slots;
        this.ties = ties;
        this.weights = differ(weights, Math.min(weights.length, ties.size())) ? weights : Arrays.copyOf(weights, 1);
        this.hidden = hidden;
        tieCounts = new int[snapshots.size()];
        for (int tie = 0; tie < ties.size(); tie++) {
            tieCounts[slots.snapshot(ties.source(tie))]++;
        }
    }

    public int nodeCount() {
        return ids.length;
    }

    public String id(int node) {
        return ids[node];
    }

    public String label(int node) {
        return labels[node];
    }

    /** Returns a negative number for an unknown id. */
    public int node(String id) {
        return Arrays.binarySearch(ids, id);
    }

    public int snapshotCount() {
        return snapshots.size();
    }

    public Snapshot snapshot(int snapshot) {
        return snapshots.get(snapshot);
    }

    public boolean directed() {
        return directed;
    }

    /** Returns this directed network, marked as one whose pairs all run from these nodes to the others. */
    public Network withSenders(BitSet firstKind) {
        return new Network(
                ids, labels, snapshots, true, (BitSet) firstKind.clone(), provenance, slots, ties, weights, hidden);
    }

    /** Whether it was marked {@link #withSenders}. */
    public boolean twoMode() {
        return senders != null;
    }

    /** Whether the node can be at the sending end of a tie, or at the receiving end. */
    public boolean canTie(int node, boolean sending) {
        return senders == null || senders.get(node) == sending;
    }

    public Provenance provenance() {
        return provenance;
    }

    public Slots slots() {
        return slots;
    }

    public Pairs ties() {
        return ties;
    }

    public int tieCount(int snapshot) {
        return tieCounts[snapshot];
    }

    /** The summed weight of the edges that make the tie. */
    public double weight(int tie) {
        return weights[weighted() ? tie : 0];
    }

    /** Whether any two ties differ in weight. */
    public boolean weighted() {
        return weights.length > 1;
    }

    /** The pairs that are unobserved: neither ties nor non-ties. */
    public Pairs hidden() {
        return hidden;
    }

    public boolean hasTie(int sourceSlot, int targetSlot) {
        return contains(ties, sourceSlot, targetSlot);
    }

    public boolean isHidden(int sourceSlot, int targetSlot) {
        return contains(hidden, sourceSlot, targetSlot);
    }

    /** The number of pairs in all snapshots, hidden ones included. */
    public long pairCount() {
        long pairs = 0;
        for (int snapshot = 0; snapshot < snapshots.size(); snapshot++) {
            long present = slots.countIn(snapshot);
            pairs += present * (present - 1);
        }
        return directed ? pairs : pairs / 2;
    }

    /** Returns this network with exactly these pairs of slots unobserved, and any ties among them gone. */
    public Network hiding(int[] sourceSlots, int[] targetSlots) {
        long[] keys = new long[sourceSlots.length];
        Arrays.setAll(keys, pair -> Pairs.key(sourceSlots[pair], targetSlots[pair], directed));
        Pairs unseen = new Pairs(Pairs.distinct(keys), slots.size());
        long[] keptKeys = new long[ties.size()];
        float[] keptWeights = new float[ties.size()];
        int kept = 0;
        for (int tie = 0; tie < ties.size(); tie++) {
            if (unseen.indexOf(ties.source(tie), ties.target(tie)) < 0) {
                keptKeys[kept] = Pairs.key(ties.source(tie), ties.target(tie), directed);
                keptWeights[kept++] = (float) weight(tie);
            }
        }
        Pairs seen = new Pairs(keptKeys, kept, slots.size());
        return new Network(ids, labels, snapshots, directed, senders, provenance, slots, seen, keptWeights, unseen);
    }

    private boolean contains(Pairs pairs, int source, int target) {
        return (directed || source < target ? pairs.indexOf(source, target) : pairs.indexOf(target, source)) >= 0;
    }

    private static boolean differ(float[] weights, int count) {
        int same = 1;
        while (same < count && weights[same] == weights[0]) {
            same++;
        }
        return same < count;
    }
}
