package org.dim3.internal.model.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.internal.model.snapshots.IntList;

/** Collects presences and ties in any order. Nodes are named by their position in the list of ids given here. */
public final class NetworkBuilder {
    private final String[] ids;
    private final String[] labels;
    private final int[] sortedPosition;
    private final List<Snapshot> snapshots;
    private final boolean directed;
    private final BitSet[] present;
    private int[] rows = new int[3 * 64];
    private float[] rowWeights = new float[64];
    private int rowCount;
    /** For each row, twice its kind's number, and one more if it is hostile. It is not filled while all are 0. */
    private final IntList rowLayers = new IntList();

    private final Map<String, Integer> kinds = new HashMap<>(Map.of("", 0));

    private boolean built;

    /** The ids must be distinct. */
    public NetworkBuilder(List<String> ids, List<String> labels, List<Snapshot> snapshots, boolean directed) {
        List<Integer> order = IntStream.range(0, ids.size())
                .boxed()
                .sorted(Comparator.comparing(ids::get))
                .collect(Collectors.toList());
        this.ids = order.stream().map(ids::get).toArray(String[]::new);
        this.labels = order.stream().map(labels::get).toArray(String[]::new);
        this.snapshots = List.copyOf(snapshots);
        this.directed = directed;
        sortedPosition = new int[order.size()];
        for (int position = 0; position < order.size(); position++) {
            sortedPosition[order.get(position)] = position;
        }
        present = new BitSet[snapshots.size()];
        Arrays.setAll(present, snapshot -> new BitSet());
    }

    /** Ids are zero-padded numbers, so each node keeps its number in the built network. */
    public static NetworkBuilder numbered(int nodes, int snapshots, boolean directed) {
        String format = "n%0" + Integer.toString(nodes).length() + "d";
        List<String> ids = IntStream.rangeClosed(1, nodes)
                .mapToObj(node -> String.format(Locale.ROOT, format, node))
                .collect(Collectors.toList());
        List<Snapshot> times =
                IntStream.rangeClosed(1, snapshots).mapToObj(Snapshot::numbered).collect(Collectors.toList());
        return new NetworkBuilder(ids, ids, times, directed);
    }

    /** Makes room for so many ties at once, which takes less memory than growing. */
    public void reserve(int ties) {
        if (ties > rowWeights.length) {
            rowWeights = Arrays.copyOf(rowWeights, ties);
            rows = Arrays.copyOf(rows, 3 * ties);
        }
    }

    public void addPresence(int node, int snapshot) {
        present[snapshot].set(sortedPosition[node]);
    }

    public void addTie(int source, int target, int snapshot, double weight) {
        addTie(source, target, snapshot, weight, "");
    }

    /**
     * Makes both nodes present. A negative weight makes a hostile tie. A repeated tie of one kind and sign counts once,
     * with the summed weight.
     */
    public void addTie(int source, int target, int snapshot, double weight, String kind) {
        if (source == target) {
            throw new IllegalArgumentException("A tie needs two different nodes");
        }

        if (rowCount == rowWeights.length) {
            reserve(rowCount + rowCount / 2);
        }
        rows[3 * rowCount] = source;
        rows[3 * rowCount + 1] = target;
        rows[3 * rowCount + 2] = snapshot;
        int layer = (kind.isEmpty() ? 0 : 2 * kinds.computeIfAbsent(kind, name -> kinds.size())) + (weight < 0 ? 1 : 0);
        while (layer > 0 && rowLayers.size() <= rowCount) {
            rowLayers.add(rowLayers.size() == rowCount ? layer : 0);
        }
        rowWeights[rowCount++] = (float) Math.abs(weight);
    }

    public Network build() {
        return build(Provenance.numberedSnapshots());
    }

    /** A builder builds once. */
    public Network build(Provenance provenance) {
        if (built) {
            throw new IllegalStateException("The network has been built");
        }
        built = true;
        for (int row = 0; row < rowCount; row++) {
            rows[3 * row] = sortedPosition[rows[3 * row]];
            rows[3 * row + 1] = sortedPosition[rows[3 * row + 1]];
        }
        for (int row = 0; row < rowCount; row++) {
            present[rows[3 * row + 2]].set(rows[3 * row]);
            present[rows[3 * row + 2]].set(rows[3 * row + 1]);
        }
        Slots slots = new Slots(ids.length, present);
        for (int row = 0; row < rowCount; row++) {
            int source = slots.of(rows[3 * row], rows[3 * row + 2]);
            int target = slots.of(rows[3 * row + 1], rows[3 * row + 2]);
            rows[3 * row] = directed ? source : Math.min(source, target);
            rows[3 * row + 1] = directed ? target : Math.max(source, target);
        }
        return new Network(
                ids,
                labels,
                snapshots,
                directed,
                provenance,
                slots,
                layers(slots.size()),
                new Pairs(new long[0], slots.size()));
    }

    private List<Layer> layers(int slots) {
        if (rowLayers.size() == 0) {
            return List.of(new Layer("", false, summed(slots, rowCount, row -> row)));
        }
        IntList[] members = new IntList[2 * kinds.size()];
        Arrays.setAll(members, layer -> new IntList());
        for (int row = 0; row < rowCount; row++) {
            members[row < rowLayers.size() ? rowLayers.get(row) : 0].add(row);
        }
        List<Layer> layers = new ArrayList<>();
        new TreeMap<>(kinds).forEach((kind, number) -> {
            for (int hostile = 0; hostile < 2; hostile++) {
                IntList own = members[2 * number + hostile];
                if (own.size() > 0) {
                    layers.add(new Layer(kind, hostile == 1, summed(slots, own.size(), own::get)));
                }
            }
        });
        return layers;
    }

    private SummedTies summed(int slots, int count, IntUnaryOperator row) {
        return new SummedTies(
                slots,
                count,
                at -> Pairs.key(rows[3 * row.applyAsInt(at)], rows[3 * row.applyAsInt(at) + 1], true),
                at -> rowWeights[row.applyAsInt(at)]);
    }
}
