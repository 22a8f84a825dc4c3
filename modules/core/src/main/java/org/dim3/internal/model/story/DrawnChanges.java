package org.dim3.internal.model.story;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.network.Pairs;
import org.dim3.internal.model.network.Slots;

/**
 * For each draw and snapshot, how many nodes changed company since the snapshot before, as in {@link SnapshotFigures#change}.
 * No label is matched between draws, so chains that continue their communities differently still agree here.
 */
public final class DrawnChanges {
    /** For a sampler that keeps no draws. */
    public static final DrawnChanges NONE = new DrawnChanges(new double[0][]);

    /** Indexed [draw][snapshot]. */
    private final double[][] nodes;

    private DrawnChanges(double[][] nodes) {
        this.nodes = nodes;
    }

    /** Each draw has a label for each slot, from 1, or 0 for a node that prefers no community. */
    public static DrawnChanges of(Slots slots, int snapshots, int[][] draws, Workers workers) {
        int[] before = new int[snapshots];
        for (int snapshot = 1; snapshot < snapshots; snapshot++) {
            before[snapshot] = slots.countIn(snapshot - 1) > 0 ? snapshot - 1 : before[snapshot - 1];
        }
        double[][] nodes = new double[draws.length][];
        workers.forEach(draws.length, draw -> nodes[draw] = count(slots, before, draws[draw]));
        return new DrawnChanges(nodes);
    }

    /** Adds up separate pieces of one network. */
    public DrawnChanges plus(DrawnChanges other) {
        if (nodes.length == 0 || other.nodes.length == 0) {
            return nodes.length == 0 ? other : this;
        }
        double[][] sums = new double[Math.max(nodes.length, other.nodes.length)][nodes[0].length];
        for (int draw = 0; draw < sums.length; draw++) {
            double[] own = nodes[draw % nodes.length];
            double[] more = other.nodes[draw % other.nodes.length];
            Arrays.setAll(sums[draw], snapshot -> own[snapshot] + more[snapshot]);
        }
        return new DrawnChanges(sums);
    }

    /** The share of the draws in which the snapshot's change exceeds that draw's usual one by so many nodes. */
    OptionalDouble shareWithExcess(int snapshot, double least) {
        return Arrays.stream(nodes)
                .mapToDouble(
                        draw -> draw[snapshot] - new Usual(Arrays.stream(draw).skip(1)).besides(draw[snapshot]))
                .map(excess -> excess >= least ? 1 : 0)
                .average();
    }

    private static double[] count(Slots slots, int[] before, int[] labels) {
        int[][] stayed = new int[before.length][Arrays.stream(labels).max().orElse(0) + 1];
        List<Map<Long, Integer>> moved = Stream.<Map<Long, Integer>>generate(HashMap::new)
                .limit(before.length)
                .collect(Collectors.toList());
        for (int slot = 1; slot < labels.length; slot++) {
            int snapshot = slots.snapshot(slot);
            int from = labels[slot - 1];
            int to = labels[slot];
            if (from > 0 && to > 0 && slots.hasPrevious(slot) && slots.snapshot(slot - 1) == before[snapshot]) {
                if (from == to) {
                    stayed[snapshot][to]++;
                } else {
                    moved.get(snapshot).merge(Pairs.key(from, to, true), 1, Integer::sum);
                }
            }
        }
        return IntStream.range(0, before.length)
                .mapToDouble(snapshot -> changed(stayed[snapshot], moved.get(snapshot)))
                .toArray();
    }

    private static double changed(int[] stayed, Map<Long, Integer> moved) {
        int[] largestOut = stayed.clone();
        int[] largestIn = stayed.clone();
        moved.forEach((way, size) -> {
            int from = (int) (way >>> Integer.SIZE);
            largestOut[from] = Math.max(largestOut[from], size);
            largestIn[way.intValue()] = Math.max(largestIn[way.intValue()], size);
        });
        int all = Arrays.stream(stayed).sum()
                + moved.values().stream().mapToInt(size -> size).sum();
        return all - (Arrays.stream(largestOut).sum() + Arrays.stream(largestIn).sum()) / 2.0;
    }
}
