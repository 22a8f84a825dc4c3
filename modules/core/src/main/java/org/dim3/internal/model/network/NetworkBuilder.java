package org.dim3.internal.model.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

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

    /** Makes both nodes present. A repeated tie counts once, with the summed weight. */
    public void addTie(int source, int target, int snapshot, double weight) {
        if (source == target) {
            throw new IllegalArgumentException("A tie needs two different nodes");
        }

        if (rowCount == rowWeights.length) {
            reserve(rowCount + rowCount / 2);
        }
        rows[3 * rowCount] = source;
        rows[3 * rowCount + 1] = target;
        rows[3 * rowCount + 2] = snapshot;
        rowWeights[rowCount++] = (float) weight;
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
        SummedTies ties = new SummedTies(
                slots.size(),
                rowCount,
                row -> Pairs.key(rows[3 * row], rows[3 * row + 1], true),
                row -> rowWeights[row]);
        return new Network(
                ids,
                labels,
                snapshots,
                directed,
                null,
                provenance,
                slots,
                ties.pairs,
                ties.weights,
                new Pairs(new long[0], slots.size()));
    }
}
