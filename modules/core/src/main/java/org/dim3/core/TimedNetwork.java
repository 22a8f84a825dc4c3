package org.dim3.core;

import java.time.ZoneId;
import org.dim3.internal.model.api.FitResult;
import org.dim3.internal.model.knowledge.NodeKnowledge;
import org.dim3.internal.model.run.Fitter;
import org.dim3.internal.model.snapshots.Slicer;
import org.dim3.internal.model.snapshots.TimeScale;
import org.dim3.internal.model.snapshots.TimedGraph;

/**
 * Ties with their times, for fitting the model without Gephi.
 *
 * <pre>{@code
 * TimedNetwork network = TimedNetwork.undirected();
 * network.addTie("a", "b", 2023).addTie("b", "c", 2024);
 * Result result = network.fit(Settings.defaults());
 * int community = result.membershipAt("b", 2024).orElseThrow().community();
 * }</pre>
 *
 * <p>It follows the rules of an edge list on the command line, and gives the same result. A node is present in the
 * snapshots in which it has a tie, unless {@link #addPresence} says when it is. The order of calls does not matter.
 * A network is not safe to share between threads while it is being filled.
 */
public final class TimedNetwork {
    private static final String TIME_SOURCE = "Time comes from the ties.";

    private final TimedGraph graph = TimedGraph.ofEdgeList();
    private final boolean directed;

    private TimedNetwork(boolean directed) {
        this.directed = directed;
        graph.setTime(TimeScale.NUMBERS, TIME_SOURCE);
    }

    /** Returns an empty network whose ties run from source to target. */
    public static TimedNetwork directed() {
        return new TimedNetwork(true);
    }

    /** Returns an empty network whose ties have no direction. */
    public static TimedNetwork undirected() {
        return new TimedNetwork(false);
    }

    /** Says that times are epoch milliseconds, so that windows such as 1d or 3mo follow this zone's calendar. */
    public TimedNetwork useDates(ZoneId zone) {
        graph.setTime(TimeScale.dates(zone), TIME_SOURCE);
        return this;
    }

    /** Adds a tie of weight 1 at an instant, and its nodes if they are new. */
    public TimedNetwork addTie(String source, String target, double time) {
        return addTie(source, target, time, time, 1);
    }

    /** Adds a tie that lasts from a start to an end. They may be equal, or infinite for an open end. */
    public TimedNetwork addTie(String source, String target, double start, double end, double weight) {
        requireSpell(start, end);
        if (!Double.isFinite(weight)) {
            throw new InputException("The weight of a tie must be a finite number, not " + weight + ".");
        }
        graph.addRow(graph.node(source), graph.node(target), !directed, start, end, weight);
        return this;
    }

    /** Adds a time in which a node is present, with ties or without. It is then absent outside such times. */
    public TimedNetwork addPresence(String node, double start, double end) {
        requireSpell(start, end);
        graph.addPresence(graph.node(node), new double[] {start, end});
        return this;
    }

    /**
     * Cuts the network into snapshots and fits the model.
     *
     * @throws InputException if the network or the settings cannot be used
     */
    public Result fit(Settings settings) {
        return fit(settings, Progress.NONE);
    }

    /**
     * As {@link #fit(Settings)}, with progress.
     *
     * @throws java.util.concurrent.CancellationException if the progress cancels the run
     */
    public Result fit(Settings settings, Progress progress) {
        return new FitResult(
                Fitter.fit(NodeKnowledge.add(Slicer.slice(graph, settings), settings), settings, progress));
    }

    private static void requireSpell(double start, double end) {
        if (!(start <= end) || (start == end && Double.isInfinite(start))) {
            throw new InputException(
                    "A time must be a number, and cannot end before it starts (got " + start + " to " + end + ").");
        }
    }
}
