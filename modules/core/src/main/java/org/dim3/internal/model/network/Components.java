package org.dim3.internal.model.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.core.InputException;
import org.dim3.core.Modes;
import org.dim3.internal.model.numerics.DisjointSets;

/** The parts of a network that no tie of any layer joins at any time, largest first, and which of them have two kinds of node. */
public final class Components {
    /** So many independent cycles are all even once in a thousand networks of one mode. */
    private static final int DECISIVE_CYCLES = 10;

    private final Network network;
    /** Sets of node and kind: {@code 2 * node} is a node as the first kind, and the next as the second. */
    private final DisjointSets kinds;

    private final List<int[]> members;

    /** Each node's place among the members of its component. */
    private final int[] places;

    public Components(Network network) {
        this(network, new int[0]);
    }

    /** These nodes count as joined, whatever their ties. */
    public Components(Network network, int[] together) {
        this.network = network;
        Slots slots = network.slots();
        kinds = new DisjointSets(2 * network.nodeCount());
        network.layers().forEach(layer -> join(layer.ties(), slots));
        for (int node : together) {
            kinds.join(2 * node, 2 * together[0]);
            kinds.join(2 * node + 1, 2 * together[0] + 1);
        }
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

    public Piece piece(int component) {
        return count() == 1 && !network.twoMode()
                ? new Piece(network)
                : new Piece(network, members.get(component), places);
    }

    /**
     * Returns the network with the modes that were asked for. Where its reader saw only one, two are detected if every
     * cycle is even, and there are too many cycles for that to be chance.
     */
    public Network withModes(Modes asked) {
        if (asked == Modes.ONE || network.twoMode()) {
            return asked == Modes.ONE && network.twoMode() ? network.withSecondMode(node -> false) : network;
        }
        Optional<int[]> odd = members.stream()
                .filter(nodes -> kinds.root(2 * nodes[0]) == kinds.root(2 * nodes[0] + 1))
                .findFirst();
        if (odd.isPresent() && asked == Modes.TWO) {
            throw new InputException("The ties around '" + network.id(odd.get()[0])
                    + "' do not all run between two kinds of node. Leave out --two-mode (in Gephi: Kinds of node).");
        }
        if (odd.isPresent() || (asked == Modes.AUTO && independentCycles() < DECISIVE_CYCLES)) {
            return network;
        }
        BitSet second = new BitSet();
        for (int[] nodes : members) {
            Arrays.stream(nodes)
                    .filter(node -> kinds.root(2 * node) != kinds.root(2 * nodes[0]))
                    .forEach(second::set);
        }
        return network.withSecondMode(second::get);
    }

    private int independentCycles() {
        Pairs ties = network.ties();
        Slots slots = network.slots();
        long[] keys = new long[ties.size()];
        Arrays.setAll(keys, tie -> Pairs.key(slots.node(ties.source(tie)), slots.node(ties.target(tie)), false));
        return Pairs.distinct(keys).length
                - members.stream().mapToInt(nodes -> nodes.length - 1).sum();
    }

    private int component(int node) {
        return Math.min(kinds.root(2 * node), kinds.root(2 * node + 1));
    }
}
