package org.dim3.internal.model.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * An immutable dynamic network. Nodes are numbered from 0 in the order of their ids, and snapshots from 0 in time
 * order. Ties join two {@link Slots slots} of one snapshot; an undirected tie is held once, from the lower slot.
 */
public final class Network implements Cloneable {
    private final String[] ids;
    private final String[] labels;
    private final List<Snapshot> snapshots;
    private final Slots slots;
    private final boolean directed;

    // These change only in a copy that nobody else has seen yet.
    private List<Layer> layers;
    private Layer friendly;
    private Provenance provenance;
    private int[] tieCounts;
    private Pairs hidden;
    private BitSet secondMode = new BitSet();
    private boolean sentBack;
    private List<Attribute> attributes = List.of();
    private List<SourceFile> files = List.of();
    private Knowledge knowledge = Knowledge.NONE;

    Network(
            String[] ids,
            String[] labels,
            List<Snapshot> snapshots,
            boolean directed,
            Provenance provenance,
            Slots slots,
            List<Layer> layers,
            Pairs hidden) {
        this.ids = ids;
        this.labels = labels;
        this.snapshots = snapshots;
        this.directed = directed;
        this.provenance = provenance;
        this.slots = slots;
        this.hidden = hidden;
        setLayers(layers);
    }

    private void setLayers(List<Layer> all) {
        layers = List.copyOf(all);
        friendly = Layer.together(all, false, slots.size());
        tieCounts = new int[snapshots.size()];
        for (int tie = 0; tie < friendly.ties().size(); tie++) {
            tieCounts[slots.snapshot(friendly.ties().source(tie))]++;
        }
    }

    private Network copy() {
        try {
            return (Network) clone();
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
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

    /** Whether every tie joins a node of one kind, such as a person, to one of another, such as an event. */
    public boolean twoMode() {
        return !secondMode.isEmpty();
    }

    /** Whether a node of the second mode can tie to one of the first. */
    public boolean tiesBack() {
        return !directed || sentBack;
    }

    public boolean canTie(int source, int target) {
        return !twoMode() || (mode(source) != mode(target) && (mode(source) == 0 || tiesBack()));
    }

    public Provenance provenance() {
        return provenance;
    }

    public Network withWarnings(List<String> more) {
        Network copy = copy();
        copy.provenance = provenance.withWarnings(more);
        return copy;
    }

    /** What the model is told besides the ties. */
    public Knowledge knowledge() {
        return knowledge;
    }

    public Network withKnowledge(Knowledge known) {
        Network copy = copy();
        copy.knowledge = known;
        return copy;
    }

    public Slots slots() {
        return slots;
    }

    /** The friendly ties of all kinds together. */
    public Pairs ties() {
        return friendly.ties();
    }

    /**
     * The ties by kind, in the alphabet's order, with a kind's friendly layer before its hostile one. A pair may be in
     * several. There is at least one layer, and a network with no kinds and no signs has only that of {@link #ties()}.
     */
    public List<Layer> layers() {
        return layers;
    }

    /** The hostile ties of all kinds together. With several kinds, each call gathers them anew. */
    public Pairs hostileTies() {
        return Layer.together(layers, true, slots.size()).ties();
    }

    /** A network whose ties are those of one of the layers, even if they are hostile. */
    public Network withOnly(Layer layer) {
        if (layers.size() == 1 && !layer.hostile()) {
            return this;
        }
        Network copy = copy();
        copy.setLayers(List.of(layer.withoutSign()));
        return copy;
    }

    /** A network with no kinds of tie and no hostile ones. */
    public Network withFriendlyTiesAsOne() {
        return layers.size() == 1 ? this : withOnly(friendly);
    }

    /** The number of hostile ties, summed over the kinds. */
    public int hostileTieCount() {
        return layers.stream()
                .filter(Layer::hostile)
                .mapToInt(layer -> layer.ties().size())
                .sum();
    }

    /** 2 if the input ties nodes of one kind, such as people, only to those of another, such as events; or else 1. */
    public int modeCount() {
        return secondMode.isEmpty() ? 1 : 2;
    }

    /** 1 for a target in a network of two modes, and 0 for every other node. */
    public int mode(int node) {
        return secondMode.get(node) ? 1 : 0;
    }

    public Network withSecondMode(IntPredicate isInIt) {
        Network copy = copy();
        copy.secondMode = new BitSet();
        IntStream.range(0, nodeCount()).filter(isInIt).forEach(copy.secondMode::set);
        copy.sentBack = copy.secondMode.stream()
                .anyMatch(node -> ties().first(slots.first(node)) < ties().first(slots.first(node + 1)));
        return copy;
    }

    /** The user's own node columns, as they were when the network was read. */
    public List<Attribute> attributes() {
        return attributes;
    }

    /** The files that it was read from, with the node table last; none for a graph that was open in Gephi. */
    public List<SourceFile> files() {
        return files;
    }

    public Network withFiles(List<SourceFile> all) {
        Network copy = copy();
        copy.files = List.copyOf(all);
        return copy;
    }

    public Network withAttributes(List<Attribute> all) {
        Network copy = copy();
        copy.attributes = List.copyOf(all);
        return copy;
    }

    public int tieCount(int snapshot) {
        return tieCounts[snapshot];
    }

    /** The summed weight of the edges that make the tie. */
    public double weight(int tie) {
        return friendly.weight(tie);
    }

    /** Whether any two ties differ in weight. */
    public boolean weighted() {
        return friendly.weighted();
    }

    /** Whether the input gave weights. A pair with ties of two kinds makes a network {@link #weighted()} without any. */
    public boolean hasWeights() {
        return layers.stream().anyMatch(Layer::weighted);
    }

    /** The pairs that are unobserved: neither ties nor non-ties. */
    public Pairs hidden() {
        return hidden;
    }

    public boolean hasTie(int sourceSlot, int targetSlot) {
        return contains(ties(), sourceSlot, targetSlot);
    }

    public boolean isHidden(int sourceSlot, int targetSlot) {
        return contains(hidden, sourceSlot, targetSlot);
    }

    /** The pairs that can be tied, in all snapshots and with the hidden ones. */
    public long pairCount() {
        long pairs = 0;
        for (int snapshot = 0; snapshot < snapshots.size(); snapshot++) {
            long present = slots.countIn(snapshot);
            long second = 0;
            for (int rank = 0; twoMode() && rank < present; rank++) {
                second += mode(slots.node(slots.in(snapshot, rank)));
            }
            pairs += twoMode() ? (tiesBack() ? 2 : 1) * second * (present - second) : present * (present - 1);
        }
        return directed ? pairs : pairs / 2;
    }

    /** Returns this network with exactly these pairs of slots unobserved, and any ties among them gone. */
    public Network hiding(int[] sourceSlots, int[] targetSlots) {
        long[] keys = new long[sourceSlots.length];
        Arrays.setAll(keys, pair -> Pairs.key(sourceSlots[pair], targetSlots[pair], directed));
        Pairs unseen = new Pairs(Pairs.distinct(keys), slots.size());
        Network copy = copy();
        copy.hidden = unseen;
        copy.setLayers(layers.stream().map(layer -> without(unseen, layer)).collect(Collectors.toList()));
        return copy;
    }

    private Layer without(Pairs unseen, Layer layer) {
        Pairs ties = layer.ties();
        int[] seen = IntStream.range(0, ties.size())
                .filter(tie -> unseen.indexOf(ties.source(tie), ties.target(tie)) < 0)
                .toArray();
        return layer.select(seen, tie -> Pairs.key(ties.source(tie), ties.target(tie), true), slots.size());
    }

    private boolean contains(Pairs pairs, int source, int target) {
        return (directed || source < target ? pairs.indexOf(source, target) : pairs.indexOf(target, source)) >= 0;
    }
}
