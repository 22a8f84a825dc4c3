package org.dim3.internal.model.snapshots;

import java.util.BitSet;
import java.util.List;
import org.dim3.internal.model.machine.Memory;
import org.dim3.internal.model.network.NetworkBuilder;
import org.dim3.internal.model.snapshots.PairRows.Way;

/** Adds up each pair's rows in each snapshot, keeps the sums that are ties, and counts what is left out. */
final class Ties {
    /** The peak while a network is built. */
    private static final int BYTES_PER_TIE = 40;

    private final TimedGraph graph;
    private final PairRows pairs;
    private final Windows windows;
    private final Presence presence;
    private final double minWeight;
    // One pair's cells: 2 * snapshot from the lower node, and 2 * snapshot + 1 from the higher.
    private final double[] sums;
    private final int[] weighted;
    private final int[] unweighted;
    private final IntList cells = new IntList();
    private final BitSet tied = new BitSet();
    private long mostTies;
    private long selfLoops;
    private long repeats;
    private long withoutNodes;
    private long negative;
    private long zero;
    private long light;
    private long linkedPairs;
    private boolean reciprocated;

    Ties(TimedGraph graph, PairRows pairs, Windows windows, Presence presence, double minWeight) {
        this.graph = graph;
        this.pairs = pairs;
        this.windows = windows;
        this.presence = presence;
        this.minWeight = minWeight;
        sums = new double[2 * windows.size()];
        weighted = new int[sums.length];
        unweighted = new int[sums.length];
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
        mostTies += Math.min(covered, pairs.directed() ? 2L * shared : shared);
    }

    private void sum(int low, int high, IntList rows) {

        boolean up = false;
        boolean down = false;
        for (int at = 0; at < rows.size(); at++) {
            int row = rows.get(at);
            Way way = pairs.way(row);
            up |= way != Way.DOWN;
            down |= way != Way.UP;
            boolean placed = false;
            int last = windows.last(graph.start(row), graph.end(row));
            for (int snapshot = windows.first(graph.start(row)); snapshot <= last; snapshot++) {
                if (presence.has(low, snapshot) && presence.has(high, snapshot)) {
                    placed = true;
                    add(2 * snapshot + (way == Way.DOWN ? 1 : 0), graph.weight(row));
                    if (way == Way.BOTH && pairs.directed()) {
                        add(2 * snapshot + 1, graph.weight(row));
                    }
                }
            }
            withoutNodes += placed ? 0 : 1;
        }
        linkedPairs++;
        reciprocated |= up && down;
    }

    private void add(int cell, double weight) {
        if (weighted[cell] + unweighted[cell] == 0) {
            cells.add(cell);
        }
        if (Double.isNaN(weight)) {
            unweighted[cell]++;
        } else {
            weighted[cell]++;
            sums[cell] += weight;
        }
    }

    private void keep(int low, int high, NetworkBuilder builder) {
        for (int at = 0; at < cells.size(); at++) {
            int cell = cells.get(at);
            // Rounding to a float hides the order of the sum, and lets 0.1 + 0.7 reach a threshold of 0.8.
            float weight = (float) Math.min(weighted[cell] > 0 ? sums[cell] : unweighted[cell], Float.MAX_VALUE);
            if (weight < 0) {
                negative++;
            } else if (weight == 0 || Float.isNaN(weight)) {
                zero++;
            } else if (weight < (float) minWeight) {
                light++;
            } else {
                repeats += (weighted[cell] > 0 ? weighted[cell] : unweighted[cell]) - 1;
                tied.set(cell / 2);
                builder.addTie(cell % 2 == 0 ? low : high, cell % 2 == 0 ? high : low, cell / 2, weight);
            }
            sums[cell] = 0;
            weighted[cell] = 0;
            unweighted[cell] = 0;
        }
        cells.clear();
    }

    long selfLoops() {
        return selfLoops;
    }

    long repeats() {
        return repeats;
    }

    /** The number of linked pairs if none of them is linked both ways, or else 0. */
    long oneWayPairs() {
        return reciprocated ? 0 : linkedPairs;
    }

    /** Says what was left out, and which snapshots have no ties. */
    void explain(List<String> warnings) {
        leftOut(withoutNodes, "edge spell", "during which the edge's two nodes are never both present", warnings);
        leftOut(negative, "tie", "with a negative weight: DIM3 does not model hostile ties", warnings);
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
