package org.dim3.internal.output.names;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.output.canvas.Figures;

/** What one community or sub-community is like. A node counts towards its main one. */
public final class Portrait {
    public static final int CORE_MEMBERS = 5;

    public static final String ONLY_MIXED = "Many nodes have some weight in it, but it is no node's main community";

    private static final int MOST_MARKS = 3;

    private final int[] sizes;
    /** The part of each size that is of the second mode. */
    private final int[] seconds;

    private final List<Map.Entry<Integer, Double>> core = new ArrayList<>();
    private final Map<String, Mark> marks = new LinkedHashMap<>();
    private long tiesInside;
    private long tiesAcross;
    private final boolean directed;
    private final boolean twoMode;

    private Portrait(Network network) {
        sizes = new int[network.snapshotCount()];
        seconds = new int[sizes.length];
        directed = network.directed();
        twoMode = network.modeCount() == 2;
    }

    /** A portrait of each group, without the slots whose group is {@code groups}. They get their marks from {@link #add} before anyone else sees them. */
    static List<Portrait> of(Fit fit, int groups, IntUnaryOperator groupOfSlot) {
        Network network = fit.network();
        Slots slots = network.slots();
        Portrait[] all =
                Stream.generate(() -> new Portrait(network)).limit(groups + 1L).toArray(Portrait[]::new);
        int[] group = IntStream.range(0, slots.size()).map(groupOfSlot).toArray();
        int[] degrees = new int[slots.size()];
        for (int tie = 0; tie < network.ties().size(); tie++) {
            int source = network.ties().source(tie);
            int target = network.ties().target(tie);
            degrees[source]++;
            degrees[target]++;
            if (group[source] == group[target]) {
                all[group[source]].tiesInside++;
            } else {
                all[group[source]].tiesAcross++;
                all[group[target]].tiesAcross++;
            }
        }
        Memberships memberships = fit.memberships();
        double[] scores = new double[groups + 1];
        int named = Naming.modeWithNames(network);
        for (int node = 0; node < network.nodeCount(); node++) {
            for (int slot = slots.first(node); slot < slots.first(node + 1); slot++) {
                all[group[slot]].sizes[slots.snapshot(slot)]++;
                all[group[slot]].seconds[slots.snapshot(slot)] += network.mode(node);
                // A node of the other mode is a core member only where there are too few of the named one.
                scores[group[slot]] += (network.mode(node) == named ? 1 : 1e-9)
                        * degrees[slot]
                        * memberships.weightOf(slot, memberships.main(slot));
            }
            for (int slot = slots.first(node); slot < slots.first(node + 1); slot++) {
                all[group[slot]].consider(node, scores[group[slot]]);
                scores[group[slot]] = 0;
            }
        }
        return List.of(all).subList(0, groups);
    }

    public int size(int snapshot) {
        return sizes[snapshot];
    }

    /** Over the snapshots in which it has members. All figures are 0 if it never has. */
    public IntSummaryStatistics sizes() {
        return (lifetime() == 0 ? IntStream.of(0) : Arrays.stream(sizes).filter(size -> size > 0)).summaryStatistics();
    }

    /** The mean size of one mode, over the snapshots in which it has members. */
    public double meanSize(int mode) {
        double second = Arrays.stream(seconds).sum() / Math.max(1.0, lifetime());
        return mode == 1 ? second : Math.max(0, sizes().getAverage() - second);
    }

    /** The first snapshot in which it has members, and the last. */
    IntSummaryStatistics span() {
        return IntStream.range(0, sizes.length)
                .filter(snapshot -> sizes[snapshot] > 0)
                .summaryStatistics();
    }

    /** The number of snapshots in which it has members. */
    public int lifetime() {
        return (int) Arrays.stream(sizes).filter(size -> size > 0).count();
    }

    /** The share that are tied of the pairs of members that can be, summed over the snapshots. */
    public double density() {
        double pairs = IntStream.range(0, sizes.length)
                .mapToDouble(snapshot -> twoMode
                        ? (double) seconds[snapshot] * (sizes[snapshot] - seconds[snapshot])
                        : sizes[snapshot] * (sizes[snapshot] - 1.0) / (directed ? 1 : 2))
                .sum();
        return Math.min(1, tiesInside / Math.max(1, pairs));
    }

    /** The share of the members' ties that lead to another member. */
    public double insideShare() {
        return 2.0 * tiesInside / Math.max(1, 2 * tiesInside + tiesAcross);
    }

    /** The nodes with the most ties while in it, counted by their weight in it. */
    public List<Integer> core() {
        return core.stream().map(Map.Entry::getKey).collect(Collectors.toList());
    }

    /** What marks it out from the rest, the strongest first. */
    public List<String> marks() {
        return marks.values().stream()
                .filter(mark -> !mark.words.isEmpty())
                .sorted(Comparator.comparingDouble(mark -> -mark.strength))
                .limit(MOST_MARKS)
                .map(mark -> mark.words)
                .collect(Collectors.toList());
    }

    /** All but its size, as short lines. */
    public List<String> sentences(Network network) {
        if (lifetime() == 0) {
            return List.of(ONLY_MIXED);
        }
        List<String> lines = new ArrayList<>(marks());
        lines.add(Figures.percent(density()) + " of its pairs are tied, and " + Figures.percent(insideShare())
                + " of its members' ties stay inside");
        lines.add("Core members: " + coreLabels(network, CORE_MEMBERS, " · "));
        return lines;
    }

    public String coreLabels(Network network, int most, String between) {
        return core().stream()
                .limit(most)
                .map(node -> Figures.node(network, node))
                .collect(Collectors.joining(between));
    }

    Mark mark(String attribute) {
        return marks.getOrDefault(attribute, Mark.NONE);
    }

    /** The strongest telling name that another attribute than this one gives, or an empty text. */
    String nameBesides(String attribute) {
        return marks.entrySet().stream()
                .filter(entry -> !entry.getKey().equals(attribute) && entry.getValue().telling)
                .map(Map.Entry::getValue)
                .max(Comparator.comparingDouble(mark -> mark.strength))
                .map(mark -> mark.name)
                .orElse("");
    }

    void add(String attribute, Mark mark) {
        marks.put(attribute, mark);
    }

    private void consider(int node, double score) {
        if (score > 0
                && (core.size() < CORE_MEMBERS
                        || score > core.get(CORE_MEMBERS - 1).getValue())) {
            core.add(Map.entry(node, score));
            core.sort(Map.Entry.comparingByValue(Comparator.reverseOrder()));
            core.subList(Math.min(CORE_MEMBERS, core.size()), core.size()).clear();
        }
    }
}
