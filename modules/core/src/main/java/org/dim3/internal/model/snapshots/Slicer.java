package org.dim3.internal.model.snapshots;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.dim3.core.Direction;
import org.dim3.core.InputException;
import org.dim3.core.IntervalEnds;
import org.dim3.core.Modes;
import org.dim3.core.Progress;
import org.dim3.core.Sampler;
import org.dim3.core.Settings;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.NetworkBuilder;
import org.dim3.internal.model.network.Provenance;
import org.jspecify.annotations.Nullable;

/** Cuts a graph with raw times into the snapshots of a network. */
public final class Slicer {

    private Slicer() {}

    public static Network slice(TimedGraph graph, Settings settings) {
        return slice(graph, settings, null);
    }

    /** Keeps the snapshots of an earlier fit, if there is one. */
    public static Network slice(TimedGraph graph, Settings settings, @Nullable KeptWindows kept) {
        if (graph.ids().isEmpty()) {
            throw new InputException("The graph has no nodes, so there is nothing to divide into communities.");
        }

        try (Workers workers = new Workers(settings.threads(), Progress.NONE)) {
            return slice(graph, settings, kept, workers);
        }
    }

    private static Network slice(TimedGraph graph, Settings settings, @Nullable KeptWindows kept, Workers workers) {
        Supplier<PairRows> sorting = workers.begin(() -> new PairRows(graph, settings.direction()));
        boolean sized = !settings.window().isBlank() || (kept != null && kept.hasLength());
        Times times = sized ? Times.all(graph) : Times.whileTied(graph);
        if (kept != null) {
            kept.requireTimed(!times.isEmpty());
        }
        List<String> warnings = new ArrayList<>(graph.warnings());
        Windows windows;
        String source;
        if (times.isEmpty()) {
            windows = new Windows(new double[] {1}, new double[] {1}, false, "");
            source = "The graph has no time, so it is one snapshot.";
            if (!settings.window().isBlank() || settings.snapshots() > 1) {
                warnings.add("There is no time to cut into snapshots. Name its column with " + Words.TIME_COLUMN + ".");
            }
        } else {
            boolean detect = settings.intervalEnds() == IntervalEnds.AUTO;
            boolean exclusive = times.hasIntervals()
                    && (detect
                            ? graph.excludesEnds() || Touches.occurIn(graph, sorting.get())
                            : settings.intervalEnds() == IntervalEnds.EXCLUSIVE);
            WindowChoice choice = new WindowChoice(times, graph.scale(), exclusive);
            windows = kept == null ? choice.choose(settings) : kept.choose(choice, graph.scale(), settings);
            source = graph.timeSource() + " " + windows.description()
                    + (times.hasIntervals() ? endsRule(graph, exclusive, detect) : "");
            if (times.ignoresSome()) {
                source += " Times at which there are nodes but not yet or no longer any tie are left out.";
            }
        }
        TimeScale scale = times.isEmpty() ? TimeScale.NUMBERS : graph.scale();
        Presence presence = new Presence(graph, windows);
        PairRows pairs = sorting.get();
        NetworkBuilder builder = new NetworkBuilder(
                graph.ids(), graph.labels(), windows.snapshots(scale, times.areWhole()), pairs.directed());
        presence.addTo(builder);
        Ties ties = new Ties(graph, pairs, windows, presence, settings.minWeight());
        ties.addTo(builder);
        ties.explain(warnings);
        // Gephi's own import of a table makes every edge directed, whatever its owner meant.
        if (settings.direction() == Direction.AUTO
                && pairs.directed()
                && ties.oneWayTies() >= NodeOrder.TELLING_PAIRS
                && (graph.order() == NodeOrder.NONE
                        || (!graph.nodesFollowEdges() && NodeOrder.of(graph) == NodeOrder.OF_IDS))) {
            warnings.add("Ties were read as directed, but every pair appears in one order only. If they have no"
                    + " direction, pass --undirected (in Gephi: Direction).");
        }
        if (graph.order() == NodeOrder.OF_IDS) {
            source += " Each pair is listed in the order of its ids, so ties were read as undirected.";
        } else if (graph.order() == NodeOrder.OTHER) {
            warnings.add(
                    "Every tie follows one order of the nodes, so ties were read as undirected. If they have a direction, as in a hierarchy, pass "
                            + Words.DIRECTED + ".");
        }
        if (settings.sampler() != Sampler.SPARSE) {
            explainPaperModel(graph, ties, warnings);
        }
        Network network = builder.build(new Provenance(
                source.strip(), !times.isEmpty(), scale.isEpochMillis(), ties.selfLoops(), ties.repeats(), warnings));
        return settings.modes() == Modes.ONE ? network : withModes(network, graph);
    }

    private static void explainPaperModel(TimedGraph graph, Ties ties, List<String> warnings) {
        if (ties.hostileTies() > 0) {
            warnings.add("The paper's samplers leave out " + Words.count(ties.hostileTies(), "hostile tie")
                    + ", with a negative weight or sign.");
        }
        if (graph.kinds().exist()) {
            warnings.add("The paper's samplers take all kinds of tie as one.");
        }
    }

    /** There are two modes if no node is both a source and a target. */
    private static Network withModes(Network network, TimedGraph graph) {
        BitSet sources = new BitSet();
        BitSet targets = new BitSet();
        for (int row = 0; row < graph.rowCount(); row++) {
            sources.set(graph.source(row));
            targets.set(graph.target(row));
            if (targets.get(graph.source(row)) || sources.get(graph.target(row))) {
                return network;
            }
        }
        BitSet second = new BitSet();
        targets.stream().forEach(node -> second.set(network.node(graph.ids().get(node))));
        return network.withSecondMode(second::get);
    }

    private static String endsRule(TimedGraph graph, boolean exclusive, boolean detected) {
        String rule = exclusive ? " Intervals exclude their ends" : " Intervals include their ends";
        if (!detected) {
            return rule + ".";
        }
        String cause = graph.excludesEnds() ? ", as the file says" : ", because some touch end to start";
        return rule + (exclusive ? cause : ", as in Gephi") + "; change that with " + Words.INTERVAL_ENDS + ".";
    }
}
