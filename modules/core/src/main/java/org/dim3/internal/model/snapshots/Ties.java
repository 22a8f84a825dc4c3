package org.dim3.internal.model.snapshots;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.dim3.internal.model.machine.Memory;
import org.dim3.internal.model.network.NetworkBuilder;
import org.dim3.internal.model.snapshots.PairRows.Way;

/**
 * Adds up each pair's rows in each snapshot, keeps the sums that are ties, and counts what is left out. Each kind and
 * each sign has its own sum, so a hostile tie never cancels a friendly one.
 */
final class Ties {
    /** The peak while a network is built. */
    private static final int BYTES_PER_TIE = 40;

    private final TimedGraph graph;
    private final PairRows pairs;
    private final Windows windows;
    private final Presence presence;
    private final double minWeight;
    private final Kinds kinds;
    /** The kinds that are used, and each kind's place among them. */
    private final int[] used;

    private final int[] places;

    // One pair's cells: 2 * snapshot from the lower node, and 2 * snapshot + 1 from the higher. Each has an entry for
    // every kind that is used.
    private final double[] friendly;
    private final double[] hostile;
    private final int[] weighted;
    private final int[] unweighted;
    private final IntList cells = new IntList();
    private final boolean[] touched;
    private final BitSet tied = new BitSet();
    private long mostTies;
    private long selfLoops;
    private long repeats;
    private long withoutNodes;

    private long zero;
    private long light;
    private long kept;
    private long keptHostile;
    private boolean reciprocated;

    Ties(TimedGraph graph, PairRows pairs, Windows windows, Presence presence, double minWeight) {
        this.graph = graph;
        this.pairs = pairs;
        this.windows = windows;
        this.presence = presence;
        this.minWeight = minWeight;
        kinds = graph.kinds();
        used = kinds.used();
        places = new int[Arrays.stream(used).max().orElse(0) + 1];
        IntStream.range(0, used.length).forEach(place -> places[used[place]] = place);
        touched = new boolean[2 * windows.size()];
        friendly = new double[touched.length * used.length];
        hostile = new double[friendly.length];
        weighted = new int[friendly.length];
        unweighted = new int[friendly.length];
    }

    void addTo(NetworkBuilder builder) {
        long bound = 0;
        for (int row = 0; row < graph.rowCount(); row++) {
            bound += span(row);
        }
        // That counts repeated rows, and edges whose nodes are absent. Before a refusal, count more closely.
        if (!Memory.isFree(bound * BYTES_PER_TIE) || bound > Limits.TIES) {
            pairs.forEach(this::bound);
            bound = mostTies;
        }
        Limits.requireFewOverSnapshots(bound, "ties");
        Memory.require(bound * BYTES_PER_TIE, "Holding " + Words.count(bound, "tie"));
        builder.reserve((int) bound);
        pairs.forEach((low, high, rows) -> {
            if (low == high) {
                selfLoops += rows.size();
            } else {
                sum(low, high, rows);
                keep(low, high, builder);
            }
        });
    }

    /** The most ties that the row can make. */
    private int span(int row) {
        int snapshots = graph.start(row) == graph.end(row)
                ? 1
                : windows.last(graph.start(row), graph.end(row)) - windows.first(graph.start(row)) + 1;
        return pairs.directed() && pairs.way(row) == Way.BOTH ? 2 * snapshots : snapshots;
    }

    private void bound(int low, int high, IntList rows) {
        long covered = 0;
        for (int at = 0; at < rows.size(); at++) {
            covered += span(rows.get(at));
        }
        int shared = presence.shared(low, high);
        mostTies += Math.min(covered, (pairs.directed() ? 2L : 1L) * shared * used.length);
    }

    private void sum(int low, int high, IntList rows) {

        for (int at = 0; at < rows.size(); at++) {
            int row = rows.get(at);
            if (!kinds.isUsed(row)) {
                continue;
            }
            Way way = pairs.way(row);
            boolean placed = false;
            int last = windows.last(graph.start(row), graph.end(row));
            for (int snapshot = windows.first(graph.start(row)); snapshot <= last; snapshot++) {
                if (presence.has(low, snapshot) && presence.has(high, snapshot)) {
                    placed = true;
                    add(2 * snapshot + (way == Way.DOWN ? 1 : 0), row);
                    if (way == Way.BOTH && pairs.directed()) {
                        add(2 * snapshot + 1, row);
                    }
                }
            }
            withoutNodes += placed ? 0 : 1;
        }
    }

    private void add(int cell, int row) {
        if (!touched[cell]) {
            touched[cell] = true;
            cells.add(cell);
        }
        int entry = cell * used.length + places[kinds.number(row)];
        double weight = graph.weight(row);
        if (Double.isNaN(weight)) {
            unweighted[entry]++;
        } else {
            weighted[entry]++;
            (weight < 0 ? hostile : friendly)[entry] += Math.abs(weight);
        }
    }

    private void keep(int low, int high, NetworkBuilder builder) {
        for (int at = 0; at < cells.size(); at++) {
            int cell = cells.get(at);
            reciprocated |= touched[cell ^ 1];
            int first = cell * used.length;
            int rows = 0;
            for (int entry = first; entry < first + used.length; entry++) {
                friendly[entry] = weighted[entry] > 0 ? friendly[entry] : unweighted[entry];
                rows += weighted[entry] > 0 ? weighted[entry] : unweighted[entry];
                weighted[entry] = 0;
                unweighted[entry] = 0;
            }
            long lightBefore = light;
            int source = cell % 2 == 0 ? low : high;
            int target = cell % 2 == 0 ? high : low;
            int made =
                    keep(cell, friendly, 1, source, target, builder) + keep(cell, hostile, -1, source, target, builder);
            zero += made == 0 && light == lightBefore ? 1 : 0;
            repeats += made == 0 ? 0 : rows - made;
            kept += made;
            touched[cell] = false;
        }
        cells.clear();
    }

    /** Empties one cell's sums of one sign, and returns the number of ties that they made. */
    private int keep(int cell, double[] sums, int sign, int source, int target, NetworkBuilder builder) {
        int first = cell * used.length;
        double total = 0;
        for (int place = 0; place < used.length; place++) {
            total += sums[first + place];
        }
        // Rounding to a float hides the order of the sum, and lets 0.1 + 0.7 reach a threshold of 0.8.
        boolean heavy = (float) total >= (float) minWeight;
        light += total > 0 && !heavy ? 1 : 0;
        int made = 0;
        for (int place = 0; total > 0 && place < used.length; place++) {
            float weight = (float) Math.min(sums[first + place], Float.MAX_VALUE);
            sums[first + place] = 0;
            if (heavy && weight > 0) {
                builder.addTie(source, target, cell / 2, sign * weight, kinds.name(used[place]));
                tied.set(cell / 2);
                made++;
                keptHostile += sign < 0 ? 1 : 0;
            }
        }
        return made;
    }

    long hostileTies() {
        return keptHostile;
    }

    long selfLoops() {
        return selfLoops;
    }

    long repeats() {
        return repeats;
    }

    /** The number of ties if none is returned within its snapshot, or else 0. */
    long oneWayTies() {
        return reciprocated ? 0 : kept;
    }

    /** Says what was left out, and which snapshots have no ties. */
    void explain(List<String> warnings) {
        leftOut(withoutNodes, "edge spell", "during which the edge's two nodes are never both present", warnings);

        leftOut(zero, "tie", "with a weight of 0", warnings);
        leftOut(light, "tie", "with a weight below " + TimeScale.NUMBERS.text(minWeight), warnings);
        int empty = windows.size() - tied.cardinality();
        if (tied.isEmpty()) {
            warnings.add("There are no ties between two different nodes in any snapshot.");
        } else if (empty > 0) {
            warnings.add("There are no ties in " + empty + " of the " + windows.size() + " snapshots. If that is not"
                    + " expected, look for a stray time, or ask for longer snapshots with " + Words.WINDOW + ".");
        }
    }

    private static void leftOut(long count, String noun, String reason, List<String> warnings) {
        if (count > 0) {
            warnings.add("Left out " + Words.count(count, noun) + " " + reason + ".");
        }
    }
}
