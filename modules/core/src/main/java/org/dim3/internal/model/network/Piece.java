package org.dim3.internal.model.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Some of a network's nodes and the pairs among them, as a network of their own. It keeps every snapshot. */
public final class Piece {
    private final Network whole;
    private final int[] nodes;
    private final Network network;

    /** The whole network, as it is. */
    public Piece(Network whole) {
        this.whole = whole;
        nodes = IntStream.range(0, whole.nodeCount()).toArray();
        network = whole;
    }

    /**
     * Takes the nodes in ascending order, and each one's place among them. Of two modes, ties are turned to run
     * from the first.
     */
    Piece(Network whole, int[] nodes, int[] places) {
        this.whole = whole;
        this.nodes = nodes;
        Slots all = whole.slots();
        BitSet[] present = new BitSet[whole.snapshotCount()];
        Arrays.setAll(present, snapshot -> new BitSet());
        for (int node = 0; node < nodes.length; node++) {
            for (int slot = all.first(nodes[node]); slot < all.first(nodes[node] + 1); slot++) {
                present[all.snapshot(slot)].set(node);
            }
        }
        Slots slots = new Slots(nodes.length, present);
        List<Layer> layers = whole.layers().stream()
                .map(layer -> layer.select(
                        pairsFrom(layer.ties()).toArray(), tie -> key(layer.ties(), tie, slots, places), slots.size()))
                .collect(Collectors.toList());
        long[] hidden = pairsFrom(whole.hidden())
                .mapToLong(pair -> key(whole.hidden(), pair, slots, places))
                .filter(key -> key >= 0
                        && layers.stream().allMatch(layer -> layer.ties().indexOf((int) (key >>> 32), (int) key) < 0))
                .toArray();
        network = new Network(
                        Arrays.stream(nodes).mapToObj(whole::id).toArray(String[]::new),
                        Arrays.stream(nodes).mapToObj(whole::label).toArray(String[]::new),
                        IntStream.range(0, present.length)
                                .mapToObj(whole::snapshot)
                                .collect(Collectors.toList()),
                        whole.directed() || whole.twoMode(),
                        whole.provenance(),
                        slots,
                        layers,
                        new Pairs(Pairs.distinct(hidden), slots.size()))
                .withSecondMode(node -> whole.mode(nodes[node]) == 1)
                .withKnowledge(whole.knowledge().select(slots, slot -> wholeSlot(slot, slots)))
                .withAttributes(whole.attributes().stream()
                        .map(attribute ->
                                new Attribute(attribute.name(), slot -> attribute.value(wholeSlot(slot, slots))))
                        .collect(Collectors.toList()));
    }

    public Network network() {
        return network;
    }

    /** The whole network's number for one of this piece's slots. */
    public int wholeSlot(int slot) {
        return wholeSlot(slot, network.slots());
    }

    private int wholeSlot(int slot, Slots own) {
        int node = own.node(slot);
        return whole.slots().first(nodes[node]) + slot - own.first(node);
    }

    private IntStream pairsFrom(Pairs pairs) {
        Slots all = whole.slots();
        return Arrays.stream(nodes)
                .flatMap(node -> IntStream.range(pairs.first(all.first(node)), pairs.first(all.first(node + 1))));
    }

    /** A pair that leaves the piece, or that joins two nodes of one kind, gets a negative key. */
    private long key(Pairs pairs, int pair, Slots slots, int[] places) {
        Slots all = whole.slots();
        int source = ownSlot(pairs.source(pair), slots, places);
        int target = ownSlot(pairs.target(pair), slots, places);
        boolean forwards = whole.mode(all.node(pairs.source(pair))) == 0;
        if (target < 0 || (whole.twoMode() && forwards == (whole.mode(all.node(pairs.target(pair))) == 0))) {
            return -1;
        }
        return forwards ? Pairs.key(source, target, true) : Pairs.key(target, source, true);
    }

    private int ownSlot(int wholeSlot, Slots slots, int[] places) {
        int wholeNode = whole.slots().node(wholeSlot);
        int node = places[wholeNode];
        return node >= nodes.length || nodes[node] != wholeNode
                ? -1
                : slots.first(node) + wholeSlot - whole.slots().first(wholeNode);
    }
}
