package org.dim3.internal.model.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.internal.model.numerics.DisjointSets;

/** The parts of a network that no tie of any layer joins at any time, largest first, and which of them have two kinds of node. */
public final class Components {
    private final Network network;
    /** Sets of node and kind: {@code 2 * node} is a node as the first kind, and the next as the second. */
    private final DisjointSets kinds;

    private final List<int[]> members;

    /** Each node's place among the members of its component. */
    private final int[] places;

    public Components(Network network) {
        this.network = network;
        Slots slots = network.slots();
        kinds = new DisjointSets(2 * network.nodeCount());
        network.layers().forEach(layer -> join(layer.ties(), slots));
        Map<Integer, IntStream.Builder> parts = new LinkedHashMap<>();
        for (int node = 0; node < network.nodeCount(); node++) {
            if (slots.first(node) < slots.first(node + 1)) {
                parts.computeIfAbsent(component(node), key -> IntStream.builder())
                        .add(node);
            }
        }
        members = parts.values().stream()
                .map(part -> part.build().toArray())
                .sorted(Comparator.comparingInt(nodes -> -nodes.length))
                .collect(Collectors.toList());
        places = new int[network.nodeCount()];
        for (int[] nodes : members) {
            for (int place = 0; place < nodes.length; place++) {
                places[nodes[place]] = place;
            }
        }
    }

    private void join(Pairs ties, Slots slots) {
        // Most ties join two nodes that are already known to be in the largest piece, and it to have one kind of node.
        int typical = ties.size() == 0 ? 0 : 2 * slots.node(ties.source(ties.size() / 2));
        BitSet known = new BitSet();
        for (int tie = 0; tie < ties.size(); tie++) {
            int source = slots.node(ties.source(tie));
            int target = slots.node(ties.target(tie));
            if (!known.get(source) || !known.get(target)) {
                kinds.join(2 * source, 2 * target + 1);
                kinds.join(2 * source + 1, 2 * target);
                if (kinds.root(2 * source) == kinds.root(typical) && kinds.root(2 * target) == kinds.root(typical)) {
                    known.set(source);
                    known.set(target);
                }
            }
        }
    }

    /** Nodes that are never present are in none. */
    public int count() {
        return members.size();
    }

    public int[] nodes(int component) {
        return members.get(component).clone();
    }

    public int size(int component) {
        return members.get(component).length;
    }

    /** Whether its nodes fall into two kinds, with every tie between the two. */
    public boolean twoMode(int component) {
        int node = members.get(component)[0];
        return kinds.root(2 * node) != kinds.root(2 * node + 1);
    }

    /** Whether two nodes are of one kind, in a component that has two. */
    public boolean sameKind(int one, int other) {
        return kinds.root(2 * one) == kinds.root(2 * other) && kinds.root(2 * one) != kinds.root(2 * one + 1);
    }

    /** With {@code byKind}, a component that has two kinds of node gets ties that run from the one to the other. */
    public Piece piece(int component, boolean byKind) {
        int[] nodes = members.get(component);
        if (!byKind || !twoMode(component)) {
            return count() == 1 ? new Piece(network) : new Piece(network, nodes, places, null);
        }
        BitSet firstKind = new BitSet();
        Arrays.stream(nodes)
                .filter(node -> kinds.root(2 * node) == 2 * nodes[0])
                .forEach(firstKind::set);
        return new Piece(network, nodes, places, firstKind);
    }

    private int component(int node) {
        return Math.min(kinds.root(2 * node), kinds.root(2 * node + 1));
    }
}
